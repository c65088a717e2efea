package axp.images.elf;

/** A section, with its ELF type and flags. Tools read sections; running a program needs none. */
public record Section(String name, int type, long flags, long address, long fileOffset, long size) {
    /** Whether it is part of the running program's memory. */
    public boolean allocated() {
        return (flags & Elf.SHF_ALLOC) != 0;
    }

    public boolean writable() {
        return (flags & Elf.SHF_WRITE) != 0;
    }

    public boolean executable() {
        return (flags & Elf.SHF_EXECINSTR) != 0;
    }

    /** The bytes it takes in the file: none if, like .bss, it holds only zeros. */
    public long fileSize() {
        return type == Elf.SHT_NOBITS ? 0 : size;
    }
}
