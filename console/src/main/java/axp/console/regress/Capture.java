package axp.console.regress;

import axp.executive.streams.Port;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;

/** Keeps what a guest writes, up to a limit. */
final class Capture implements Port {
    private final ByteArrayOutputStream kept = new ByteArrayOutputStream();
    private final int limit;
    private final Runnable onOverflow;

    Capture(int limit, Runnable onOverflow) {
        this.limit = limit;
        this.onOverflow = onOverflow;
    }

    @Override
    public void write(byte[] from, int offset, int length) {
        int room = limit - kept.size();
        kept.write(from, offset, Math.min(length, room));
        if (length > room) {
            onOverflow.run();
        }
    }

    String bytes() {
        return kept.toString(StandardCharsets.ISO_8859_1);
    }
}
