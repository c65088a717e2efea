package axp.executive.rtl.decc;

import axp.cpu.EngineChoice;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;

/** A test of the C library, in a directory of its own. */
abstract class LibraryTest {
    @TempDir
    Path directory;

    /** Returns what it wrote. */
    String run(EngineChoice engine, Program.Script script) {
        return Program.complete(engine, directory, script);
    }

    Path write(String name, String text) throws IOException {
        Files.createDirectories(directory.resolve(name).getParent());
        return Files.writeString(directory.resolve(name), text, StandardCharsets.ISO_8859_1);
    }

    String read(String name) throws IOException {
        return Files.readString(directory.resolve(name), StandardCharsets.ISO_8859_1);
    }
}
