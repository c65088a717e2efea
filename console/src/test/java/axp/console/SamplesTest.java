package axp.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class SamplesTest {
    private static final Path SAMPLES = Axp.ROOT.resolve("images/samples");

    static List<String> names() throws IOException {
        try (Stream<Path> files = Files.list(SAMPLES)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".c"))
                    .map(name -> name.substring(0, name.lastIndexOf('.')))
                    .sorted()
                    .toList();
        }
    }

    static Stream<Arguments> runs() throws IOException {
        return names().stream()
                .filter(name -> Files.notExists(SAMPLES.resolve(name + ".endless")))
                .flatMap(name -> Axp.engines().stream().map(engine -> Arguments.of(name, engine)));
    }

    @ParameterizedTest
    @MethodSource("runs")
    void printsWhatIsExpected(String name, String engine) throws Exception {
        List<String> arguments = new ArrayList<>(List.of("run", engine));
        if (Files.exists(SAMPLES.resolve(name + ".standalone"))) {
            arguments = new ArrayList<>(List.of("boot", "--standalone", engine));
        }
        Path options = SAMPLES.resolve(name + ".options");
        if (Files.exists(options)) {
            arguments.addAll(List.of(Files.readString(options).strip().split(" +")));
        }
        arguments.add("images/samples/" + name + ".exe");
        assertThat(Axp.run(Axp.command(Axp.ROOT, arguments)).cleanOutput())
                .isEqualTo(Files.readString(SAMPLES.resolve(name + ".expected")));
    }

    @Tag("toolchain")
    @ParameterizedTest
    @MethodSource("names")
    void isWhatItsSourceCompilesTo(String name, @TempDir Path directory) throws Exception {
        Path rebuilt = directory.resolve(name + ".exe");
        Axp.run(SAMPLES, "cc", "@cc.options", name + ".c", "-o", rebuilt.toString())
                .cleanOutput();
        assertThat(rebuilt)
                .as("images/samples/build remakes it")
                .hasSameBinaryContentAs(SAMPLES.resolve(name + ".exe"));
    }
}
