package axp.executive.frames;

import axp.cpu.isa.Register;
import axp.executive.calls.Address;
import axp.executive.calls.Omissible;
import axp.executive.calls.Reference.Longword;
import axp.executive.calls.Reference.Quadword;
import axp.executive.calls.Service;
import axp.executive.conditions.VectorCall;
import axp.executive.process.GuestThread;
import axp.executive.status.Status;
import java.util.OptionalInt;

/** The services that remove call frames. */
final class UnwindServices {
    private static final String OPENVMS_ONLY = "Only OpenVMS images have frames that can be unwound";

    private UnwindServices() {}

    @Service(
            name = "UNWIND",
            number = 500,
            required = 0,
            summary = "Removes call frames when the condition handler that calls it returns",
            caveat = OPENVMS_ONLY)
    static Status unwind(GuestThread caller, @Omissible Longword depadr, @Address long newpc) {
        return request(caller, depadr.isPresent() ? OptionalInt.of(depadr.get()) : OptionalInt.empty(), newpc);
    }

    @Service(
            name = "GOTO_UNWIND",
            number = 501,
            required = 0,
            summary = "Removes call frames at once, down to an invocation or to the end of the image",
            caveat = OPENVMS_ONLY)
    static Status gotoUnwind(
            GuestThread caller,
            @Omissible Longword targetInvo,
            @Omissible Longword targetPc,
            @Omissible Quadword newR0,
            @Omissible Quadword newR1) {
        return jump(caller, targetInvo.get(), targetPc.get(), newR0, newR1);
    }

    @Service(
            name = "GOTO_UNWIND_64",
            number = 502,
            required = 0,
            summary = "As $GOTO_UNWIND, with a 64-bit handle and PC",
            caveat = OPENVMS_ONLY)
    static Status gotoUnwind64(
            GuestThread caller,
            @Omissible Quadword targetInvo,
            @Omissible Quadword targetPc,
            @Omissible Quadword newR0,
            @Omissible Quadword newR1) {
        return jump(caller, (int) targetInvo.get(), targetPc.get(), newR0, newR1);
    }

    /** @param depth how many frames to remove; by default, all up to and including the establisher's */
    static Status request(GuestThread caller, OptionalInt depth, long pc) {
        ActiveSignal active = ActiveSignal.innermost(caller);
        VectorCall vector = VectorCall.innermost(caller);
        if (vector != null && (active == null || active.encloses(vector))) {
            return requestFromVector(caller, vector, depth.orElse(0), pc);
        }
        Status.NOSIGNAL.failIf(active == null);
        Status.UNWINDING.failIf(active.isUnwind || active.target != null);
        int frames = depth.orElse(active.depth + 1);
        if (frames > 0 || (frames == 0 && pc != 0)) {
            Frame target = above(active.origin, frames);
            active.target = target;
            active.targetPc = pc != 0 ? pc : target.pc();
        }
        return Status.NORMAL;
    }

    /** A vector has no establisher, so by default no frame is removed. */
    private static Status requestFromVector(GuestThread caller, VectorCall vector, int frames, long pc) {
        Status.UNWINDING.failIf(vector.isUnwinding());
        if (frames > 0 || (frames == 0 && pc != 0)) {
            Frame target = above(Frame.interrupted(caller, vector.exception(), vector.within()), frames);
            vector.unwindWith(arguments -> {
                Unwinder.takeResults(caller, arguments);
                throw Unwinder.unwind(caller, target, pc != 0 ? pc : target.pc(), false);
            });
        }
        return Status.NORMAL;
    }

    private static Frame above(Frame origin, int frames) {
        Frame frame = origin;
        for (int i = 0; i < frames && frame != null; i++) {
            frame = frame.caller();
        }
        Status.INSFRAME.failIf(frame == null);
        return frame;
    }

    private static Status jump(GuestThread caller, int handle, long pc, Quadword newR0, Quadword newR1) {
        Frame target = handle == 0 ? null : Frame.withHandle(caller, handle);
        Status.INSFRAME.failIf(handle != 0 && target == null);
        long[] registers = caller.cpu().registers;
        registers[Register.R0] = newR0.isPresent() ? newR0.get() : registers[Register.R0];
        registers[Register.R1] = newR1.isPresent() ? newR1.get() : registers[Register.R1];
        throw target == null
                ? Unwinder.exitUnwind(caller)
                : Unwinder.unwind(caller, target, pc != 0 ? pc : target.pc(), true);
    }
}
