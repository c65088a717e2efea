package axp.cpu.jit;

import axp.cpu.core.Cpu;
import axp.cpu.core.Trap;
import axp.cpu.core.Trap.Event;
import axp.cpu.interpreter.Block;
import axp.cpu.interpreter.BlockCache;
import axp.cpu.interpreter.Engine;
import axp.cpu.interpreter.Interpreter;
import axp.cpu.isa.Instruction;
import axp.cpu.memory.MemoryFault;
import java.util.ArrayDeque;
import java.util.Deque;

/** The engine that interprets cold code and runs hot code translated. */
public final class Jit implements Engine {
    private static final int DISPATCH_SLOTS = 1 << 13;
    private static final int MOST_TRANSLATIONS = 1 << 13;
    private static final int STRAY_VISITS_PER_VISIT = 61;
    private static final int LONGEST_WAIT = 1 << 24;

    private final Cpu cpu;
    private final BlockCache blocks;
    private final Interpreter interpreter;
    private final int threshold;

    private final Translation[] dispatch = new Translation[DISPATCH_SLOTS];
    private final Deque<Translation> kept = new ArrayDeque<>();
    private long regionsTranslated;
    private long translationTime;
    private Translator translator;
    private Translation lastRun;
    private boolean astray;
    private int strayVisits;

    public Jit(Cpu cpu, BlockCache blocks, int threshold) {
        this.cpu = cpu;
        this.blocks = blocks;
        this.interpreter = new Interpreter(cpu, blocks);
        this.threshold = threshold;
    }

    @Override
    public Trap run() {
        while (cpu.budget > 0) {
            Trap trap = advance();
            if (trap != null) {
                return trap;
            }
        }
        return Event.BUDGET_SPENT;
    }

    @Override
    public long regionsTranslated() {
        return regionsTranslated;
    }

    @Override
    public long translationTime() {
        return translationTime;
    }

    private Trap advance() {
        long next = runTranslations(cpu.pc);
        cpu.pc = next & ~Translation.EXIT_KIND;
        long exit = next & Translation.EXIT_KIND;
        if (lastRun != null) {
            astray = exit != Translation.CONTINUE;
        }
        if (cpu.budget == 0) {
            return null;
        }
        if (exit == Translation.CONTINUE) {
            return enterBlock();
        }
        return exit == Translation.RETRY ? retry() : interpreter.runNextBlock();
    }

    /** Goes from region to region for as long as the dispatch table knows the way. */
    private long runTranslations(long start) {
        long stamp = stamp();
        long hitTable = cpu.mmu.hitTable();
        long pc = start;
        Translation last = null;
        while (true) {
            // An exit kind other than CONTINUE makes the address equal to that of no region.
            Translation next = dispatch[slotOf(pc)];
            if (next == null || next.pc != pc || next.stamp != stamp) {
                lastRun = last;
                return pc;
            }
            pc = next.run(cpu, hitTable);
            last = next;
        }
    }

    private Trap retry() {
        long pc = cpu.pc;
        Translation missed = lastRun;
        boolean away = missed.misses.expectsPagesAtHome() && cpu.mmu.isAwayFromHome(nextAddress());
        Trap trap = interpreter.runNextBlock();
        if (trap == null && (away ? missed.misses.recordAway() : missed.misses.record(pc, cpu.instructionCount()))) {
            Block entry = missed.region.entry().block;
            drop(missed);
            EntryPoint.of(entry).translation = translate(entry, missed.misses);
        }
        return trap;
    }

    /**
     * The address that the instruction at the PC accesses, if it is a load or a store. Its region has just fetched it.
     */
    private long nextAddress() {
        Instruction next = blocks.at(cpu.pc).instruction(0);
        return cpu.registers[next.b()] + next.immediate();
    }

    /** Makes the block at the PC ready for dispatch if it is hot, and else interprets it. */
    private Trap enterBlock() {
        Block block;
        try {
            block = blocks.at(cpu.pc);
        } catch (MemoryFault fetch) {
            return new Trap.Memory(fetch);
        }
        Translation translation = translationOf(block);
        if (translation == null || (!cpu.control.floatingEnabled && translation.region.usesFloatingPoint())) {
            return interpreter.runBlock(block);
        }
        translation.stamp = stamp();
        dispatch[slotOf(block.pc())] = translation;
        return null;
    }

    private Translation translationOf(Block block) {
        EntryPoint entry = EntryPoint.of(block);
        if (entry.translation != null && !entry.translation.region.isCurrent(cpu.mmu)) {
            // Code that keeps changing is translated ever more reluctantly.
            drop(entry.translation);
            entry.penalty = (int) Math.min(LONGEST_WAIT, 2L * entry.penalty + threshold + 1);
        }
        if (entry.translation == null && countsAsVisit(entry) && entry.visits++ - entry.penalty >= threshold) {
            entry.translation = translate(block, new MissLog());
        }
        return entry.translation;
    }

    /**
     * After a miss, or between two runs, control is astray inside a region and soon finds its way to an entry. Few of
     * the blocks that it passes deserve to become entries themselves.
     */
    private boolean countsAsVisit(EntryPoint entry) {
        return !astray || entry.copies == 0 || threshold == 0 || ++strayVisits % STRAY_VISITS_PER_VISIT == 0;
    }

    private Translation translate(Block entry, MissLog misses) {
        if (!Region.canTranslate(entry.instruction(0))) {
            return null;
        }
        long start = System.nanoTime();
        if (translator == null) {
            translator = new Translator(cpu, blocks);
        }
        Translation translation = translator.translate(entry, misses);
        translation.region.countCopies(1);
        keep(translation);
        regionsTranslated++;
        translationTime += System.nanoTime() - start;
        return translation;
    }

    /** Once there are too many translations the oldest goes, and is made again if it is still hot. */
    private void keep(Translation translation) {
        kept.addLast(translation);
        if (kept.size() > MOST_TRANSLATIONS) {
            drop(kept.removeFirst());
        }
    }

    private void drop(Translation translation) {
        EntryPoint entry = EntryPoint.of(translation.region.entry().block);
        if (entry.translation == translation) {
            entry.translation = null;
            entry.visits = 0;
            dispatch[slotOf(translation.pc)] = null;
            translation.region.countCopies(-1);
        }
    }

    /** Changes whenever a region that could run before may not be allowed to now. */
    private long stamp() {
        return cpu.mmu.codeStamp() << 1 | (cpu.control.floatingEnabled ? 1 : 0);
    }

    private static int slotOf(long pc) {
        return (int) (pc >>> 2) & (DISPATCH_SLOTS - 1);
    }
}
