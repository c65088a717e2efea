package axp.console.manual;

import axp.console.Axp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A block of code in the manual. docs/architecture.md says what the words after its opening fence mean.
 *
 * @param marks those words, the language first; an indented block has none
 */
record Block(Path page, int line, List<String> marks, String text) {
    private static final Pattern FENCED_OR_INDENTED =
            Pattern.compile("(?m)^( *)```(.*)\\n((?s:.*?))^ *```$|(?<=\\n\\n)((?: {4}.*\\n)++)");

    /** The group is the arguments, up to whatever ends a simple command. */
    private static final Pattern AXP_COMMAND = Pattern.compile(
            "(?m)(?:(?:^ *(?:\\$ )?|\\$\\(|[|&;] *)(?:\\w+=\\S* )*(?:\\S*/)?axp|\\./axp|-jar \\S*axp\\.jar)"
                    + " +([^|&;<>#)\\n]*)");

    static List<Path> pages() throws IOException {
        try (Stream<Path> files = Files.list(Axp.ROOT.resolve("docs"))) {
            return Stream.concat(Stream.of(Axp.ROOT.resolve("README.md")), files.sorted())
                    .filter(file -> file.toString().endsWith(".md"))
                    .toList();
        }
    }

    static List<Block> of(Path page) throws IOException {
        String markdown = Files.readString(page);
        List<Block> blocks = new ArrayList<>();
        for (Matcher found = FENCED_OR_INDENTED.matcher(markdown); found.find(); ) {
            int line = (int) markdown.substring(0, found.start()).lines().count() + 1;
            if (found.group(4) != null) {
                blocks.add(new Block(page, line, List.of(""), found.group(4)));
            } else {
                String text = found.group(3).replaceAll("(?m)^" + found.group(1), "");
                blocks.add(new Block(page, line, List.of(found.group(2).strip().split(" +", -1)), text));
            }
        }
        return blocks;
    }

    /** The arguments of each axp command, split at spaces. */
    List<List<String>> axpCommands() {
        return AXP_COMMAND
                .matcher(text.replace("\\\n", " "))
                .results()
                .map(command -> List.of(command.group(1).strip().split(" +", -1)))
                .toList();
    }

    boolean isTranscript() {
        return marks.get(0).equals("console");
    }

    boolean isExcused() {
        return marks.contains("synopsis") || (marks.indexOf("needs") == 1 && marks.size() > 2);
    }

    boolean isRun() {
        return (isTranscript() || marks.get(0).equals("sh"))
                && (marks.size() == 1 || needsToolchain())
                && !axpCommands().isEmpty();
    }

    boolean needsToolchain() {
        return marks.subList(1, marks.size()).equals(List.of("toolchain"));
    }

    Optional<String> fileName() {
        return marks.stream()
                .filter(mark -> mark.startsWith("file="))
                .map(mark -> mark.substring("file=".length()))
                .findFirst();
    }

    @Override
    public String toString() {
        return Axp.ROOT.relativize(page) + ":" + line;
    }
}
