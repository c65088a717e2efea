package axp.images;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CountedTextTest {
    @Test
    void lengthsPaddingAndPrintControlAreDropped() {
        assertThat(linesOf("\3\0one?\0\0\4\0four")).contains("one\n\nfour");
        assertThat(linesOf("\5\0\1\215one?\2\0\1\215\6\0\1\215four")).contains("one\n\nfour");
    }

    @Test
    void theUnusedEndOfABlockIsPassedOver() {
        assertThat(linesOf("\2\0ab\377\377" + "?".repeat(506) + "\2\0cd")).contains("ab\ncd");
    }

    @Test
    void aLengthMayTakeBothOfItsBytes() {
        assertThat(linesOf("\2\1" + "x".repeat(258) + "\1\0y")).contains("x".repeat(258) + "\ny");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE"})
    void otherTextIsNotTakenForIt(Charset charset) {
        for (String text : List.of("", "$", "\n\n\t", "\0\0\0\0", "$ exit\n".repeat(3), "\t\t$ exit\n".repeat(2000))) {
            assertThat(CountedText.begins(charset.encode(text))).as(text).isFalse();
        }
    }

    private static Optional<String> linesOf(String file) {
        return CountedText.linesOf(ByteBuffer.wrap(file.getBytes(ISO_8859_1)))
                .map(lines -> new String(lines, ISO_8859_1));
    }
}
