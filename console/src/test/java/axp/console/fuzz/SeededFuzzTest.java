package axp.console.fuzz;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Gives each target its seeds and some damaged copies of them, the same ones in every build. */
class SeededFuzzTest {
    private static final int INPUTS = Integer.getInteger("fuzz.inputs", 40);
    private static final long SEED = Long.getLong("fuzz.seed", 1);

    @ParameterizedTest
    @EnumSource(Subject.class)
    void everyInputEndsInAConditionOrAMessage(Subject subject, @TempDir Path directory) throws IOException {
        FuzzTarget target = subject.target();
        Sandbox sandbox = new Sandbox(directory);
        Mutator mutator = new Mutator(target, SEED);
        Stream.concat(target.seeds().stream(), Stream.generate(mutator::next).limit(INPUTS))
                .forEach(input -> {
                    try {
                        target.read(input, sandbox);
                    } catch (Exception | AssertionError fault) {
                        throw new AssertionError(
                                "the input was " + HexFormat.of().formatHex(input), fault);
                    }
                });
    }
}
