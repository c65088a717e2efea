package axp.console.terminal;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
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
        savedModes = stty("-g");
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
                stty(savedModes);
            }
        } catch (IOException hungUp) {
            // There is no terminal left to restore.
        }
    }

    private synchronized void takeKeysRaw() throws IOException {
        isRaw = true;
        stty("-icanon", "-echo", "-isig", "-iexten", "-icrnl", "min", "1", "time", "0");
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
            String[] size = stty("size").split(" ", 2);
            window = Window.reported(Integer.parseInt(size[size.length - 1]), Integer.parseInt(size[0]));
        } catch (IOException | NumberFormatException unknown) {
            window = Window.USUAL;
        }
    }

    private static String stty(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(arguments));
        command.add(0, "stty");
        Process stty = new ProcessBuilder(command)
                .redirectInput(Redirect.INHERIT)
                .redirectErrorStream(true)
                .start();
        String answer = new String(stty.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
        if (stty.onExit().join().exitValue() != 0) {
            throw new IOException(answer);
        }
        return answer;
    }
}
