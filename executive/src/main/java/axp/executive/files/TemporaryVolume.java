package axp.executive.files;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A private directory, such as /tmp: made on first use, and removed with all it holds. */
final class TemporaryVolume implements Volume {
    private static final int OWNER_ONLY = 0700;

    private final Path parent;
    private Path root;
    private boolean removed;

    TemporaryVolume(Path parent) {
        this.parent = parent;
    }

    @Override
    public Path root() throws IOException {
        if (removed) {
            throw new NoSuchFileException("/tmp");
        }
        if (root == null) {
            root = Files.createTempDirectory(parent.toRealPath(), "axp-");
        }
        return root;
    }

    @Override
    public boolean made() {
        return root != null;
    }

    @Override
    public boolean readOnly() {
        return false;
    }

    void remove() throws IOException {
        Path tree = root;
        root = null;
        removed = true;
        if (tree != null && Files.isDirectory(tree, LinkOption.NOFOLLOW_LINKS)) {
            removeTree(tree);
        }
    }

    /** A guest can nest directories deeper than a host path can name, so each is moved up before it is emptied. */
    private static void removeTree(Path tree) throws IOException {
        HostFiles.setMode(tree, OWNER_ONLY);
        Path trash = Files.createTempDirectory(tree, "trash");
        List<Path> directories = new ArrayList<>(List.of(tree));
        for (int i = 0; i < directories.size(); i++) {
            try (DirectoryStream<Path> entries = Files.newDirectoryStream(directories.get(i))) {
                for (Path entry : entries) {
                    if (!Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                        Files.deleteIfExists(entry);
                    } else if (!entry.equals(trash)) {
                        HostFiles.setMode(entry, OWNER_ONLY);
                        directories.add(Files.move(entry, trash.resolve(Integer.toString(directories.size()))));
                    }
                }
            } catch (DirectoryIteratorException e) {
                throw e.getCause();
            }
        }
        for (Path directory : directories.subList(1, directories.size())) {
            Files.delete(directory);
        }
        Files.delete(trash);
        Files.delete(tree);
    }
}
