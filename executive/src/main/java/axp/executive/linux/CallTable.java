package axp.executive.linux;

import axp.cpu.memory.AccessMode;
import axp.cpu.memory.Page;
import axp.executive.linux.abi.Call;
import axp.executive.linux.abi.Errno;
import axp.executive.linux.memory.VirtualMemory;
import axp.executive.memory.Range;
import axp.executive.process.ExitStatus;
import axp.executive.streams.StandardPorts;
import java.io.IOException;

/** Which method serves each Linux call. */
final class CallTable {
    private CallTable() {}

    static long serve(Call call) throws IOException {
        VirtualMemory memory = VirtualMemory.of(call.image());
        return switch (call.name()) {
            case "exit", "exit_group" -> throw call.thread().exit(ExitStatus.ofCode(call.intAt(0)));
            case "brk" -> memory.moveBreak(call.at(0));
            case "write" -> {
                StandardPorts ports = call.image().process().ports();
                byte[] bytes = call.memory().readBytes(call.at(1), call.intAt(2));
                (call.at(0) == 1 ? ports.output() : ports.error()).write(bytes, 0, bytes.length);
                yield bytes.length;
            }
            case "mmap" -> {
                Errno.ENODEV.failIf(call.intAt(4) >= 0);
                Range range = memory.findRoom(0, Page.roundUp(call.at(1)));
                call.image().space().mapZeros(range, AccessMode.USER, false);
                yield range.start();
            }
            case "mprotect" -> {
                memory.protect(Range.covering(call.at(0), call.at(1)), call.intAt(2));
                yield 0;
            }
            default -> throw Errno.ENOSYS.failure();
        };
    }
}
