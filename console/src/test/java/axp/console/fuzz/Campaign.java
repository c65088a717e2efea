package axp.console.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The coverage-guided runs of {@code mvn -Pfuzz test}. Each keeps its corpus, log and findings in target/fuzz. */
class Campaign {
    private static final String SANITIZERS = "com.code_intelligence.jazzer.sanitizers.";
    private static final Pattern RUNS = Pattern.compile("stat::number_of_executed_units: *(\\d+)");

    static Stream<Subject> subjects() {
        String names = System.getProperty("fuzz.targets", "").toUpperCase(Locale.ROOT);
        return names.isEmpty()
                ? Stream.of(Subject.values())
                : Stream.of(names.split(",")).map(Subject::valueOf);
    }

    @ParameterizedTest
    @MethodSource("subjects")
    void jazzerFindsNoFault(Subject subject, @TempDir Path scratch) throws IOException, InterruptedException {
        Path home = Path.of("target", "fuzz", subject.name().toLowerCase(Locale.ROOT))
                .toAbsolutePath();
        prepare(subject.target(), home);
        Path log = home.resolve("log");
        Process jazzer = new ProcessBuilder(command(subject, scratch))
                .directory(home.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        int status = jazzer.waitFor();
        String text = Files.readString(log, StandardCharsets.ISO_8859_1);
        assertThat(text.lines().filter(line -> line.startsWith("== Java Exception")))
                .as("the findings in %s", log)
                .isEmpty();
        Matcher runs = RUNS.matcher(text);
        assertThat(status == 0 && runs.find())
                .as("Jazzer finished; see %s", log)
                .isTrue();
        System.out.println(subject + ": " + runs.group(1) + " inputs, no fault");
    }

    private static void prepare(FuzzTarget target, Path home) throws IOException {
        Path corpus = Files.createDirectories(home.resolve("corpus"));
        List<byte[]> seeds = target.seeds();
        for (int i = 0; i < seeds.size(); i++) {
            Files.write(corpus.resolve("seed" + i), seeds.get(i));
        }
        HexFormat escapes = HexFormat.of().withPrefix("\\x");
        Files.write(
                home.resolve("words"),
                target.words().stream()
                        .map(word -> '"' + escapes.formatHex(word.getBytes(StandardCharsets.ISO_8859_1)) + '"')
                        .toList());
    }

    private static List<String> command(Subject subject, Path scratch) {
        long runs = Long.getLong("fuzz.runs", -1);
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> option.startsWith("--add-"))
                .forEach(command::add);
        command.addAll(List.of(
                // A small heap turns a huge allocation into a finding.
                "-Xmx256m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-Daxp.debug=true",
                // As the telnet server has it.
                "-Dio.netty.noUnsafe=true",
                "-cp",
                System.getProperty("java.class.path"),
                "com.code_intelligence.jazzer.Jazzer",
                "--target_class=" + JazzerEntry.class.getName(),
                "--target_args=" + subject + " " + scratch,
                "--instrumentation_includes="
                        + String.join(File.pathSeparator, "axp.images.**", "axp.executive.**", "axp.console.**"),
                "--instrumentation_excludes=axp.console.fuzz.**",
                // They look for attacks on regular expressions, of which no input is made, and are slow.
                "--disabled_hooks=" + SANITIZERS + "RegexInjection" + File.pathSeparator + SANITIZERS
                        + "RegexRoadblocks",
                "--keep_going=20",
                "-len_control=10",
                "-dict=words",
                "-timeout=30",
                "-print_final_stats=1",
                "-runs=" + runs,
                "-max_total_time=" + Long.getLong("fuzz.seconds", runs < 0 ? 60 : 0),
                "corpus"));
        return command;
    }
}
