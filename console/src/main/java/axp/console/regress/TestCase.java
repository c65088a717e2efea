package axp.console.regress;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** An image or a command procedure, and the files beside it. */
public record TestCase(Path program) {
    static final String EXPECTED = ".expected";
    static final String STDIN = ".stdin";
    static final String TOML = ".toml";
    static final List<String> SIDE_TYPES = List.of(EXPECTED, STDIN, TOML);

    static boolean isProcedure(Path file) {
        return hasType(file, ".com");
    }

    static boolean hasType(Path file, String type) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(type);
    }

    /** Opening a FIFO would wait for ever. */
    static Path requireRegular(Path file) throws TestFault {
        if (!Files.isRegularFile(file)) {
            throw new TestFault(file + (Files.exists(file) ? ": not a regular file" : ": no such file"));
        }
        return file;
    }

    public String name() {
        return program.toString();
    }

    /** The same however the test was named. */
    Path identity() {
        return program.toAbsolutePath().normalize();
    }

    /** NAME.exe.TYPE if that exists, which lets NAME.exe and NAME.com differ; otherwise NAME.TYPE. */
    Path sidePath(String type) {
        String name = program.getFileName().toString();
        Path whole = program.resolveSibling(name + type);
        boolean hasStem = isProcedure(program) || hasType(program, ".exe");
        return !hasStem || Files.exists(whole)
                ? whole
                : program.resolveSibling(name.substring(0, name.lastIndexOf('.')) + type);
    }

    Optional<Path> side(String type) {
        return Optional.of(sidePath(type)).filter(file -> Files.exists(file) || Files.isSymbolicLink(file));
    }

    boolean hasSideFiles() {
        return SIDE_TYPES.stream().anyMatch(type -> side(type).isPresent());
    }
}
