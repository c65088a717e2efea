package axp.executive.activator;

import axp.executive.files.FileException;
import axp.executive.files.GuestFileSystem;
import axp.executive.names.LogicalNames;
import axp.executive.process.Image;
import axp.images.ImageFormatException;
import java.nio.file.Path;
import java.util.Optional;

/** Finds the file of a user's shareable image, among those that the guest may see. */
final class ShareableFiles {
    private ShareableFiles() {}

    static Optional<Path> find(Image image, String name) throws ImageFormatException {
        Optional<String> path = LogicalNames.of(image.process())
                .translate(name)
                .or(() -> Optional.ofNullable(image.launch().environment().get(name)));
        if (path.isEmpty()) {
            return Optional.empty();
        }
        try {
            GuestFileSystem files = image.kernel().files();
            return Optional.of(files.hostFile(files.resolve(image.process().directory(), path.get(), true)));
        } catch (FileException e) {
            throw new ImageFormatException(e.getMessage(), e);
        }
    }
}
