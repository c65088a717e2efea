package axp.console.gdb;

import axp.executive.linux.signals.Signo;
import java.util.stream.IntStream;

/** gdb numbers the first 31 signals as Alpha Linux does, and the real-time ones in an order of its own. */
final class SignalNumbers {
    static final int INTERRUPT = 2;
    static final int ABORT = 6;

    private static final int GDB_33 = 45;
    private static final int GDB_32 = 77;
    private static final int GDB_64 = 78;

    private SignalNumbers() {}

    static int toGdb(int signal) {
        if (signal <= Signo.FIRST_REAL_TIME) {
            return signal == Signo.FIRST_REAL_TIME ? GDB_32 : signal;
        }
        return signal == Signo.LAST ? GDB_64 : signal - (Signo.FIRST_REAL_TIME + 1) + GDB_33;
    }

    /** Zero stands for no signal. */
    static int fromGdb(int number) {
        return IntStream.rangeClosed(0, Signo.LAST)
                .filter(signal -> toGdb(signal) == number)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("Linux has no such signal"));
    }
}
