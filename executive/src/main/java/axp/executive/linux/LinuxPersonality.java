package axp.executive.linux;

import axp.cpu.arithmetic.ArithmeticTrap;
import axp.cpu.arithmetic.Fpcr;
import axp.cpu.core.Cpu;
import axp.cpu.core.Trap;
import axp.cpu.isa.Register;
import axp.executive.files.FileError;
import axp.executive.linux.abi.Call;
import axp.executive.linux.abi.Errno;
import axp.executive.linux.abi.ErrnoException;
import axp.executive.linux.memory.LoadedObjects;
import axp.executive.memory.AccessViolation;
import axp.executive.memory.GuestMemory;
import axp.executive.process.GuestThread;
import axp.executive.process.Image;
import axp.executive.process.Personality;
import axp.executive.process.Signal;
import axp.executive.status.StatusException;
import axp.images.SymbolTable;
import java.io.IOException;

/** How the executive deals with an ELF program. */
public final class LinuxPersonality implements Personality {
    private final Image image;

    public LinuxPersonality(Image image) {
        this.image = image;
    }

    /** Starts the program's first thread. */
    public void start(long entry, long stackPointer) {
        image.startThread(thread -> {
            Cpu cpu = thread.cpu();
            cpu.pc = entry;
            cpu.registers[Register.SP] = stackPointer;
            cpu.fpcr.write(Fpcr.DYN_NORMAL | Fpcr.TRAP_DISABLES);
            thread.run();
        });
    }

    @Override
    public boolean hasWidePointers() {
        return true;
    }

    @Override
    public long codeAddress(GuestMemory memory, long procedure) {
        return procedure;
    }

    @Override
    public void systemCall(GuestThread thread) {
        Call call = new Call(thread);
        try {
            call.succeed(CallTable.serve(call));
        } catch (ErrnoException failure) {
            call.fail(failure.errno());
        } catch (AccessViolation badPointer) {
            call.fail(Errno.EFAULT);
        } catch (StatusException failure) {
            call.fail(Errno.of(failure.status()));
        } catch (IOException failure) {
            call.fail(Errno.of(FileError.of(failure)));
        }
    }

    @Override
    public boolean completes(GuestThread thread, Trap.Arithmetic trap) {
        return (trap.summary() & ArithmeticTrap.SOFTWARE_COMPLETION) != 0;
    }

    @Override
    public boolean handle(GuestThread thread, Signal signal) {
        return false;
    }

    @Override
    public int exitCode(Signal signal) {
        return 128 + (signal.trap() instanceof Trap.Memory ? 11 : 8);
    }

    @Override
    public SymbolTable symbols() {
        return LoadedObjects.of(image).symbols();
    }
}
