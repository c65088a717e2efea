package axp.cpu.jit;

import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFGE;
import static org.objectweb.asm.Opcodes.IFGT;
import static org.objectweb.asm.Opcodes.IFLE;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.LAND;
import static org.objectweb.asm.Opcodes.LCMP;

import axp.cpu.isa.Condition;
import org.objectweb.asm.Label;

/** The tests of branches and conditional moves, as bytecode. */
final class Conditions {
    private Conditions() {}

    /** Takes a value from the operand stack and jumps if it fails the test. */
    static void jumpUnless(Code code, Condition condition, Label target) {
        if (condition == Condition.LBC || condition == Condition.LBS) {
            code.pushLong(1).op(LAND);
        }
        int opposite = switch (condition) {
            case EQ, LBC -> IFNE;
            case NE, LBS -> IFEQ;
            case LT -> IFGE;
            case LE -> IFGT;
            case GT -> IFLE;
            case GE -> IFLT;
        };
        code.pushLong(0).op(LCMP).jump(opposite, target);
    }

    /**
     * Takes the tested value, the new value and the old one from the operand stack and leaves the one chosen. A guest
     * moves conditionally where it cannot predict, so this uses a mask: HotSpot might compile a branch as a branch.
     */
    static void select(Code code, Condition condition, boolean testsTruth) {
        boolean isDecidedByTruth = testsTruth && condition.holds(0) != condition.holds(1);
        String test = !isDecidedByTruth ? condition.name() : condition.holds(1) ? "True" : "False";
        code.callStatic(Conditions.class, "select" + test, "(JJJ)J").expectInlined(24);
    }

    static long selectTrue(long truth, long value, long old) {
        return old ^ ((old ^ value) & -truth);
    }

    static long selectFalse(long truth, long value, long old) {
        return value ^ ((old ^ value) & -truth);
    }

    static long selectEQ(long tested, long value, long old) {
        return selectLT(tested | -tested, old, value);
    }

    static long selectNE(long tested, long value, long old) {
        return selectLT(tested | -tested, value, old);
    }

    static long selectLT(long tested, long value, long old) {
        return old ^ ((old ^ value) & tested >> 63);
    }

    static long selectGE(long tested, long value, long old) {
        return selectLT(tested, old, value);
    }

    static long selectLE(long tested, long value, long old) {
        return selectLT(tested | (tested - 1), value, old);
    }

    static long selectGT(long tested, long value, long old) {
        return selectLT(tested | (tested - 1), old, value);
    }

    static long selectLBS(long tested, long value, long old) {
        return selectLT(tested << 63, value, old);
    }

    static long selectLBC(long tested, long value, long old) {
        return selectLT(tested << 63, old, value);
    }
}
