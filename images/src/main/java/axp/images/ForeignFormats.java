package axp.images;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Recognises the files that people mistake for Alpha images, so that a refusal can say what the file is. */
public final class ForeignFormats {
    private static final int SAMPLE_SIZE = 512;

    private static final String[][] SIGNATURES = {
        {"#!", "a script"},
        {"PK\3\4", "a zip archive"},
        {"PK\5\6", "a zip archive"},
        {"!<arch>\n", "a library archive"},
        {"\037\213", "a gzip-compressed file"},
        {"\3757zXZ", "an xz-compressed file"},
        {"BZh", "a bzip2-compressed file"},
        {"MZ", "a Windows or DOS program"},
        {"\317\372\355\376", "a macOS program"},
        {"\312\376\272\276", "a Java class or macOS program"},
        {"\203\1", "a Tru64 UNIX (ECOFF) program"},
        {"version https://git-lfs", "a Git LFS pointer"},
    };

    private ForeignFormats() {}

    /** A noun phrase, such as "a zip archive", for the file between the buffer's position and limit. */
    public static Optional<String> describe(ByteBuffer file) {
        byte[] sample = new byte[Math.min(file.remaining(), SAMPLE_SIZE)];
        file.get(file.position(), sample);
        String start = new String(sample, StandardCharsets.ISO_8859_1);
        for (String[] signature : SIGNATURES) {
            if (start.startsWith(signature[0])) {
                return Optional.of(signature[1]);
            }
        }
        boolean text = !start.isEmpty() && start.chars().allMatch(c -> c >= ' ' || Character.isWhitespace(c));
        return text ? Optional.of("a text file") : Optional.empty();
    }
}
