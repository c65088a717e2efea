package axp.images.elf;

import axp.images.Symbol;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Builds a static Alpha ELF program, so that a test can make a guest without a cross compiler.
 *
 * <pre>{@code
 * new ElfWriter().segment(BASE, code, Rights.READ_EXECUTE).entry(BASE).symbol("main", BASE, code.length).write(path);
 * }</pre>
 */
public final class ElfWriter {
    /** Where the linker puts an Alpha program. */
    public static final long BASE = 0x1_2000_0000L;

    private static final int PAGE_SIZE = 8192;

    /** What a program may do with a segment. */
    public enum Rights {
        READ(Elf.PF_R, ".rodata", 0),
        READ_WRITE(Elf.PF_R | Elf.PF_W, ".data", Elf.SHF_WRITE),
        READ_EXECUTE(Elf.PF_R | Elf.PF_X, ".text", Elf.SHF_EXECINSTR),
        READ_WRITE_EXECUTE(Elf.PF_R | Elf.PF_W | Elf.PF_X, ".text", Elf.SHF_WRITE | Elf.SHF_EXECINSTR);

        private final int segmentFlags;
        private final String sectionName;
        private final int sectionFlags;

        Rights(int segmentFlags, String sectionName, int sectionFlags) {
            this.segmentFlags = segmentFlags;
            this.sectionName = sectionName;
            this.sectionFlags = sectionFlags | Elf.SHF_ALLOC;
        }
    }

    private record Part(long address, ByteBuffer bytes, long memorySize, Rights rights) {}

    private final List<Part> parts = new ArrayList<>();
    private final List<Symbol> symbols = new ArrayList<>();
    private long entry = BASE;

    public ElfWriter segment(long address, byte[] bytes, Rights rights) {
        return segment(address, bytes, bytes.length, rights);
    }

    /** Adds a segment whose bytes are followed by zeros up to {@code memorySize}. */
    public ElfWriter segment(long address, byte[] bytes, long memorySize, Rights rights) {
        parts.add(new Part(address, ByteBuffer.wrap(bytes.clone()), memorySize, rights));
        parts.sort(Comparator.comparingLong(Part::address));
        return this;
    }

    /** Sets where the program starts, {@link #BASE} by default. */
    public ElfWriter entry(long address) {
        entry = address;
        return this;
    }

    public ElfWriter symbol(String name, long address, long size) {
        symbols.add(new Symbol(name, address, size));
        return this;
    }

    /** Writes the program as an executable file and returns its path. */
    public Path write(Path path) throws IOException {
        Files.write(path, toBytes());
        if (!path.toFile().setExecutable(true)) {
            throw new IOException("cannot make " + path + " executable");
        }
        return path;
    }

    /** The file: its header, program headers, a section for each segment, symbols, names and section headers. */
    public byte[] toBytes() {
        Layout layout = new Layout();
        for (Part part : parts) {
            layout.addSegment(part);
        }
        layout.addSymbols();
        return layout.finish();
    }

    private static ByteBuffer buffer(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** One file in the making. Sections and symbols share a string table, which is the last section. */
    @SuppressWarnings("ByteBufferBackingArray") // Every buffer here owns its whole array.
    private final class Layout {
        private final int namesIndex = parts.size() + 2;
        private final ByteBuffer programHeaders = buffer(parts.size() * Elf.PROGRAM_HEADER_SIZE);
        private final ByteBuffer sectionHeaders = buffer((namesIndex + 1) * Elf.SECTION_HEADER_SIZE);
        private final ByteArrayOutputStream body = new ByteArrayOutputStream();
        private final ByteArrayOutputStream names = new ByteArrayOutputStream();

        Layout() {
            body.writeBytes(new byte[Elf.HEADER_SIZE + programHeaders.capacity()]);
            sectionHeaders.position(Elf.SECTION_HEADER_SIZE);
            names.write(0);
        }

        void addSegment(Part part) {
            byte[] bytes = part.bytes().array();
            Rights rights = part.rights();
            long offset = append(bytes, PAGE_SIZE, part.address());
            programHeaders.putInt(Elf.PT_LOAD).putInt(rights.segmentFlags).putLong(offset);
            programHeaders.putLong(part.address()).putLong(part.address());
            programHeaders.putLong(bytes.length).putLong(part.memorySize()).putLong(PAGE_SIZE);
            sectionHeaders.putInt(name(rights.sectionName)).putInt(Elf.SHT_PROGBITS);
            sectionHeaders.putLong(rights.sectionFlags).putLong(part.address());
            sectionHeaders.putLong(offset).putLong(bytes.length);
            sectionHeaders.putInt(0).putInt(0).putLong(1).putLong(0);
        }

        void addSymbols() {
            ByteBuffer table = buffer((symbols.size() + 1) * Elf.SYMBOL_SIZE).position(Elf.SYMBOL_SIZE);
            for (Symbol symbol : symbols) {
                table.putInt(name(symbol.name())).putShort((short) (Elf.STB_GLOBAL << 4 | Elf.STT_NOTYPE));
                table.putChar((char) sectionOf(symbol.address()));
                table.putLong(symbol.address()).putLong(symbol.size());
            }
            beginTable(name(".symtab"), Elf.SHT_SYMTAB, table.array());
            sectionHeaders.putInt(namesIndex).putInt(1).putLong(Long.BYTES).putLong(Elf.SYMBOL_SIZE);
        }

        byte[] finish() {
            int ownName = name(".strtab");
            beginTable(ownName, Elf.SHT_STRTAB, names.toByteArray());
            long sectionHeadersOffset = append(sectionHeaders.array(), Long.BYTES, 0);

            ByteBuffer file = ByteBuffer.wrap(body.toByteArray()).order(ByteOrder.LITTLE_ENDIAN);
            file.putInt(Elf.MAGIC).put(Elf.ELFCLASS64).put(Elf.ELFDATA2LSB).put(Elf.EV_CURRENT);
            file.position(16).putChar((char) Elf.ET_EXEC).putChar((char) Elf.EM_ALPHA);
            file.putInt(Elf.EV_CURRENT).putLong(entry);
            file.putLong(Elf.HEADER_SIZE).putLong(sectionHeadersOffset);
            file.putInt(0).putChar((char) Elf.HEADER_SIZE);
            file.putChar((char) Elf.PROGRAM_HEADER_SIZE).putChar((char) parts.size());
            file.putChar((char) Elf.SECTION_HEADER_SIZE).putChar((char) (namesIndex + 1));
            file.putChar((char) namesIndex);
            return file.put(programHeaders.array()).array();
        }

        /** Appends a section that is not loaded, and writes its header as far as the size. */
        private void beginTable(int name, int type, byte[] bytes) {
            sectionHeaders.putInt(name).putInt(type).putLong(0).putLong(0);
            sectionHeaders.putLong(append(bytes, Long.BYTES, 0)).putLong(bytes.length);
        }

        /** Appends bytes at the next offset that is congruent to an address, and returns that offset. */
        private long append(byte[] bytes, int alignment, long address) {
            body.writeBytes(new byte[Math.floorMod(address - body.size(), alignment)]);
            long offset = body.size();
            body.writeBytes(bytes);
            return offset;
        }

        private int name(String name) {
            int offset = names.size();
            names.writeBytes((name + '\0').getBytes(StandardCharsets.UTF_8));
            return offset;
        }

        private int sectionOf(long address) {
            for (int i = 0; i < parts.size(); i++) {
                if (Elf.fits(address - parts.get(i).address(), 1, parts.get(i).memorySize())) {
                    return i + 1;
                }
            }
            return Elf.SHN_ABS;
        }
    }
}
