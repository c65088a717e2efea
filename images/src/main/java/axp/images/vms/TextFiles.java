package axp.images.vms;

import axp.images.WideText;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Text as it arrives from OpenVMS, by way of whatever copied it. */
final class TextFiles {
    private static final int END_OF_BLOCK = 0xFFFF;

    private TextFiles() {}

    /** Its lines end in line feeds, and a no-break space, in Latin-1 or UTF-8, is a blank. */
    static String decode(ByteBuffer file) {
        ByteBuffer bytes = file.slice().order(ByteOrder.LITTLE_ENDIAN);
        String text = records(bytes)
                .orElseGet(() -> WideText.charsetOf(bytes)
                        .orElse(StandardCharsets.ISO_8859_1)
                        .decode(bytes)
                        .toString());
        return text.replace("\r\n", "\n").replace('\r', '\n').replaceAll("\u00C2?\u00A0", " ");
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
