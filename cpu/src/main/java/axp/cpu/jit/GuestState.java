package axp.cpu.jit;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.LALOAD;
import static org.objectweb.asm.Opcodes.LASTORE;
import static org.objectweb.asm.Opcodes.POP2;

import axp.cpu.isa.Instruction;
import axp.cpu.isa.Register;

/**
 * Tracks, while a node is translated, where the guest's registers are and how many instructions have run.
 *
 * <p>Registers live in JVM locals. Changed ones are written to the register file at each point where control may leave,
 * rather than on the way out: the stores are cheap, every exit shares a few bytes of code, and a value that is no
 * longer needed does not hold a host register.
 */
final class GuestState {
    private final Code code;
    private final int[] slots = new int[Long.SIZE];
    private long loaded;
    private long changed;
    private int uncounted;

    GuestState(Code code) {
        this.code = code;
    }

    void enter(long loadedRegisters) {
        loaded = loadedRegisters;
    }

    long loaded() {
        return loaded;
    }

    Code push(int register) {
        if (Register.isZero(register)) {
            return code.pushLong(0);
        }
        load(RegisterPlan.bit(register));
        return code.loadLong(slotOf(register));
    }

    /** Pushes the second operand: a register, a literal, or an address. */
    Code pushB(Instruction instruction) {
        return Register.isZero(instruction.b())
                ? code.pushLong(instruction.immediate())
                : push(instruction.b()).add(instruction.immediate());
    }

    /** Takes the value on top of the operand stack into a register. */
    void pop(int register) {
        if (register == Register.SINK) {
            code.op(POP2);
            return;
        }
        code.storeLong(slotOf(register));
        loaded |= RegisterPlan.bit(register);
        changed |= RegisterPlan.bit(register);
    }

    void load(long registers) {
        for (long missing = registers & ~loaded; missing != 0; missing &= missing - 1) {
            int register = Long.numberOfTrailingZeros(missing);
            code.local(ALOAD, Code.REGISTER_FILE).pushInt(register).op(LALOAD).storeLong(slotOf(register));
        }
        loaded |= registers;
    }

    void countInstruction() {
        uncounted++;
    }

    /** Brings the register file and the budget up to date. */
    void publish() {
        for (; changed != 0; changed &= changed - 1) {
            int register = Long.numberOfTrailingZeros(changed);
            code.local(ALOAD, Code.REGISTER_FILE)
                    .pushInt(register)
                    .loadLong(slotOf(register))
                    .op(LASTORE);
        }
        if (uncounted > 0) {
            code.method.visitIincInsn(Code.BUDGET, -uncounted);
            uncounted = 0;
        }
    }

    /** Prepares for what follows to throw, in which case the region returns {@code resume}. */
    void checkpoint(long resume) {
        publish();
        code.pushLong(resume).storeLong(Code.RESUME);
    }

    private int slotOf(int register) {
        if (slots[register] == 0) {
            slots[register] = code.newLongLocal();
        }
        return slots[register];
    }
}
