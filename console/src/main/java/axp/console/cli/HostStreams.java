package axp.console.cli;

import axp.executive.Machine;
import axp.executive.scheduler.Scheduler;
import axp.executive.streams.InputPort;
import axp.executive.streams.OutputPort;
import axp.executive.streams.StandardPorts;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Path;

/** The JVM's own standard streams, unbuffered, as a guest's. */
final class HostStreams {
    private HostStreams() {}

    static StandardPorts portsFor(Machine machine) {
        return portsFor(machine.kernel().scheduler());
    }

    static StandardPorts portsFor(Scheduler scheduler) {
        return new StandardPorts(
                new InputPort(new FileInputStream(FileDescriptor.in), isTerminal(0), scheduler),
                new OutputPort(new FileOutputStream(FileDescriptor.out), isTerminal(1)),
                new OutputPort(new FileOutputStream(FileDescriptor.err), isTerminal(2)));
    }

    /** Java cannot ask this of one stream, but most hosts show what a descriptor is open on. */
    static boolean isTerminal(int descriptor) {
        try {
            String device = Path.of("/dev/fd/" + descriptor).toRealPath().toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty") || device.equals("/dev/console");
        } catch (IOException pipeOrClosed) {
            return false;
        }
    }
}
