package axp.images;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ImageFileTest {
    @TempDir
    Path directory;

    @Test
    void readsTheWholeFile() throws Exception {
        byte[] bytes = new byte[2_500_000];
        new Random(1).nextBytes(bytes);
        assertThat(ImageFile.read(Files.write(directory.resolve("a"), bytes))).isEqualTo(ByteBuffer.wrap(bytes));
    }

    @Test
    void namesWhyAFileCannotBeRead() throws Exception {
        Path file = directory.resolve("a");
        assertRefused(file, "no such file");
        assertRefused(directory, "it is a directory");
        assertRefused(Files.createFile(file), "empty");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(ImageFile.MAX_SIZE + 1L);
        }
        assertRefused(file, "over the limit");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void refusesAPipeWithoutWaitingForAWriter() throws Exception {
        Path pipe = directory.resolve("pipe");
        assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor())
                .isZero();
        assertRefused(pipe, "not a regular file");
    }

    private static void assertRefused(Path path, String cause) {
        assertThatThrownBy(() -> ImageFile.read(path))
                .isInstanceOf(ImageFormatException.class)
                .hasMessageContaining(cause);
    }
}
