package axp.console.sdk;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A temporary directory that goes when it is closed, or when the JVM is told to stop. */
final class ScratchDirectory implements AutoCloseable {
    private final Path path;
    private final Thread onShutdown;

    ScratchDirectory() throws IOException {
        Path created = Files.createTempDirectory("axp-sdk");
        path = created;
        onShutdown = new Thread(() -> delete(created.toFile()));
        Runtime.getRuntime().addShutdownHook(onShutdown);
    }

    Path path() {
        return path;
    }

    @Override
    public void close() {
        delete(path.toFile());
        try {
            Runtime.getRuntime().removeShutdownHook(onShutdown);
        } catch (IllegalStateException alreadyStopping) {
            // The hook finds nothing left to delete.
        }
    }

    private static void delete(File file) {
        File[] children = file.listFiles();
        if (children != null) {
            for (File child : children) {
                delete(child);
            }
        }
        file.delete();
    }
}
