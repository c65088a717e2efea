package axp.images;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The files of the {@code sdk} folder, which travel in the jar. */
public final class SdkFiles {
    private static final String FOLDER = "axp/images/sdk";

    private SdkFiles() {}

    /** Replaces files of the same names, and leaves others alone. */
    public static void copyTo(Path directory) throws IOException {
        Path classes = classPathEntry();
        if (Files.isDirectory(classes)) {
            copy(classes.resolve(FOLDER), directory);
        } else {
            try (FileSystem jar = FileSystems.newFileSystem(classes)) {
                copy(jar.getPath(FOLDER), directory);
            }
        }
    }

    /** The text of one of the headers, such as {@code secdef.h}. */
    public static String header(String name) throws IOException {
        try (InputStream text = SdkFiles.class.getResourceAsStream("/" + FOLDER + "/include/" + name)) {
            if (text == null) {
                throw new IOException("the SDK has no " + name);
            }
            return new String(text.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static Path classPathEntry() throws IOException {
        try {
            URI location = SdkFiles.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI();
            return Path.of(location);
        } catch (URISyntaxException e) {
            throw new IOException(e);
        }
    }

    private static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> tree = Files.walk(from)) {
            for (Path file : tree.filter(Files::isRegularFile).toList()) {
                Path copy = to.resolve(from.relativize(file).toString());
                Files.createDirectories(copy.getParent());
                Files.write(copy, Files.readAllBytes(file));
            }
        }
    }
}
