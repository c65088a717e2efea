package axp.executive.rtl.decc.stdlib;

import axp.cpu.memory.Access;
import axp.executive.frames.Signals;
import axp.executive.process.GuestThread;
import axp.executive.rtl.Routine;
import axp.executive.status.Status;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;

/** qsort and bsearch. */
public final class Sorting {
    // What the host is asked to hold of one array.
    private static final long LARGEST = 1 << 28;
    private static final int MOST_ELEMENTS = 1 << 24;

    private Sorting() {}

    /** A merge sort of indexes, which calls the guest least and survives an inconsistent comparison. */
    @Routine("DECC$QSORT")
    static void qsort(GuestThread caller, long base, int count, int size, long compare) {
        long bytes = Integer.toUnsignedLong(count) * Integer.toUnsignedLong(size);
        if (bytes == 0) {
            return;
        }
        caller.memory().require(base, bytes, Access.WRITE);
        if (bytes < 0 || bytes > LARGEST || count > MOST_ELEMENTS) {
            throw Signals.stop(caller, Status.INSFMEM.value());
        }
        int[] order = new int[count];
        Arrays.setAll(order, index -> index);
        sort(
                order.clone(),
                order,
                0,
                count,
                (a, b) -> (int) caller.call(compare, base + (long) a * size, base + (long) b * size)
                        .integer());
        byte[] unsorted = caller.memory().readBytes(base, (int) bytes);
        for (int i = 0; i < count; i++) {
            caller.memory().write(base + (long) i * size, unsorted, order[i] * size, size);
        }
    }

    @Routine("DECC$BSEARCH")
    static long bsearch(GuestThread caller, long key, long base, int count, int size, long compare) {
        long low = 0;
        long high = Integer.toUnsignedLong(count);
        while (low < high) {
            long middle = (low + high) / 2;
            int order = (int) caller.call(compare, key, base + middle * size).integer();
            if (order == 0) {
                return base + middle * size;
            } else if (order < 0) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return 0;
    }

    /** Both arrays start with the same contents in the range. */
    private static void sort(int[] from, int[] to, int start, int end, IntBinaryOperator compare) {
        if (end - start < 2) {
            return;
        }
        int middle = (start + end) >>> 1;
        sort(to, from, start, middle, compare);
        sort(to, from, middle, end, compare);
        int left = start;
        int right = middle;
        for (int i = start; i < end; i++) {
            boolean takesLeft = right == end || (left < middle && compare.applyAsInt(from[left], from[right]) <= 0);
            to[i] = takesLeft ? from[left++] : from[right++];
        }
    }
}
