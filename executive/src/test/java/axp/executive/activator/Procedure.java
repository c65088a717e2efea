package axp.executive.activator;

import static axp.cpu.isa.Register.A0;
import static axp.cpu.isa.Register.AI;
import static axp.cpu.isa.Register.FP;
import static axp.cpu.isa.Register.PV;
import static axp.cpu.isa.Register.R0;
import static axp.cpu.isa.Register.R1;
import static axp.cpu.isa.Register.RA;
import static axp.cpu.isa.Register.SP;
import static axp.cpu.isa.Register.ZERO;

import axp.cpu.isa.Assembler;
import axp.cpu.isa.Opcode;
import axp.executive.activator.ImageWriter.Item;
import axp.executive.status.ConditionValue;

/**
 * The code of a procedure for an {@link ImageWriter}, between a standard prologue and epilogue. An operand is a number,
 * an {@link Item} for its address, {@link At} for the quadword there, or {@link In}.
 */
public final class Procedure {
    /** A register that stack frames save, for tests to see restored. */
    public static final int SAVED = 3;

    public static final In RESULT = new In(R0);

    private static final int IMAGE_BASE = 2;
    private static final int FRAME_BYTES = 64;
    private static final int SAVE_AREA = 32;
    private static final int KEPT_FP = 22;

    /** The kinds of frame, each with the parts of its descriptor. Stack frames have a handler, unless it is zero. */
    public enum Shape {
        BASED_ON_FP(0x30D9),
        BASED_ON_SP(0x3059),
        TARGET_OF_UNWINDS(0x38D9),
        IN_REGISTERS(0x300A);

        final long first;
        final long sizes;
        final long saved;

        Shape(int flags) {
            boolean onStack = (flags & 1) != 0;
            first = flags | (long) (onStack ? SAVE_AREA : RA << 8 | KEPT_FP) << 16;
            sizes = onStack ? FRAME_BYTES | 28L << 48 : 8L << 48;
            saved = 1 << IMAGE_BASE | 1 << SAVED | 1 << FP;
        }
    }

    public record At(Item item) {}

    public record In(int register) {}

    public final Assembler code = new Assembler();

    private final ImageWriter image;
    private final Shape shape;

    Procedure(ImageWriter image, Shape shape, Item descriptor) {
        this.image = image;
        this.shape = shape;
        if (shape == Shape.IN_REGISTERS) {
            code.move(FP, KEPT_FP).move(PV, FP);
            return;
        }
        code.memory(Opcode.LDA, SP, -FRAME_BYTES, SP).memory(Opcode.STQ, PV, 0, SP);
        moveSavedRegisters(Opcode.STQ);
        code.move(shape == Shape.BASED_ON_SP ? PV : SP, FP).memory(Opcode.LDA, IMAGE_BASE, -descriptor.offset(), PV);
    }

    public Procedure set(int register, Object operand) {
        if (operand instanceof Item item) {
            code.memory(Opcode.LDAH, register, item.offset() >> 16, IMAGE_BASE);
            code.memory(Opcode.LDA, register, (short) item.offset(), register);
        } else if (operand instanceof At at) {
            set(register, at.item).code.memory(Opcode.LDQ, register, 0, register);
        } else if (operand instanceof In in) {
            code.move(in.register, register);
        } else {
            code.constant(
                    register,
                    operand instanceof ConditionValue status ? status.value() : ((Number) operand).longValue());
        }
        return this;
    }

    /** Calls a procedure value. */
    public Procedure call(Object procedure, Object... arguments) {
        pass(arguments).set(PV, procedure).code.memory(Opcode.LDQ, RA, 8, PV);
        return jump(arguments.length);
    }

    public Procedure callLinked(Item pair, Object... arguments) {
        pass(arguments).set(RA, new At(pair)).set(PV, new At(new Item(pair.offset() + 8)));
        return jump(arguments.length);
    }

    /** Calls a routine of LIBRTL or LIBOTS, or a service. */
    public Procedure callImported(String routine, Object... arguments) {
        String from =
                routine.startsWith("SYS$") ? "SYS$PUBLIC_VECTORS" : routine.startsWith("OTS$") ? "LIBOTS" : "LIBRTL";
        return callLinked(image.linkage(from, routine), arguments);
    }

    public Procedure returning(Object result) {
        return set(R0, result);
    }

    byte[] finish() {
        if (shape == Shape.IN_REGISTERS) {
            code.move(KEPT_FP, FP);
        } else {
            moveSavedRegisters(Opcode.LDQ);
            code.memory(Opcode.LDA, SP, FRAME_BYTES, SP);
        }
        return code.word(Opcode.RET.encoding() | ZERO << 21 | RA << 16 | 1).bytes();
    }

    private void moveSavedRegisters(Opcode opcode) {
        int[] registers = {RA, IMAGE_BASE, SAVED, FP};
        for (int i = 0; i < registers.length; i++) {
            code.memory(opcode, registers[i], SAVE_AREA + 8 * i, SP);
        }
    }

    private Procedure pass(Object[] arguments) {
        code.memory(Opcode.LDA, SP, -stackBytes(arguments.length), SP);
        for (int i = 0; i < arguments.length; i++) {
            set(i < 6 ? A0 + i : R1, arguments[i]);
            if (i >= 6) {
                code.memory(Opcode.STQ, R1, 8 * (i - 6), SP);
            }
        }
        return set(AI, arguments.length);
    }

    private Procedure jump(int count) {
        code.jump(Opcode.JSR, RA, RA).memory(Opcode.LDA, SP, stackBytes(count), SP);
        return this;
    }

    private static int stackBytes(int count) {
        return (Math.max(0, count - 6) * 8 + 15) & -16;
    }
}
