package axp.executive.rtl.decc.descriptors;

import axp.executive.rtl.decc.base.Errno;
import axp.executive.streams.Port;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/** A pipe within one image. Nothing else could drain it, so a write that does not fit fails and does not wait. */
final class Pipe {
    static final String NAME = "_MBA0:";

    private static final int CAPACITY = 1 << 20;

    private final Deque<ByteBuffer> pieces = new ArrayDeque<>();
    private int held;
    private boolean hasReader = true;
    private boolean hasWriter = true;

    Port readingEnd() {
        return new Port() {
            @Override
            public boolean isReadable() {
                return held > 0 || !hasWriter;
            }

            @Override
            public int read(byte[] into, int offset, int length) {
                ByteBuffer piece = pieces.peek();
                if (piece == null) {
                    return END;
                }
                int count = Math.min(length, piece.remaining());
                if (!piece.get(into, offset, count).hasRemaining()) {
                    pieces.remove();
                }
                held -= count;
                return count;
            }

            @Override
            public void close() {
                hasReader = false;
            }
        };
    }

    Port writingEnd() {
        return new Port() {
            @Override
            public void write(byte[] from, int offset, int length) throws IOException {
                if (!hasReader) {
                    throw new IOException("Broken pipe");
                }
                Errno.EWOULDBLOCK.failIf(length > CAPACITY - held);
                pieces.add(ByteBuffer.wrap(Arrays.copyOfRange(from, offset, offset + length)));
                held += length;
            }

            @Override
            public void close() {
                hasWriter = false;
            }
        };
    }
}
