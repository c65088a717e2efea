package axp.images;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** Reads an image file of any format into memory. */
public final class ImageFile {
    static final int MAX_SIZE = 1 << 30;

    /** The JDK stages each read in a native buffer of the same size, so reads stay small. */
    private static final int READ_SIZE = 1 << 20;

    private ImageFile() {}

    /** The file's bytes, little-endian. */
    public static ByteBuffer read(Path path) throws ImageFormatException {
        try {
            // Look before opening: opening a FIFO waits for a writer.
            BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
            if (attributes.isDirectory()) {
                throw new ImageFormatException("it is a directory");
            }
            if (!attributes.isRegularFile()) {
                throw new ImageFormatException("it is a device, pipe or socket, not a regular file");
            }
            try (FileChannel channel = FileChannel.open(path)) {
                return readAll(channel);
            }
        } catch (NoSuchFileException e) {
            throw new ImageFormatException("no such file", e);
        } catch (AccessDeniedException e) {
            throw new ImageFormatException("permission to read it is denied", e);
        } catch (IOException e) {
            String reason = e instanceof FileSystemException failure ? failure.getReason() : e.getMessage();
            throw new ImageFormatException("it cannot be read (" + reason + ")", e);
        }
    }

    private static ByteBuffer readAll(FileChannel channel) throws IOException, ImageFormatException {
        ByteBuffer bytes = allocate(channel.size());
        int count = 0;
        while (count >= 0 && bytes.position() < bytes.capacity()) {
            count = channel.read(bytes.limit(Math.min(bytes.capacity(), bytes.position() + READ_SIZE)));
        }
        return bytes.flip().order(ByteOrder.LITTLE_ENDIAN);
    }

    private static ByteBuffer allocate(long size) throws ImageFormatException {
        if (size == 0) {
            throw new ImageFormatException("the file is empty");
        }
        if (size > MAX_SIZE) {
            throw new ImageFormatException("its " + size + " bytes are over the limit of 1 GB for an image");
        }
        try {
            return ByteBuffer.allocate((int) size);
        } catch (OutOfMemoryError e) {
            throw ImageFormatException.outOfHeap("its " + size + " bytes", e);
        }
    }
}
