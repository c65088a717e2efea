package axp.executive.rms.disk;

import java.util.Arrays;

/** Reads a file a piece at a time, and notices when the piece is out of date. */
final class ReadBuffer {
    private static final int BYTES = 1 << 14;

    private final DiskFile file;
    private final byte[] bytes = new byte[BYTES];
    private long start;
    private int length;
    private long changeCount;

    ReadBuffer(DiskFile file) {
        this.file = file;
    }

    /** Unsigned, or -1 past the end of the file. */
    int byteAt(long position) {
        return load(position) ? Byte.toUnsignedInt(bytes[(int) (position - start)]) : -1;
    }

    /** Fewer than were asked for if the file ends. */
    byte[] bytesAt(long position, int count) {
        if (load(position) && position + count <= start + length) {
            return Arrays.copyOfRange(bytes, (int) (position - start), (int) (position - start) + count);
        }
        byte[] direct = new byte[count];
        return Arrays.copyOf(direct, file.read(position, direct, 0, count));
    }

    private boolean load(long position) {
        if (position < start || position >= start + length || changeCount != file.changeCount()) {
            length = 0;
            start = position;
            changeCount = file.changeCount();
            length = file.read(position, bytes, 0, BYTES);
        }
        return length > 0;
    }
}
