package axp.executive.rtl;

import axp.cpu.memory.Page;
import axp.executive.memory.GuestMemory;
import java.util.Arrays;

/** Copies and fills guest memory of any length, a piece at a time. Lengths are unsigned. */
public final class Blocks {
    private static final int PIECE = Page.SIZE;

    private Blocks() {}

    /** The two may overlap. */
    public static void move(GuestMemory memory, long to, long from, long length) {
        byte[] piece = new byte[pieceOf(length)];
        boolean backwards = piece.length != length && Long.compareUnsigned(to - from, length) < 0;
        for (long left = length; left != 0; ) {
            int count = pieceOf(left);
            long offset = backwards ? left - count : length - left;
            memory.read(from + offset, piece, 0, count);
            memory.write(to + offset, piece, 0, count);
            left -= count;
        }
    }

    public static void fill(GuestMemory memory, long address, long length, int value) {
        byte[] piece = new byte[pieceOf(length)];
        Arrays.fill(piece, (byte) value);
        for (long left = length; left != 0; left -= pieceOf(left)) {
            memory.write(address + length - left, piece, 0, pieceOf(left));
        }
    }

    private static int pieceOf(long length) {
        return Long.compareUnsigned(length, PIECE) < 0 ? (int) length : PIECE;
    }
}
