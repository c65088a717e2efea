package axp.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GuestTest {
    private static final Path SAMPLES = Path.of("../images/samples");

    @Test
    void anImageGivesItsOutputAndExitCode() throws IOException {
        assertThat(Guest.of(SAMPLES.resolve("protection.exe")).privileges("ALL").run())
                .isEqualTo(new GuestResult(0, Files.readString(SAMPLES.resolve("protection.expected")), ""));
    }

    @Test
    void aProcedureHasArgumentsAndADirectory(@TempDir Path directory) throws IOException {
        Files.writeString(directory.resolve("data.txt"), "héllo\n");
        Path procedure = Files.writeString(directory.resolve("show.com"), "$ TYPE 'P1'\n$ EXIT 44\n");
        GuestResult result =
                Guest.of(procedure).arguments("data.txt").directory(directory).run();
        assertThat(result.output()).isEqualTo("héllo\n");
        assertThat(result.exitCode()).isEqualTo(4);
    }

    @Test
    void whatCannotRunOrDoesNotEndIsAnException() {
        assertThatThrownBy(Guest.of(Path.of("absent.exe"))::run)
                .isInstanceOf(GuestException.class)
                .hasMessage("absent.exe: cannot be run: no such file");
        assertThatThrownBy(Guest.of(SAMPLES.resolve("spin.exe")).timeout(Duration.ofMillis(100))::run)
                .hasMessageEndingWith("timed out after 0.1 s");
    }
}
