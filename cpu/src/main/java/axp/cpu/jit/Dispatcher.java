package axp.cpu.jit;

import axp.cpu.core.Cpu;
import axp.cpu.core.Trap;
import axp.cpu.interpreter.Interpreter;
import axp.cpu.memory.HitTable;

/**
 * Takes control from region to region, and through the interpreter in between.
 *
 * <p>A host mispredicts a jump that many paths share, so regions go to each other from call sites of their own, and a
 * guest's call is a Java call whose return the host foresees. The Java stack is only such a forecast: all guest state
 * is in the processor at each call, so any frame can be given up, and all are at a trap.
 */
final class Dispatcher {
    /** Stands for a PC while the Java stack unwinds. The real one is in the processor. */
    private static final long UNWINDING = 3;

    /** A depth counts calls in this unit, and below it the jumps from region to region since the last call. */
    static final int CALL = 16;

    private static final int MOST_JUMPS = 12;
    private static final int DEEPEST = 64 * CALL;
    private static final int SLOTS = 1 << 16;

    // Translated code reads these two fields.
    final Cpu cpu;
    final Translation[] ready = new Translation[SLOTS];

    private final Interpreter interpreter;
    private final TranslationCache cache;

    /** The translation that last gave up part-way. Translated code writes this field. */
    Translation abandoned;

    private long[] hitTable;
    private long stamp;
    private Trap trap;

    Dispatcher(Cpu cpu, Interpreter interpreter, TranslationCache cache) {
        this.cpu = cpu;
        this.interpreter = interpreter;
        this.cache = cache;
    }

    /** Runs until a trap, which it returns; or until the budget is spent or the code may have changed. */
    Trap run() {
        hitTable = cpu.mmu.hitTable();
        stamp = currentStamp();
        trap = null;
        runUntil(cpu.pc, UNWINDING, 0);
        return trap;
    }

    /** What a region runs to call an address, or null. It passes {@link #ready}, which it holds as a constant. */
    Translation callee(Translation[] table, long pc, int depth) {
        Translation next = table[slotOf(pc)];
        return next != null && next.pc == pc && next.stamp == stamp && depth < DEEPEST ? next : null;
    }

    /** Likewise, to go on at an address. A loop through several regions unwinds every few jumps. */
    Translation successor(Translation[] table, long pc, int depth) {
        Translation next = table[slotOf(pc)];
        return next != null && next.pc == pc && next.stamp == stamp && (depth & (CALL - 1)) < MOST_JUMPS ? next : null;
    }

    /** Completes a call whose first region has got as far as {@code pc}. */
    long finishCall(long pc, long returnAddress, int depth) {
        return pc == returnAddress ? pc : runUntil(pc, returnAddress, depth);
    }

    private long runUntil(long start, long goal, int depth) {
        long pc = start;
        if (depth > DEEPEST && pc != UNWINDING) {
            cpu.pc = pc;
            return UNWINDING;
        }
        while (pc != goal && pc != UNWINDING) {
            // INTERPRET makes an address equal to that of no region.
            Translation next = ready[slotOf(pc)];
            pc = next != null && next.pc == pc && next.stamp == stamp ? next.run(hitTable, depth) : step(pc);
        }
        return pc;
    }

    /** Interprets one block, or makes its translation ready. */
    private long step(long pc) {
        cpu.pc = pc & ~Translation.INTERPRET;
        if (pc != cpu.pc) {
            noteMiss();
        } else if (cpu.budget > 0 && prepare(pc)) {
            return pc;
        }
        if (cpu.budget == 0) {
            return UNWINDING;
        }
        trap = interpreter.runNextBlock();
        return trap == null && stamp == currentStamp() ? cpu.pc : UNWINDING;
    }

    private boolean prepare(long pc) {
        Translation translation = cache.visit(pc, this);
        if (translation != null) {
            translation.stamp = stamp;
            ready[slotOf(pc)] = translation;
        }
        return translation != null;
    }

    private void noteMiss() {
        HitTable.Miss miss = cpu.mmu.takeMiss();
        if (miss != null) {
            cache.noteMiss(abandoned, miss, this);
        }
    }

    /** Changes whenever a region that could run before may not be allowed to now. */
    private long currentStamp() {
        return cpu.mmu.codeStamp() << 1 | (cpu.control.floatingEnabled ? 1 : 0);
    }

    void forget(Translation translation) {
        ready[slotOf(translation.pc)] = null;
    }

    private static int slotOf(long pc) {
        return (int) (pc >>> 2) & (SLOTS - 1);
    }
}
