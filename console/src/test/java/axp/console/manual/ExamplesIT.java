package axp.console.manual;

import static org.assertj.core.api.Assertions.assertThat;

import axp.console.Axp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the manual's examples with the installed axp. The blocks of a page run in order, in one directory. */
class ExamplesIT {
    private static final String SHOW_STATUS = "echo $?";
    private static final Pattern PROMPT = Pattern.compile("(?m)^\\$ ((?:.*\\\\\\n)*.*)\\n");

    @TempDir
    private Path directory;

    static List<Path> plainPages() throws IOException {
        return pagesThatRun(false);
    }

    static List<Path> toolchainPages() throws IOException {
        return pagesThatRun(true);
    }

    private static List<Path> pagesThatRun(boolean toolchain) throws IOException {
        List<Path> pages = new ArrayList<>();
        for (Path page : Block.pages()) {
            if (Block.of(page).stream().anyMatch(block -> block.isRun() && block.needsToolchain() == toolchain)) {
                pages.add(page);
            }
        }
        return pages;
    }

    @ParameterizedTest
    @MethodSource("plainPages")
    void theExamplesDoWhatTheyShow(Path page) throws Exception {
        run(page, false);
    }

    @Tag("toolchain")
    @ParameterizedTest
    @MethodSource("toolchainPages")
    void soDoThoseThatCompile(Path page) throws Exception {
        run(page, true);
    }

    /** JUnit would warn of each. */
    @AfterEach
    void removeLinks() throws IOException {
        try (Stream<Path> files = Files.walk(directory)) {
            for (Path link : files.filter(Files::isSymbolicLink).toList()) {
                Files.delete(link);
            }
        }
    }

    private void run(Path page, boolean hasToolchain) throws Exception {
        Files.createSymbolicLink(directory.resolve("axp"), Installation.HOME.resolve("bin/axp"));
        Files.createSymbolicLink(directory.resolve("axp.jar"), Installation.HOME.resolve("lib/axp.jar"));
        Path target = Files.createDirectories(directory.resolve("console/target"));
        Files.copy(Installation.ARCHIVE, target.resolve(Installation.ARCHIVE.getFileName()));
        Path images = Files.createDirectory(directory.resolve("images"));
        Axp.run(new ProcessBuilder("cp", "-R", Axp.ROOT + "/images/samples", images.toString()))
                .cleanOutput();
        for (Block block : Block.of(page)) {
            if (block.fileName().isPresent()) {
                Path file = directory.resolve(block.fileName().get());
                Files.createDirectories(file.getParent());
                Files.writeString(file, block.text());
            } else if (block.isRun() && (hasToolchain || !block.needsToolchain())) {
                if (block.isTranscript()) {
                    replay(block);
                } else {
                    Axp.Result result = Installation.shell(directory, "set -e\n" + block.text());
                    assertThat(result.status()).as("%s: %s", block, result).isZero();
                }
            }
        }
    }

    /** Has one shell print each command before it runs it, so that what it prints is a transcript too. */
    private void replay(Block block) throws Exception {
        List<String> commands = PROMPT.matcher(block.text())
                .results()
                .map(line -> line.group(1))
                .toList();
        StringBuilder script = new StringBuilder("exec 2>&1\n");
        for (int i = 0; i < commands.size(); i++) {
            String command = commands.get(i);
            script.append("printf '$ %s\\n' '" + command.replace("'", "'\\''") + "'\n");
            script.append(command.equals(SHOW_STATUS) ? "echo $status" : command)
                    .append("\nstatus=$?\n");
            if (i + 1 == commands.size() || !commands.get(i + 1).equals(SHOW_STATUS)) {
                script.append("[ $status = 0 ] || exit $status\n");
            }
        }
        Axp.Result result = Installation.shell(directory, script.toString());
        assertThat(result.status()).as("%s: %s", block, result).isZero();
        assertThat(tidy(result.out())).as("%s", block).matches(withEllipses(tidy(block.text())));
    }

    /** Blank lines and the spaces that end a line do not count. */
    private static String tidy(String text) {
        return text.lines()
                .filter(line -> !line.isBlank())
                .map(line -> line.stripTrailing() + "\n")
                .collect(Collectors.joining());
    }

    private static Pattern withEllipses(String expected) {
        return Pattern.compile(Arrays.stream(expected.split("(?m)^ *\\.\\.\\.\\n|\\.\\.\\.", -1))
                .map(Pattern::quote)
                .collect(Collectors.joining("(?s:.*?)")));
    }
}
