package axp.images;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The files of the {@code samples} folder, which travel in the jar. */
public final class SampleFiles {
    private SampleFiles() {}

    /** Refuses a directory that has files already: they may be samples that someone has edited. */
    public static void copyTo(Path directory) throws IOException {
        if (Files.exists(directory) && !isEmptyDirectory(directory)) {
            throw new FileSystemException(directory.toString(), null, "it is not an empty directory");
        }
        BundledFolder.copyTo("axp/images/samples", directory.toAbsolutePath());
    }

    private static boolean isEmptyDirectory(Path path) throws IOException {
        if (!Files.isDirectory(path)) {
            return false;
        }
        try (Stream<Path> files = Files.list(path)) {
            return files.findAny().isEmpty();
        }
    }
}
