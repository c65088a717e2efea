package axp.console.regress;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The shell command that runs one test again, from the same directory.
 *
 * @param words all but the test's path
 */
public record RepeatCommand(List<String> words) {
    String of(TestCase test) {
        String path = test.name().startsWith("-") ? "./" + test.name() : test.name();
        return Stream.concat(words.stream(), Stream.of(path))
                .map(RepeatCommand::quoted)
                .collect(Collectors.joining(" "));
    }

    private static String quoted(String word) {
        if (word.matches("[\\w./=,:+@%-]+")) {
            return word;
        }
        String printable =
                Printable.ofText(word.replace("\\", "\\\\").replace("'", "\\'")).replace("\n", "\\n");
        return word.chars().anyMatch(Character::isISOControl)
                ? "$'" + printable + "'"
                : "'" + word.replace("'", "'\\''") + "'";
    }
}
