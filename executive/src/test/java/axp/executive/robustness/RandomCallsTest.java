package axp.executive.robustness;

import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import axp.cpu.EngineChoice;
import axp.executive.security.Credentials;
import axp.executive.security.Privilege;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Calls with random arguments. {@code -Daxp.fuzz.seeds=N} runs more seeds, and {@code -Daxp.fuzz.first=N} others. */
class RandomCallsTest {
    private static final int SEEDS = Integer.getInteger("axp.fuzz.seeds", 1);
    private static final long FIRST_SEED = Long.getLong("axp.fuzz.first", 0);
    /** Translating every stub is slow, and both engines reach the same Java code. */
    private static final int TARGETS_UNDER_JIT = 10;

    private static final Duration HUNG = Duration.ofMinutes(2);

    @TempDir
    Path scratch;

    @Test
    void servicesSurviveAnOrdinaryUser() throws IOException {
        fuzz(Target.services(), Credentials.ORDINARY_USER);
    }

    /** The three that are left out let a guest overwrite the executive's own tables. */
    @Test
    void servicesSurviveAPrivilegedUser() throws IOException {
        EnumSet<Privilege> withheld = EnumSet.of(Privilege.CMKRNL, Privilege.CMEXEC, Privilege.PFNMAP);
        fuzz(Target.services(), Credentials.ORDINARY_USER.withPrivileges(EnumSet.complementOf(withheld)));
    }

    @Test
    void linuxCallsSurvive() throws IOException {
        fuzz(Target.linuxCalls(), Credentials.ORDINARY_USER);
    }

    @Test
    void libraryRoutinesSurvive() throws IOException {
        fuzz(Target.routines(), Credentials.ORDINARY_USER);
    }

    private void fuzz(List<Target> targets, Credentials user) throws IOException {
        for (long seed = FIRST_SEED; seed < FIRST_SEED + SEEDS; seed++) {
            List<Target> shuffled = new ArrayList<>(targets);
            Collections.shuffle(shuffled, new Random(seed));
            finish(new RandomRun(targets, seed), EngineChoice.INTERPRETER, user);
            finish(new RandomRun(shuffled.subList(0, TARGETS_UNDER_JIT), seed), EngineChoice.EAGER_JIT, user);
        }
    }

    private void finish(RandomRun run, EngineChoice engine, Credentials user) throws IOException {
        Path directory = Files.createTempDirectory(scratch, "guest");
        assertTimeoutPreemptively(HUNG, () -> run.run(engine, user, directory), run::toString);
    }
}
