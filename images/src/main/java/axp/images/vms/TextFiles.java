package axp.images.vms;

import axp.images.CountedText;
import axp.images.WideText;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** Text as it arrives from OpenVMS, by way of whatever copied it. */
final class TextFiles {
    private TextFiles() {}

    /** Its lines end in line feeds, and a no-break space, in Latin-1 or UTF-8, is a blank. */
    static String decode(ByteBuffer file) {
        String text = CountedText.linesOf(file)
                .map(lines -> new String(lines, StandardCharsets.ISO_8859_1))
                .orElseGet(() -> WideText.charsetOf(file)
                        .orElse(StandardCharsets.ISO_8859_1)
                        .decode(file.slice())
                        .toString());
        return text.replace("\r\n", "\n").replace('\r', '\n').replaceAll("\u00C2?\u00A0", " ");
    }
}
