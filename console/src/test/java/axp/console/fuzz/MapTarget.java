package axp.console.fuzz;

import axp.executive.activator.SymbolVectors;
import axp.images.ImageFormatException;
import axp.images.vms.LinkerMap;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Linker maps, as {@code --vectors} reads them. */
final class MapTarget implements FuzzTarget {
    private static final String BY_NAME = """
            A.EXE   Linker A11-50
                ! Symbols By Name !
            MAIN            00010000-R     SYS$MGBLSC_64   00001A40-RX
            LIB$A_NAME_TOO_LONG_FOR_ITS_COLUMN
                    0000000000001A50-RX
                ! Image Synopsis !
            """;

    @Override
    public List<byte[]> seeds() {
        List<byte[]> seeds = new ArrayList<>(FuzzTarget.bytesOf(
                BY_NAME,
                "  ! Symbol Cross Reference !\r\nOTS$MOD_I   000000A0-RX   WK-LIBOTS   MAIN\r\n",
                "  ! Symbols By Value !\n00000120    R-MINE\n            RX-LIB$CRC\n",
                "\24\0 ! Symbols By Name !\22\0DECC$X 00000010-RX\377\377"));
        seeds.add(BY_NAME.getBytes(StandardCharsets.UTF_16));
        return seeds;
    }

    @Override
    public List<String> words() {
        return List.of(" ! ", "! Symbols By Name !", "! Symbols By Value !", "-RX", " X-", "FFFFFFF0", "\n", "SYS$");
    }

    @Override
    public void read(byte[] input, Sandbox sandbox) {
        try {
            new SymbolVectors().learn(LinkerMap.parse(ByteBuffer.wrap(input)));
        } catch (ImageFormatException refusal) {
            ImageTarget.requireOneLine(refusal);
        }
    }
}
