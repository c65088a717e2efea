package axp.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnalyzeTest {
    @TempDir
    Path directory;

    @Test
    void saysWhichImportsOfAnOpenVmsImageAreSupported() throws Exception {
        Files.write(directory.resolve("a.exe"), imageImporting(0x80, 0xF000, 0xF010));
        Files.writeString(directory.resolve("a.map"), "  ! Symbols By Name !\nOTS$MOD_I  0000F000-RX\n");
        assertThat(Axp.run(directory, "analyze", "--vectors", "a.map", "a.exe").cleanOutput())
                .startsWith("OpenVMS Alpha executable image")
                .containsPattern(
                        "0080  OTS\\$DIV_I +supported\n  F000  OTS\\$MOD_I +supported\n  F010  .unknown. +missing")
                .endsWith("2 of 3 imports are supported.\n");
    }

    @Test
    void refusesAMapThatIsNotOne() throws Exception {
        Files.writeString(directory.resolve("a.map"), "words\n");
        Axp.Result result = Axp.run(directory, "run", "--vectors", "a.map", "a.exe");
        assertThat(result.err()).startsWith("axp: a.map: it lists no symbols");
        assertThat(result.status()).isEqualTo(125);
    }

    /** A header, and one section that holds the fixups and what they fix. */
    private static byte[] imageImporting(int... offsets) {
        ByteBuffer file = ByteBuffer.allocate(1024).order(ByteOrder.LITTLE_ENDIAN);
        file.putInt(0, 3)
                .putInt(12, 304)
                .putInt(24, 200)
                .putLong(32, 0x1_0000)
                .putInt(52, 1)
                .putInt(76, 1);
        file.position(312).putInt(36).putInt(512).putLong(0x1_0000).putInt(0x4A).putInt(2);
        file.putInt(512 + 40, 160).putInt(512 + 60, 88).putInt(512 + 64, 1);
        file.position(512 + 88 + 24).put("\6LIBOTS".getBytes(StandardCharsets.US_ASCII));
        file.position(512 + 160).putInt(offsets.length).putInt(0);
        for (int offset : offsets) {
            file.putInt(400).putInt(offset);
        }
        return file.array();
    }
}
