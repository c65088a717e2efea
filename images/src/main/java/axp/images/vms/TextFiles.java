package axp.images.vms;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Text as it arrives from OpenVMS, by way of whatever copied it. */
final class TextFiles {
    private static final int END_OF_BLOCK = 0xFFFF;

    private TextFiles() {}

    /** Its lines end in line feeds. */
    static String decode(ByteBuffer file) {
        ByteBuffer bytes = file.slice().order(ByteOrder.LITTLE_ENDIAN);
        String text =
                records(bytes).orElseGet(() -> charsetOf(bytes).decode(bytes).toString());
        return text.replace("\r\n", "\n").replace('\r', '\n');
    }

    private static Charset charsetOf(ByteBuffer bytes) {
        int first = bytes.limit() < Short.BYTES ? -1 : bytes.getChar(0);
        if (first == 0xFEFF || first == 0xFFFE) {
            return StandardCharsets.UTF_16;
        }
        if (first >= 0 && (bytes.get(0) == 0 || bytes.get(1) == 0)) {
            return bytes.get(0) == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        return StandardCharsets.ISO_8859_1;
    }

    /** Empty unless the file is wholly RMS variable-length records: a word of length, text, and padding to a word. */
    private static Optional<String> records(ByteBuffer bytes) {
        StringBuilder text = new StringBuilder();
        int at = 0;
        while (at + Short.BYTES <= bytes.limit()) {
            int length = bytes.getChar(at);
            if (length == END_OF_BLOCK) {
                at = (at + Fields.BLOCK) & -Fields.BLOCK;
            } else if (length > Fields.BLOCK || at + Short.BYTES + length > bytes.limit()) {
                return Optional.empty();
            } else {
                text.append(StandardCharsets.ISO_8859_1.decode(bytes.slice(at + Short.BYTES, length)));
                text.append('\n');
                at += Short.BYTES + length + (length & 1);
            }
        }
        // UTF-16 can pass for records, but half of its bytes are zero.
        return text.chars().filter(c -> c == 0).count() < text.length() / 4
                ? Optional.of(text.toString())
                : Optional.empty();
    }
}
