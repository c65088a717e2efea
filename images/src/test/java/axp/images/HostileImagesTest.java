package axp.images;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import axp.images.elf.ElfImage;
import axp.images.elf.ElfWriter;
import axp.images.vms.VmsImage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** Small files that would take much memory, or would write to the terminal. */
class HostileImagesTest {
    private static final int FIXUPS = 512;

    @Test
    void relocationsAreLimited() {
        int bits = (1 << 20) + Integer.SIZE;
        ByteBuffer file = vmsImage(bits / Byte.SIZE + 1024, (long) bits * Long.BYTES);
        file.putInt(FIXUPS + 32, 88).position(FIXUPS + 88).putInt(bits).putInt(0x100_0000);
        Arrays.fill(file.array(), file.position(), file.position() + bits / Byte.SIZE, (byte) -1);
        assertThatThrownBy(() -> VmsImage.parse(file.clear()))
                .hasMessage("it has more relocations than the limit of 1048576");
    }

    @Test
    void shareableImagesAreLimited() {
        ByteBuffer file = vmsImage(512, 512).putInt(FIXUPS + 64, 4097);
        assertThatThrownBy(() -> VmsImage.parse(file.clear()))
                .hasMessage("it has more shareable images than the limit of 4096");
    }

    @Test
    void segmentsAreLimited() {
        ElfWriter writer = new ElfWriter();
        for (int i = 0; i <= 1024; i++) {
            writer.segment(ElfWriter.BASE + i, new byte[1], ElfWriter.Rights.READ);
        }
        assertThatThrownBy(() -> ElfImage.parse(ByteBuffer.wrap(writer.toBytes())))
                .hasMessage("it has more loadable segments than the limit of 1024");
    }

    @Test
    void namesHaveNoControlCharacters() throws ImageFormatException {
        byte[] file = new ElfWriter()
                .segment(ElfWriter.BASE, "/lib\nld\0".getBytes(StandardCharsets.US_ASCII), ElfWriter.Rights.READ)
                .segment(ElfWriter.BASE + 8, new byte[1], ElfWriter.Rights.READ)
                .symbol("a\33[2J", ElfWriter.BASE, 1)
                .toBytes();
        assertThat(ElfImage.parse(ByteBuffer.wrap(file)).symbols().named("a.[2J"))
                .isPresent();
        // The first segment becomes the name of the interpreter.
        file[64] = 3;
        assertThatThrownBy(() -> ElfImage.parse(ByteBuffer.wrap(file))).hasMessage("its interpreter's name is damaged");
    }

    /** A header, a fixup section, and 16 MB above that some demand-zero pages. */
    private static ByteBuffer vmsImage(int fixupBytes, long zeroBytes) {
        ByteBuffer file = ByteBuffer.allocate(FIXUPS + fixupBytes).order(ByteOrder.LITTLE_ENDIAN);
        file.putInt(0, 3)
                .putInt(12, 304)
                .putInt(24, 200)
                .putLong(32, 0x1_0000)
                .putInt(52, 1)
                .putInt(76, 1);
        file.position(312)
                .putInt(36)
                .putInt(fixupBytes)
                .putLong(0x1_0000)
                .putInt(0x4A)
                .putInt(2);
        return file.position(348).putInt(36).putInt((int) zeroBytes).putLong(0x101_0000);
    }
}
