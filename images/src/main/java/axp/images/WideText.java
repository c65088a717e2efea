package axp.images;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Recognises text that was saved as UTF-16. */
public final class WideText {
    public static final char BYTE_ORDER_MARK = '\uFEFF';

    private WideText() {}

    /** The kind of UTF-16, if the bytes from the buffer's position begin with its mark or with Latin-1 in it. */
    public static Optional<Charset> charsetOf(ByteBuffer bytes) {
        if (bytes.remaining() < Character.BYTES) {
            return Optional.empty();
        }
        char first = bytes.slice().getChar();
        if (canBegin(first)) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        return canBegin(Character.reverseBytes(first)) ? Optional.of(StandardCharsets.UTF_16LE) : Optional.empty();
    }

    private static boolean canBegin(char first) {
        return first == BYTE_ORDER_MARK || (first > 0 && first <= 0xFF);
    }
}
