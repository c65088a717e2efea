package axp.executive.streams;

import axp.executive.scheduler.Scheduler;
import java.io.IOException;
import java.io.InputStream;

/** A host stream that a guest reads. It is read only on demand, and by a thread of its own if that would block. */
public final class InputPort implements Port {
    private static final int BUFFER_BYTES = 1 << 16;

    private final InputStream stream;
    private final boolean isTerminal;
    private final Scheduler scheduler;

    private byte[] buffer;
    private int position;
    private int limit;
    private boolean reading;
    private boolean atEnd;
    private IOException failure;

    public InputPort(InputStream stream, boolean isTerminal, Scheduler scheduler) {
        this.stream = stream;
        this.isTerminal = isTerminal;
        this.scheduler = scheduler;
    }

    @Override
    public boolean isTerminal() {
        return isTerminal;
    }

    @Override
    public boolean isReadable() {
        if (!reading && !hasOutcome()) {
            startReading();
        }
        return !reading;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        if (failure != null) {
            throw failure;
        }
        if (atEnd) {
            // A terminal can give more after an end of file.
            atEnd = !isTerminal;
            return END;
        }
        int count = Math.min(length, limit - position);
        System.arraycopy(buffer, position, into, offset, count);
        position += count;
        return count;
    }

    private boolean hasOutcome() {
        return position < limit || atEnd || failure != null;
    }

    private void startReading() {
        if (buffer == null) {
            buffer = new byte[BUFFER_BYTES];
        }
        if (isAvailable()) {
            fill();
            return;
        }
        reading = true;
        scheduler.expectHostEvents(1);
        Thread reader = new Thread(this::fillAndPost, "axp-input");
        reader.setDaemon(true);
        reader.start();
    }

    private boolean isAvailable() {
        try {
            return stream.available() > 0;
        } catch (IOException unknown) {
            return false;
        }
    }

    private void fillAndPost() {
        fill();
        scheduler.post(() -> {
            reading = false;
            scheduler.expectHostEvents(-1);
        });
    }

    private void fill() {
        try {
            int count = stream.read(buffer);
            position = 0;
            limit = Math.max(count, 0);
            atEnd = count < 0;
        } catch (IOException e) {
            failure = e;
        }
    }
}
