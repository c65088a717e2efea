package axp.executive.io;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.OptionalInt;

/**
 * A terminal's characteristics, as IO$_SENSEMODE gives them: class, type, width, the TT$ bits with the page length
 * above them, and the TT2$ bits.
 */
final class TerminalMode {
    private static final int TYPE = 1;
    private static final int WIDTH = 2;
    private static final int BASIC = 4;
    private static final int PAGE_LENGTH = 7;
    private static final int EXTENDED = 8;
    private static final int BYTES = 12;

    private static final int VT100 = 96;
    private static final int NO_ECHO = 2;
    /** TT$M_LOWER, MECHTAB, WRAP and EIGHTBIT. */
    private static final int PLAIN = 0x8380;

    private static final int SCOPE = 0x1000;
    /** TT2$M_EDITING, ANSICRT, AVO and DECCRT. */
    private static final int VIDEO = 0x2900_1000;

    private static final int EXTENDED_ITEM = 28;
    private static final int PAGE_ITEM = 170;
    private static final int FIRST_BASIC_ITEM = 126;
    private static final int FIRST_EXTENDED_ITEM = 172;
    /** The bit that each of DVI$_TT_PASSALL to DVI$_TT_OPER tests. */
    private static final int[] BASIC_BITS = {
        0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 15, 16, 17, 18, 19, 20, 21, 23
    };
    /** The same for DVI$_TT_LOCALECHO to DVI$_TT_DECCRT. */
    private static final int[] EXTENDED_BITS = {
        0, 1, 2, 3, 4, 6, 7, 8, 9, 12, 13, 14, 15, 16, 17, 18, 20, 21, 22, 23, 19, 24, 25, 26, 27, 28, 29
    };

    private final ByteBuffer block = ByteBuffer.allocate(BYTES).order(ByteOrder.LITTLE_ENDIAN);

    TerminalMode(boolean isVideo) {
        block.put(0, (byte) DeviceInfo.TERMINAL_CLASS)
                .put(TYPE, (byte) (isVideo ? VT100 : 0))
                .putShort(WIDTH, (short) 80)
                .putInt(BASIC, isVideo ? PLAIN | SCOPE : PLAIN)
                .put(PAGE_LENGTH, (byte) 24)
                .putInt(EXTENDED, isVideo ? VIDEO : 0);
    }

    int type() {
        return block.get(TYPE) & 0xFF;
    }

    int width() {
        return block.getChar(WIDTH);
    }

    int basic() {
        return block.getInt(BASIC);
    }

    boolean echoes() {
        return (basic() & NO_ECHO) == 0;
    }

    void sense(Buffer into) {
        if (into.address() != 0) {
            into.memory().write(into.address(), block.array(), 0, length(into));
        }
    }

    /** The class cannot be changed. */
    void set(Buffer from) {
        block.put(TYPE, from.memory().readBytes(from.address(), length(from)), TYPE, length(from) - TYPE);
    }

    OptionalInt item(int code) {
        return switch (code) {
            case EXTENDED_ITEM -> OptionalInt.of(block.getInt(EXTENDED));
            case PAGE_ITEM -> OptionalInt.of(basic() >>> 24);
            default ->
                code < FIRST_EXTENDED_ITEM
                        ? bit(basic(), BASIC_BITS, code - FIRST_BASIC_ITEM)
                        : bit(block.getInt(EXTENDED), EXTENDED_BITS, code - FIRST_EXTENDED_ITEM);
        };
    }

    private static OptionalInt bit(int bits, int[] positions, int offset) {
        return offset >= 0 && offset / 2 < positions.length
                ? OptionalInt.of(bits >> positions[offset / 2] & 1)
                : OptionalInt.empty();
    }

    private static int length(Buffer buffer) {
        return buffer.length() < BYTES ? EXTENDED : BYTES;
    }
}
