package axp.executive.jobs;

import axp.executive.files.FileException;
import axp.executive.files.GuestFileSystem;
import axp.executive.process.GuestProcess;
import axp.executive.process.Image;
import axp.executive.process.Launch;
import axp.executive.rms.FileSpecs;
import axp.executive.status.StatusException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Finds the image that a process names, among the files that guests may see. */
final class ImageSearch {
    private static final List<String> TYPES = List.of("", ".exe");

    private ImageSearch() {}

    /** The creator's own image is found even if it lies outside the mounts, by the name that it was started with. */
    static Optional<Path> find(GuestProcess creator, String name) {
        Optional<Launch> own = creator.image().map(Image::launch);
        if (own.isPresent() && name.equals(nameOf(own.get()))) {
            return Optional.of(own.get().file());
        }
        for (String type : TYPES) {
            Optional<Path> found = findPath(creator, name + type);
            if (found.isPresent()) {
                return found;
            }
        }
        try {
            return findPath(creator, FileSpecs.of(creator).path(name, ".EXE"));
        } catch (StatusException absent) {
            return Optional.empty();
        }
    }

    /** As JPI$_IMAGNAME gives it. */
    static String nameOf(Launch launch) {
        return launch.arguments().isEmpty() ? "" : launch.arguments().get(0);
    }

    private static Optional<Path> findPath(GuestProcess creator, String path) {
        GuestFileSystem files = creator.kernel().files();
        try {
            String reached = path.startsWith("/") ? "/" : creator.directory();
            for (String part : path.split("/", -1)) {
                if (!part.isEmpty()) {
                    reached = step(files, reached, part);
                }
            }
            return Optional.of(files.hostFile(reached));
        } catch (FileException absent) {
            return Optional.empty();
        }
    }

    /** A name of exactly this case comes before one of any other. */
    private static String step(GuestFileSystem files, String directory, String name) throws FileException {
        try {
            return files.resolve(directory, name, true);
        } catch (FileException absent) {
            String other = files.list(directory).stream()
                    .filter(name::equalsIgnoreCase)
                    .findFirst()
                    .orElseThrow(() -> absent);
            return files.resolve(directory, other, true);
        }
    }
}
