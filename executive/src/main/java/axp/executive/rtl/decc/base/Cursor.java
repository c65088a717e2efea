package axp.executive.rtl.decc.base;

import axp.cpu.memory.Page;
import axp.executive.memory.GuestMemory;

/** Reads a string of unknown length. It fetches a little ahead, but never from a page that it has not reached. */
public final class Cursor {
    private static final int PIECE = 64;

    private final GuestMemory memory;
    private final Unit unit;
    private final byte[] piece = new byte[PIECE];
    private long pieceEnd;
    private int next;
    private int limit;

    public Cursor(GuestMemory memory, long address, Unit unit) {
        this.memory = memory;
        this.pieceEnd = address;
        this.unit = unit;
    }

    /** A byte is unsigned. */
    public int next() {
        return unit == Unit.BYTE ? nextByte() : nextByte() | nextByte() << 8 | nextByte() << 16 | nextByte() << 24;
    }

    private int nextByte() {
        if (next == limit) {
            fetch();
        }
        return piece[next++] & 0xFF;
    }

    private void fetch() {
        next = 0;
        limit = Math.min(PIECE, Page.SIZE - Page.offset(pieceEnd));
        memory.read(pieceEnd, piece, 0, limit);
        pieceEnd += limit;
    }
}
