package axp.console.terminal;

import java.io.ByteArrayOutputStream;

/** Collects keys as they arrive, and turns each of CR, CR LF, CR NUL and LF into one line feed. */
public final class KeyBuffer {
    private final ByteArrayOutputStream keys = new ByteArrayOutputStream();
    private boolean afterReturn;

    public void add(int key) {
        if (!afterReturn || (key != '\n' && key != 0)) {
            keys.write(key == '\r' ? '\n' : key);
        }
        afterReturn = key == '\r';
    }

    public byte[] take() {
        byte[] taken = keys.toByteArray();
        keys.reset();
        return taken;
    }
}
