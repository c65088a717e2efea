package axp.console.terminal;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jline.utils.Signals;

/** The terminal on the JVM's standard input. Its modes are set with stty, which needs no native code in the JVM. */
public final class LocalLine implements Line, AutoCloseable {
    private final OutputStream output = new FileOutputStream(FileDescriptor.out);
    private final boolean isVideo;
    private final String savedModes;
    private volatile Window window = Window.USUAL;
    private boolean isRaw;

    /** Takes the terminal's keys raw, until {@link #close} or the end of the JVM. */
    public LocalLine(boolean isVideo) throws IOException {
        this.isVideo = isVideo;
        savedModes = Stty.run("-g");
        Runtime.getRuntime().addShutdownHook(new Thread(this::close, "axp-terminal-modes"));
        takeKeysRaw();
        measure();
        Signals.register("WINCH", this::measure);
    }

    public void serve(InteractiveTerminal terminal) {
        terminal.attach(this);
        Thread reader = new Thread(() -> passKeysTo(terminal), "axp-keyboard");
        reader.setDaemon(true);
        reader.start();
    }

    @Override
    public void write(byte[] bytes) {
        try {
            output.write(bytes);
        } catch (IOException hungUp) {
            // The keyboard's reader finds that out too, and ends the input.
        }
    }

    @Override
    public boolean wantsEcho() {
        return true;
    }

    @Override
    public boolean isVideo() {
        return isVideo;
    }

    @Override
    public Window window() {
        return window;
    }

    @Override
    public boolean isLocal() {
        return true;
    }

    @Override
    public synchronized void close() {
        try {
            if (isRaw) {
                isRaw = false;
                Stty.run(savedModes);
            }
        } catch (IOException hungUp) {
            // There is no terminal left to restore.
        }
    }

    private synchronized void takeKeysRaw() throws IOException {
        isRaw = true;
        Stty.run("-icanon", "-echo", "-isig", "-iexten", "-icrnl", "min", "1", "time", "0");
    }

    private void passKeysTo(InteractiveTerminal terminal) {
        InputStream input = new FileInputStream(FileDescriptor.in);
        KeyBuffer keys = new KeyBuffer();
        byte[] bytes = new byte[4096];
        try {
            for (int count = input.read(bytes); count >= 0; count = input.read(bytes)) {
                for (int i = 0; i < count; i++) {
                    keys.add(bytes[i]);
                }
                terminal.type(keys.take());
                while (terminal.isFull()) {
                    LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(InteractiveTerminal.RETRY_MILLISECONDS));
                }
            }
        } catch (IOException hungUp) {
            // That is an end of the input like any other.
        }
        terminal.endInput();
    }

    private void measure() {
        try {
            String[] size = Stty.run("size").split(" ", 2);
            window = Window.reported(Integer.parseInt(size[size.length - 1]), Integer.parseInt(size[0]));
        } catch (IOException | NumberFormatException unknown) {
            window = Window.USUAL;
        }
    }
}
