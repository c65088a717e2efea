package axp.cpu.memory;

import static axp.cpu.memory.NativeBlock.RAW;

/**
 * The fast front of the translation buffer: the pages that one mode of one address space may read, and those it may
 * write, with every check already made. A hit is one compare and an add.
 *
 * <p>Each half is direct-mapped. An entry is a tag, the address of the page's last byte, and what to add to a virtual
 * address to get a host address. An access picks its entry by its first byte and compares by its last, so one that
 * runs over the end of a page misses. The table lies outside the heap so that indexing it needs no bounds check.
 */
public final class HitTable {
    private static final int ENTRIES = 1 << 15;
    private static final int ENTRY_SHIFT = 4;
    private static final long ENTRY_OFFSETS = (long) (ENTRIES - 1) << ENTRY_SHIFT;
    private static final int ADDEND = Long.BYTES;
    private static final long EMPTY = 0;
    /** The low bit of a tag, which is cleared if the page is not in its home frame. */
    private static final long AT_HOME = 1;

    private static final int MOST_FILLS_LISTED = 4096;

    /** The distance from the read half to the write half. */
    public static final long WRITE_HALF = (long) ENTRIES << ENTRY_SHIFT;

    /** Tells translated code to let the interpreter do the access. */
    @SuppressWarnings("StaticAssignmentOfThrowable") // It is immutable and has no stack trace.
    private static final MemoryFault MISS = new MemoryFault(MemoryFault.Kind.TRANSLATION_NOT_VALID, Access.READ, 0);

    private final NativeBlock block = new NativeBlock(2 * WRITE_HALF);
    private final long base = block.address();

    /** The pages filled since the last clearing, while they are few enough to be quicker to clear one by one. */
    private final long[] fills = new long[MOST_FILLS_LISTED];

    private int fillCount = MOST_FILLS_LISTED;

    HitTable() {
        clear();
    }

    /**
     * The host address of the bytes from {@code address} to {@code address + last}, for translated code.
     *
     * @throws MemoryFault if they are not all in one page that the half holds; the fault itself says nothing
     */
    public static long hostAddress(long half, long address, long last) {
        long entry = half + (address >>> (Page.SHIFT - ENTRY_SHIFT) & ENTRY_OFFSETS);
        if ((RAW.getLong(null, entry) | AT_HOME) != (address + last | Page.OFFSET_MASK)) {
            throw MISS;
        }
        return address + RAW.getLong(null, entry + ADDEND);
    }

    /**
     * As {@link #hostAddress}, but it also misses unless the page is in its {@linkplain PhysicalMemory#homeFrameOf home
     * frame}. The caller can then work the host address out, and the host need not wait for the table to use it.
     */
    public static void requireAtHome(long half, long address, long last) {
        if (RAW.getLong(null, half + (address >>> (Page.SHIFT - ENTRY_SHIFT) & ENTRY_OFFSETS))
                != (address + last | Page.OFFSET_MASK)) {
            throw MISS;
        }
    }

    /** As {@link #hostAddress}, but zero for a miss. */
    static long find(long half, long address, int width) {
        long entry = entryOf(half, address);
        return (RAW.getLong(null, entry) | AT_HOME) == tagOf(address + width - 1)
                ? address + RAW.getLong(null, entry + ADDEND)
                : 0;
    }

    /** The address of the read half. */
    long base() {
        return base;
    }

    /** Enters a page that may be read. Whatever the write half holds may be read as well. */
    void fill(long page, long hostPage, boolean writable, boolean atHome) {
        long tag = atHome ? tagOf(page) : tagOf(page) & ~AT_HOME;
        set(entryOf(base, page), tag, hostPage - page);
        if (writable) {
            set(entryOf(base + WRITE_HALF, page), tag, hostPage - page);
        }
        if (fillCount < MOST_FILLS_LISTED) {
            fills[fillCount++] = page;
        }
    }

    boolean isEmpty() {
        return fillCount == 0;
    }

    void remove(long address) {
        RAW.putLong(null, entryOf(base, address), EMPTY);
        RAW.putLong(null, entryOf(base + WRITE_HALF, address), EMPTY);
    }

    void clear() {
        if (fillCount == MOST_FILLS_LISTED) {
            RAW.setMemory(base, 2 * WRITE_HALF, (byte) EMPTY);
        } else {
            for (int i = 0; i < fillCount; i++) {
                remove(fills[i]);
            }
        }
        fillCount = 0;
    }

    void release() {
        block.close();
    }

    private static void set(long entry, long tag, long addend) {
        RAW.putLong(null, entry, tag);
        RAW.putLong(null, entry + ADDEND, addend);
    }

    private static long entryOf(long half, long address) {
        return half + (address >>> (Page.SHIFT - ENTRY_SHIFT) & ENTRY_OFFSETS);
    }

    private static long tagOf(long address) {
        return address | Page.OFFSET_MASK;
    }
}
