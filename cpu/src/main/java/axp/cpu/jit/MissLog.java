package axp.cpu.jit;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Finds the accesses of a region that keep missing the hit table: two busy pages may share an entry, or a stack frame
 * may lie across two pages. Such an access is translated again in a form that does not leave the region to recover.
 */
final class MissLog {
    private static final int WINDOW = 4096;
    /** Leaving a region and finding the way back costs about as much as a tenth of this many instructions. */
    private static final long TOLERABLE_INTERVAL = 5000;

    private static final int MOST_MISSES_AWAY = 256;
    private static final int FREQUENT = WINDOW / 64;

    private final Set<Long> troubled = new HashSet<>();
    private final Map<Long, Integer> counts = new HashMap<>();
    private boolean expectsPagesAtHome = true;
    private int missesAway;
    private int total;
    private long windowStart;

    boolean expectsPagesAtHome() {
        return expectsPagesAtHome;
    }

    /** Notes a miss of a page that was there, but not at home. Returns whether to translate again, for any frame. */
    boolean recordAway() {
        expectsPagesAtHome = ++missesAway < MOST_MISSES_AWAY;
        return !expectsPagesAtHome;
    }

    boolean isTroubled(long pc) {
        return troubled.contains(pc);
    }

    /** Returns whether the region should be translated again. */
    boolean record(long pc, long instructionCount) {
        if (total++ == 0) {
            windowStart = instructionCount;
        }
        counts.put(pc, counts.getOrDefault(pc, 0) + 1);
        if (total < WINDOW) {
            return false;
        }
        boolean changed = false;
        if (instructionCount - windowStart < WINDOW * TOLERABLE_INTERVAL) {
            for (Map.Entry<Long, Integer> site : counts.entrySet()) {
                changed |= site.getValue() >= FREQUENT && troubled.add(site.getKey());
            }
        }
        counts.clear();
        total = 0;
        return changed;
    }
}
