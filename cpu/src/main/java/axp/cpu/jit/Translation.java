package axp.cpu.jit;

import axp.cpu.core.Cpu;
import axp.cpu.memory.MemoryFault;

/** A region as JVM code. Each is a hidden subclass, which the JVM unloads when it is dropped. */
abstract class Translation {
    // The low two bits of the address that run() returns say how to go on.
    static final long EXIT_KIND = 3;
    static final long CONTINUE = 0;
    /** The instruction is one that only the interpreter runs, or the budget is nearly spent. */
    static final long INTERPRET = 1;
    /** The instruction missed the hit table or may trap. */
    static final long RETRY = 2;

    @SuppressWarnings("StaticAssignmentOfThrowable") // It is immutable and has no stack trace.
    private static final MemoryFault BUDGET_LOW = new MemoryFault(null, null, 0);

    long pc;
    /** The stamp under which all of the region's blocks were last found current. */
    long stamp;

    Region region;
    MissLog misses;

    /** Runs from the region's entry until control leaves it, and returns the next PC with an exit kind. */
    abstract long run(Cpu cpu, long hitTable);

    /**
     * Leaves the region unless the budget covers its longest path. A branch in the region itself would be seen as never
     * taken, and HotSpot would throw the compiled region away the first time that it was.
     */
    static void requireBudget(int budget, int needed) {
        if (budget < needed) {
            throw BUDGET_LOW;
        }
    }
}
