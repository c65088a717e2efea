package axp.images.elf;

import static axp.images.elf.ElfWriter.BASE;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import axp.images.ImageFile;
import axp.images.ImageFormatException;
import axp.images.Symbol;
import axp.images.elf.ElfWriter.Rights;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ElfImageTest {
    private static final long TEXT = BASE + 0x100;
    private static final long DATA = BASE + 0x10120;
    private static final int SECOND_HEADER = Elf.HEADER_SIZE + Elf.PROGRAM_HEADER_SIZE;
    private static final byte[] NAME = "/lib/ld.so\0".getBytes(ISO_8859_1);

    /** lda v0,1; lda a0,42; callsys: exit(42). */
    private static final byte[] CODE = {1, 0, 0x1F, 0x20, 42, 0, 0x1F, 0x22, (byte) 0x83, 0, 0, 0};

    private final ElfWriter writer = new ElfWriter()
            .segment(DATA, NAME, 4096, Rights.READ_WRITE)
            .segment(TEXT, CODE, Rights.READ_EXECUTE)
            .entry(TEXT)
            .symbol("main", TEXT, CODE.length);
    private final ByteBuffer file = ByteBuffer.wrap(writer.toBytes()).order(ByteOrder.LITTLE_ENDIAN);

    @Test
    void readsWhatTheWriterWrote() throws Exception {
        ElfImage image = ElfImage.parse(file);
        assertThat(image.entry()).isEqualTo(TEXT);
        assertThat(image.positionIndependent()).isFalse();
        assertThat(image.interpreter()).isEmpty();
        assertThat(image.segments())
                .containsExactly(
                        new Segment(TEXT, 0x100, 12, 12, 8192, true, false, true),
                        new Segment(DATA, 0x120, 11, 4096, 8192, true, true, false));
        assertThat(image.contents(image.segments().get(0))).isEqualTo(ByteBuffer.wrap(CODE));
        assertThat(image.sections()).extracting(Section::name).containsExactly(".text", ".data", ".symtab", ".strtab");
        assertThat(image.symbols().containing(TEXT + 8)).contains(new Symbol("main", TEXT, 12));
    }

    @Test
    void findsLoadedProgramHeaders() throws Exception {
        assertThat(ElfImage.parse(file).programHeaderAddress()).isZero();
        file.putLong(72, 0).putLong(80, BASE).putLong(96, 0x10C).putLong(104, 0x10C);
        assertThat(ElfImage.parse(file).programHeaderAddress()).isEqualTo(BASE + Elf.HEADER_SIZE);
    }

    @Test
    void readsTheInterpreter() throws Exception {
        assertThat(ElfImage.parse(file.putInt(SECOND_HEADER, Elf.PT_INTERP)).interpreter())
                .contains("/lib/ld.so");
        assertRefused(file.putLong(SECOND_HEADER + 32, NAME.length - 1), "interpreter's name is damaged");
    }

    @Test
    void theStackIsExecutableUnlessTheImageSaysOtherwise() throws Exception {
        assertThat(ElfImage.parse(file).executableStack()).isTrue();
        assertThat(ElfImage.parse(file.putInt(SECOND_HEADER, Elf.PT_GNU_STACK)).executableStack())
                .isFalse();
    }

    @Test
    void aDamagedSectionTableCostsOnlyTheSymbols() throws Exception {
        ElfImage image = ElfImage.parse(file.putLong(40, Long.MAX_VALUE));
        assertThat(image.segments()).hasSize(2);
        assertThat(image.sections()).isEmpty();
        assertThat(image.symbols().all()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "4, 0x0101, 32-bit",
        "4, 0x0202, big-endian",
        "4, 0, identification",
        "16, 1, relocatable object",
        "16, 4, core dump",
        "18, 62, x86-64",
        "18, 50, Itanium",
        "38, 0x8000, cut short in its program headers",
        "54, 32, wrong size",
        "56, 0, no loadable segment",
        "78, 0x7FFF, cut short in segment 0",
        "86, 0xFFFF, outside the address space",
        "104, 4, larger in the file",
        "106, 2, overlaps",
        "112, 3, alignment"
    })
    void namesWhatIsWrong(int offset, int word, String cause) {
        assertRefused(file.putChar(offset, (char) word), cause);
    }

    @Test
    void namesForeignFiles() {
        assertRefused(bytes(""), "empty");
        assertRefused(bytes("#!/bin/sh\n"), "a script");
        assertRefused(bytes("PK\3\4\0"), "a zip archive");
        assertRefused(bytes("int main() {}\r\n"), "a text file");
        assertRefused(bytes("\0\1\2"), "unknown format");
    }

    @Test
    void aCutFileRunsOnlyIfItsSegmentsAreWhole() throws Exception {
        for (int length = 4; length <= file.limit(); length++) {
            if (length < 0x120 + NAME.length) {
                assertRefused(file.slice(0, length), "cut short");
            } else {
                readEverything(ElfImage.parse(file.slice(0, length)));
            }
        }
    }

    @Test
    void aMutatedFileGivesAValueOrACause() {
        long[] extremes = {0, 1, -1, Long.MIN_VALUE, Long.MAX_VALUE, Integer.MAX_VALUE, 1L << 32, file.limit()};
        Random random = new Random(21264);
        int refused = 0;
        for (int round = 0; round < 20_000; round++) {
            ByteBuffer mutant = ByteBuffer.wrap(file.array().clone()).order(ByteOrder.LITTLE_ENDIAN);
            for (int change = random.nextInt(4); change >= 0; change--) {
                mutant.put(random.nextInt(file.limit()), (byte) random.nextInt());
                mutant.putLong(random.nextInt(file.limit() / 8) * 8, extremes[random.nextInt(extremes.length)]);
            }
            try {
                readEverything(ElfImage.parse(mutant));
            } catch (ImageFormatException e) {
                refused++;
            }
        }
        assertThat(refused).isBetween(2_000, 18_000);
    }

    @Test
    @Tag("toolchain")
    void qemuRunsWhatTheWriterWrote(@TempDir Path directory) throws Exception {
        Path program = writer.write(directory.resolve("exit42"));
        assertThat(new ProcessBuilder("qemu-alpha", program.toString()).start().waitFor())
                .isEqualTo(42);
    }

    @Test
    @Tag("toolchain")
    void readsDebiansCLibrary() throws Exception {
        ElfImage libc = ElfImage.parse(ImageFile.read(Path.of("/usr/alpha-linux-gnu/lib/libc.so.6.1")));
        assertThat(libc.positionIndependent()).isTrue();
        assertThat(libc.interpreter()).contains("/lib/ld-linux.so.2");
        assertThat(libc.programHeaderAddress()).isEqualTo(Elf.HEADER_SIZE);
        Symbol puts = libc.symbols().named("puts").orElseThrow();
        assertThat(libc.symbols().containing(puts.address() + 4)).contains(puts);
    }

    private static void readEverything(ElfImage image) {
        for (Segment segment : image.segments()) {
            assertThat((long) image.contents(segment).remaining()).isEqualTo(segment.fileSize());
        }
        for (Section section : image.sections()) {
            assertThat((long) image.contents(section).remaining()).isEqualTo(section.fileSize());
        }
        for (Symbol symbol : image.symbols().all()) {
            assertThat(image.symbols().containing(symbol.address())).isPresent();
        }
        assertThat(image.programHeaderAddress()).isNotNegative();
    }

    private static ByteBuffer bytes(String text) {
        return ByteBuffer.wrap(text.getBytes(ISO_8859_1));
    }

    private static void assertRefused(ByteBuffer bytes, String cause) {
        assertThatThrownBy(() -> ElfImage.parse(bytes))
                .isInstanceOf(ImageFormatException.class)
                .hasMessageContaining(cause);
    }
}
