package axp.cpu.jit;

import axp.cpu.core.Cpu;
import axp.cpu.core.Trap;
import axp.cpu.core.Trap.Event;
import axp.cpu.interpreter.Block;
import axp.cpu.interpreter.BlockCache;
import axp.cpu.interpreter.Engine;
import axp.cpu.interpreter.Interpreter;
import axp.cpu.memory.MemoryFault;
import java.util.Arrays;
import java.util.IdentityHashMap;

/** The engine that interprets cold code and runs hot code translated. */
public final class Jit implements Engine {
    private static final int DISPATCH_SLOTS = 1 << 13;
    private static final int MOST_ENTRY_POINTS = 1 << 17;
    private static final int MOST_TRANSLATIONS = 1 << 13;
    private static final int LONGEST_WAIT = 1 << 24;

    /** A block that control has come to from outside any region. */
    private static final class EntryPoint {
        int visits;
        int threshold;
        Translation translation;
    }

    private final Cpu cpu;
    private final BlockCache blocks;
    private final Interpreter interpreter;
    private final int threshold;

    private final Translation[] dispatch = new Translation[DISPATCH_SLOTS];
    private final IdentityHashMap<Block, EntryPoint> entryPoints = new IdentityHashMap<>();
    private int translations;
    private long regionsTranslated;
    private long translationTime;
    private Translator translator;
    private Translation lastRun;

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
        Trap trap = interpreter.runNextBlock();
        Translation missed = lastRun;
        if (trap == null && missed.misses.record(pc, cpu.instructionCount())) {
            dispatch[slotOf(missed.pc)] = null;
            entryPointOf(missed.region.entry().block).translation =
                    translate(missed.region.entry().block, missed.misses);
        }
        return trap;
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
        EntryPoint entry = entryPointOf(block);
        if (entry.translation != null && !entry.translation.region.isCurrent(cpu.mmu)) {
            // Code that keeps changing is translated ever more reluctantly.
            entry.translation = null;
            entry.visits = 0;
            entry.threshold = Math.min(LONGEST_WAIT, 2 * entry.threshold + 1);
        }
        // Near the end of a run regions refuse to start, so blocks inside them are visited without being entries.
        boolean counts = threshold == 0 || cpu.budget > Region.MOST_INSTRUCTIONS;
        if (entry.translation == null && counts && entry.visits++ >= entry.threshold) {
            entry.translation = translate(block, new MissLog());
        }
        return entry.translation;
    }

    private Translation translate(Block entry, MissLog misses) {
        if (!Region.canTranslate(entry.instruction(0))) {
            return null;
        }
        long start = System.nanoTime();
        if (translator == null) {
            translator = new Translator(cpu, blocks);
        }
        translations++;
        Translation translation = translator.translate(entry, misses);
        regionsTranslated++;
        translationTime += System.nanoTime() - start;
        return translation;
    }

    private EntryPoint entryPointOf(Block block) {
        EntryPoint entry = entryPoints.get(block);
        if (entry == null) {
            if (entryPoints.size() == MOST_ENTRY_POINTS || translations >= MOST_TRANSLATIONS) {
                forgetEverything();
            }
            entry = new EntryPoint();
            entry.threshold = threshold;
            entryPoints.put(block, entry);
        }
        return entry;
    }

    private void forgetEverything() {
        entryPoints.clear();
        Arrays.fill(dispatch, null);
        translations = 0;
    }

    /** Changes whenever a region that could run before may not be allowed to now. */
    private long stamp() {
        return cpu.mmu.codeStamp() << 1 | (cpu.control.floatingEnabled ? 1 : 0);
    }

    private static int slotOf(long pc) {
        return (int) (pc >>> 2) & (DISPATCH_SLOTS - 1);
    }
}
