package axp.images.elf;

/** The sizes and codes of 64-bit ELF that reading and writing share, under the specification's names. */
final class Elf {
    static final int MAGIC = 0x464C457F;
    static final byte ELFCLASS64 = 2;
    static final byte ELFDATA2LSB = 1;
    static final byte EV_CURRENT = 1;

    /** The number that Linux tools use, not the 41 that the specification assigns. */
    static final int EM_ALPHA = 0x9026;

    static final int HEADER_SIZE = 64;
    static final int PROGRAM_HEADER_SIZE = 56;
    static final int SECTION_HEADER_SIZE = 64;
    static final int SYMBOL_SIZE = 24;

    static final int ET_REL = 1;
    static final int ET_EXEC = 2;
    static final int ET_DYN = 3;
    static final int ET_CORE = 4;

    static final int PT_LOAD = 1;
    static final int PT_INTERP = 3;
    static final int PT_GNU_STACK = 0x6474E551;

    static final int PF_X = 1;
    static final int PF_W = 2;
    static final int PF_R = 4;

    static final int SHT_PROGBITS = 1;
    static final int SHT_SYMTAB = 2;
    static final int SHT_STRTAB = 3;
    static final int SHT_NOBITS = 8;
    static final int SHT_DYNSYM = 11;

    static final int SHF_WRITE = 1;
    static final int SHF_ALLOC = 2;
    static final int SHF_EXECINSTR = 4;

    static final int SHN_UNDEF = 0;
    static final int SHN_ABS = 0xFFF1;

    static final int STB_GLOBAL = 1;
    static final int STT_NOTYPE = 0;
    static final int STT_OBJECT = 1;
    static final int STT_FUNC = 2;

    private Elf() {}

    /** Whether a range, whose offset and size may be anything, lies inside the first {@code limit} bytes. */
    static boolean fits(long offset, long size, long limit) {
        return offset >= 0 && size >= 0 && offset <= limit && size <= limit - offset;
    }
}
