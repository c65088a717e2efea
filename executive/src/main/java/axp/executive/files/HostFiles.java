package axp.executive.files;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The POSIX calls that Java lacks or spells differently, on host paths that a walk has already checked. */
final class HostFiles {
    /** A guest may not leave set-user-ID or set-group-ID programs on the host. */
    private static final int SETTABLE_MODE = 01777;

    private static final int OWNER_READ = 0400;

    private HostFiles() {}

    /** Opens a file with any mix of flags; Java alone refuses or ignores several. */
    static FileChannel open(Path file, Set<OpenFlag> flags, boolean create, int mode) throws IOException {
        boolean write = flags.contains(OpenFlag.WRITE);
        Set<OpenOption> options = new HashSet<>(Set.of(StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS));
        if (create) {
            options.add(flags.contains(OpenFlag.EXCLUSIVE) ? StandardOpenOption.CREATE_NEW : StandardOpenOption.CREATE);
        }
        if (flags.contains(OpenFlag.TRUNCATE)) {
            options.add(StandardOpenOption.TRUNCATE_EXISTING);
        }
        if (!write) {
            if (create || flags.contains(OpenFlag.TRUNCATE)) {
                FileChannel.open(file, options, permissions(mode)).close();
            }
            return FileChannel.open(file, StandardOpenOption.READ, LinkOption.NOFOLLOW_LINKS);
        }
        if (flags.contains(OpenFlag.READ)) {
            options.add(StandardOpenOption.READ);
        }
        FileChannel channel = FileChannel.open(file, options, permissions(mode));
        return flags.contains(OpenFlag.APPEND) ? AppendingChannel.over(channel, file) : channel;
    }

    static List<String> list(Path directory) throws IOException {
        List<String> names = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(directory)) {
            for (Path entry : entries) {
                names.add(HostNames.toGuest(entry.getFileName()));
            }
        } catch (DirectoryIteratorException e) {
            throw e.getCause();
        }
        return names;
    }

    static void setMode(Path file, int mode) throws IOException {
        Files.setAttribute(file, "unix:mode", mode & SETTABLE_MODE);
    }

    static FileAttribute<Set<PosixFilePermission>> permissions(int mode) {
        Set<PosixFilePermission> permissions = EnumSet.noneOf(PosixFilePermission.class);
        for (PosixFilePermission permission : PosixFilePermission.values()) {
            if ((mode & (OWNER_READ >> permission.ordinal())) != 0) {
                permissions.add(permission);
            }
        }
        return PosixFilePermissions.asFileAttribute(permissions);
    }
}
