package axp.images.vms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import axp.images.ImageFormatException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class LinkerMapTest {
    private static final String BY_NAME = """
                                 +-----------------+
                                 ! Symbols By Name !
                                 +-----------------+
            Symbol          Value          Symbol          Value
            MAIN            00010000-R     SYS$MGBLSC_64   00001A40-RX
            SYS$A_NAME_TOO_LONG_FOR_ITS_COLUMN
                            00001A50-RX    EXPORTED        00000350-RU
            """;

    @Test
    void readsAMapHoweverItWasCopied() throws ImageFormatException {
        ByteBuffer records = ByteBuffer.allocate(2048).order(ByteOrder.LITTLE_ENDIAN);
        // The linker copies a module's version as it is, with any zero byte.
        records.putShort((short) 4).put("V1.\0".getBytes(StandardCharsets.US_ASCII));
        BY_NAME.lines()
                .forEach(line -> records.putShort((short) line.length())
                        .put(line.getBytes(StandardCharsets.US_ASCII))
                        .put(new byte[line.length() & 1]));
        for (byte[] bytes : List.of(
                BY_NAME.getBytes(StandardCharsets.US_ASCII),
                ('\ufeff' + BY_NAME.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_8),
                ('\ufeff' + BY_NAME).getBytes(StandardCharsets.UTF_16LE),
                BY_NAME.getBytes(StandardCharsets.UTF_16),
                BY_NAME.replace(' ', '\u00a0').getBytes(StandardCharsets.UTF_8),
                BY_NAME.getBytes(StandardCharsets.UTF_16LE),
                records.array())) {
            assertThat(LinkerMap.parse(ByteBuffer.wrap(bytes)).externals())
                    .containsExactly(
                            external("SYS$MGBLSC_64", 0x1A40, null),
                            external("SYS$A_NAME_TOO_LONG_FOR_ITS_COLUMN", 0x1A50, null));
        }
    }

    @Test
    void aCrossReferenceNamesTheImageAndAListByValueWillDo() throws ImageFormatException {
        assertThat(parse("  ! Symbol Cross Reference !\nOTS$MOD_I   000000A0-RX   LIBOTS   MAIN\n")
                        .externals())
                .containsExactly(external("OTS$MOD_I", 0xA0, "LIBOTS"));
        assertThat(parse("  ! Symbols By Value !\n00000120    R-MINE\n            RX-LIB$CRC\n")
                        .externals())
                .containsExactly(external("LIB$CRC", 0x120, null));
    }

    @Test
    void refusesWhatTeachesNothing() {
        assertThatThrownBy(() -> parse("just words\n")).hasMessageContaining("LINK/MAP/FULL");
        assertThatThrownBy(() -> parse("A.EXE  Linker V11-39\n" + BY_NAME)).hasMessageContaining("OpenVMS Alpha");
        assertThatThrownBy(() -> parse("A.EXE  Linker I02-37\n" + BY_NAME)).hasMessageContaining("OpenVMS Alpha");
    }

    @Test
    void refusesAMapThatIsCutAtATitleOrIsTooLarge() {
        assertThatThrownBy(() -> parse("x ! y ! Symbols By Name !")).hasMessageContaining("LINK/MAP/FULL");
        assertThatThrownBy(() -> LinkerMap.parse(ByteBuffer.allocate((64 << 20) + 1)))
                .hasMessageContaining("limit of 64 MB");
    }

    private static LinkerMap parse(String text) throws ImageFormatException {
        return LinkerMap.parse(ByteBuffer.wrap(text.getBytes(StandardCharsets.US_ASCII)));
    }

    private static LinkerMap.External external(String name, long offset, String image) {
        return new LinkerMap.External(name, offset, Optional.ofNullable(image));
    }
}
