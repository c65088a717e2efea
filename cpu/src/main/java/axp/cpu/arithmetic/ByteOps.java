package axp.cpu.arithmetic;

/**
 * Instructions that pick, place and clear bytes within a register. The low three bits of {@code b} are a byte
 * position; Java takes shift counts modulo 64, so {@code b << 3} needs no mask.
 */
public final class ByteOps {
    private static final long BYTE = 0xFF;
    private static final long WORD = 0xFFFF;
    private static final long LONGWORD = 0xFFFF_FFFFL;
    private static final long QUADWORD = -1;
    private static final long LOW_BITS = 0x0101_0101_0101_0101L;
    private static final long HIGH_BITS = 0x8080_8080_8080_8080L;

    private ByteOps() {}

    public static long extbl(long a, long b) {
        return a >>> (b << 3) & BYTE;
    }

    public static long extwl(long a, long b) {
        return a >>> (b << 3) & WORD;
    }

    public static long extll(long a, long b) {
        return a >>> (b << 3) & LONGWORD;
    }

    public static long extql(long a, long b) {
        return a >>> (b << 3);
    }

    public static long extwh(long a, long b) {
        return a << -(b << 3) & WORD;
    }

    public static long extlh(long a, long b) {
        return a << -(b << 3) & LONGWORD;
    }

    public static long extqh(long a, long b) {
        return a << -(b << 3);
    }

    public static long insbl(long a, long b) {
        return (a & BYTE) << (b << 3);
    }

    public static long inswl(long a, long b) {
        return (a & WORD) << (b << 3);
    }

    public static long insll(long a, long b) {
        return (a & LONGWORD) << (b << 3);
    }

    public static long insql(long a, long b) {
        return a << (b << 3);
    }

    public static long inswh(long a, long b) {
        return overflowOf(a & WORD, b);
    }

    public static long inslh(long a, long b) {
        return overflowOf(a & LONGWORD, b);
    }

    public static long insqh(long a, long b) {
        return overflowOf(a, b);
    }

    public static long mskbl(long a, long b) {
        return a & ~(BYTE << (b << 3));
    }

    public static long mskwl(long a, long b) {
        return a & ~(WORD << (b << 3));
    }

    public static long mskll(long a, long b) {
        return a & ~(LONGWORD << (b << 3));
    }

    public static long mskql(long a, long b) {
        return a & ~(QUADWORD << (b << 3));
    }

    public static long mskwh(long a, long b) {
        return a & ~overflowOf(WORD, b);
    }

    public static long msklh(long a, long b) {
        return a & ~overflowOf(LONGWORD, b);
    }

    public static long mskqh(long a, long b) {
        return a & ~overflowOf(QUADWORD, b);
    }

    public static long zap(long a, long b) {
        return a & ~byteMask(b);
    }

    public static long zapnot(long a, long b) {
        return a & byteMask(b);
    }

    public static long sextb(long b) {
        return (byte) b;
    }

    public static long sextw(long b) {
        return (short) b;
    }

    /** Bit i is set if byte i of {@code a} is at least byte i of {@code b}, unsigned. */
    public static long cmpbge(long a, long b) {
        // With its top bit set, no byte borrows from the next, and that bit survives if the low seven are no less.
        long lowSevenNoLess = (a | HIGH_BITS) - (b & ~HIGH_BITS);
        long noLess = ((a & ~b) | (~(a ^ b) & lowSevenNoLess)) & HIGH_BITS;
        // The product gathers the eight top bits in the top byte.
        return (noLess * 0x0002_0408_1020_4081L) >>> 56;
    }

    /** Widens each of the low eight bits to a byte. */
    public static long byteMask(long bits) {
        // Copy the bits to every byte, keep bit i of byte i, and carry it up to that byte's top.
        long ownBit = (bits & BYTE) * LOW_BITS & 0x8040_2010_0804_0201L;
        return ((ownBit + ~HIGH_BITS) >>> 7 & LOW_BITS) * BYTE;
    }

    /** What shifts out of the top when a value is placed at a byte position. Two shifts, as one cannot reach 64. */
    private static long overflowOf(long value, long position) {
        return value >>> 1 >>> ~(position << 3);
    }
}
