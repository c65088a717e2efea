package axp.executive.rtl;

import axp.cpu.memory.Page;
import java.util.BitSet;

/** A page of the heap that is cut into small blocks of one size. It is a member of a list while it has room. */
final class Slab {
    final long start;
    final int blockSize;

    private final int capacity;
    private final BitSet used;
    private int count;
    private Slab previous;
    private Slab next;

    Slab(long start, int blockSize) {
        this.start = start;
        this.blockSize = blockSize;
        capacity = Page.SIZE / blockSize;
        used = new BitSet(capacity);
    }

    boolean isFull() {
        return count == capacity;
    }

    boolean isEmpty() {
        return count == 0;
    }

    boolean isAlone() {
        return previous == null && next == null;
    }

    long take() {
        int index = used.nextClearBit(0);
        used.set(index);
        count++;
        return start + (long) index * blockSize;
    }

    /** -1 if no block in use begins there. */
    long sizeOf(long address) {
        int offset = (int) (address - start);
        return offset % blockSize == 0 && used.get(offset / blockSize) ? blockSize : -1;
    }

    void giveBack(long address) {
        used.clear((int) (address - start) / blockSize);
        count--;
    }

    /** Returns the list's new head. */
    Slab join(Slab head) {
        next = head;
        if (head != null) {
            head.previous = this;
        }
        return this;
    }

    /** Returns the list's new head. */
    Slab leave(Slab head) {
        Slab newHead = previous == null ? next : head;
        if (previous != null) {
            previous.next = next;
        }
        if (next != null) {
            next.previous = previous;
        }
        previous = null;
        next = null;
        return newHead;
    }
}
