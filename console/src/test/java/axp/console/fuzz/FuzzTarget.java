package axp.console.fuzz;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;

/** Something that reads bytes from outside. */
public interface FuzzTarget {
    /** Sound inputs, from which the others are made. */
    List<byte[]> seeds() throws IOException;

    /** Pieces of its language that are worth inserting. */
    List<String> words();

    /** Throws unless the input ends in a guest's condition or a message. */
    void read(byte[] input, Sandbox sandbox) throws Exception;

    /** Each character stands for a byte. */
    static List<byte[]> bytesOf(String... texts) {
        return Stream.of(texts)
                .map(text -> text.getBytes(StandardCharsets.ISO_8859_1))
                .toList();
    }

    static String textOf(byte[] bytes) {
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }
}
