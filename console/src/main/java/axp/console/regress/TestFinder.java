package axp.console.regress;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the tests under some paths: in the order of the paths, and by name within a directory. */
public final class TestFinder {
    private final Map<Path, TestCase> found = new LinkedHashMap<>();

    private TestFinder() {}

    /** A file that is named is a test whatever it holds, unless it is a side file. */
    public static List<TestCase> find(List<Path> paths) throws IOException {
        TestFinder finder = new TestFinder();
        for (Path path : paths) {
            if (Files.isDirectory(path)) {
                finder.search(path);
            } else if (!isSideFile(TestCase.requireRegular(path))) {
                finder.add(new TestCase(path));
            }
        }
        return List.copyOf(finder.found.values());
    }

    static List<Path> entriesOf(Path directory) throws IOException {
        try (Stream<Path> entries = Files.list(directory)) {
            return entries.sorted().toList();
        }
    }

    private void search(Path directory) throws IOException {
        List<TestCase> tests = new ArrayList<>();
        collect(directory, tests);
        Set<Path> inputs = new HashSet<>();
        for (TestCase test : tests) {
            inputs.addAll(inputsOf(test));
        }
        for (TestCase test : tests) {
            if (!isAmong(test.identity(), inputs) || test.hasSideFiles()) {
                add(test);
            }
        }
    }

    private static void collect(Path directory, List<TestCase> tests) throws IOException {
        for (Path entry : entriesOf(directory)) {
            if (entry.getFileName().toString().startsWith(".") || isSideFile(entry)) {
                continue;
            }
            if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                collect(entry, tests);
            } else if (Files.isRegularFile(entry) && Programs.isProgram(entry)) {
                tests.add(new TestCase(entry.startsWith(".") ? entry.subpath(1, entry.getNameCount()) : entry));
            }
        }
    }

    private void add(TestCase test) {
        found.putIfAbsent(test.identity(), test);
    }

    private static List<Path> inputsOf(TestCase test) {
        try {
            return TestSettings.of(test).inputs.stream()
                    .map(input -> test.identity().resolveSibling(input).normalize())
                    .toList();
        } catch (IOException reportedWhenTheTestRuns) {
            return List.of();
        }
    }

    private static boolean isAmong(Path file, Set<Path> inputs) {
        return file != null && (inputs.contains(file) || isAmong(file.getParent(), inputs));
    }

    private static boolean isSideFile(Path file) {
        return TestCase.SIDE_TYPES.stream().anyMatch(file.toString()::endsWith) && !Files.isDirectory(file);
    }
}
