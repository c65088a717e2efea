package axp.cpu.arithmetic;

/** The motion video instructions, which treat a register as lanes of bytes or words. */
public final class MultimediaOps {
    private static final boolean SIGNED = true;
    private static final boolean UNSIGNED = false;
    private static final boolean MAX = true;
    private static final boolean MIN = false;

    private MultimediaOps() {}

    public static long minsb8(long a, long b) {
        return select(a, b, 8, SIGNED, MIN);
    }

    public static long minsw4(long a, long b) {
        return select(a, b, 16, SIGNED, MIN);
    }

    public static long minub8(long a, long b) {
        return select(a, b, 8, UNSIGNED, MIN);
    }

    public static long minuw4(long a, long b) {
        return select(a, b, 16, UNSIGNED, MIN);
    }

    public static long maxsb8(long a, long b) {
        return select(a, b, 8, SIGNED, MAX);
    }

    public static long maxsw4(long a, long b) {
        return select(a, b, 16, SIGNED, MAX);
    }

    public static long maxub8(long a, long b) {
        return select(a, b, 8, UNSIGNED, MAX);
    }

    public static long maxuw4(long a, long b) {
        return select(a, b, 16, UNSIGNED, MAX);
    }

    public static long pkwb(long b) {
        return moveBytes(b, 4, 16, 8);
    }

    public static long pklb(long b) {
        return moveBytes(b, 2, 32, 8);
    }

    public static long unpkbw(long b) {
        return moveBytes(b, 4, 8, 16);
    }

    public static long unpkbl(long b) {
        return moveBytes(b, 2, 8, 32);
    }

    /** Pixel error: the sum of the distances between corresponding bytes. */
    public static long perr(long a, long b) {
        long sum = 0;
        for (int shift = 0; shift < Long.SIZE; shift += Byte.SIZE) {
            sum += Math.abs((a >>> shift & 0xFF) - (b >>> shift & 0xFF));
        }
        return sum;
    }

    private static long select(long a, long b, int width, boolean signed, boolean greater) {
        long mask = (1L << width) - 1;
        // Flipping the sign bit puts signed lanes in unsigned order.
        long bias = signed ? 1L << (width - 1) : 0;
        long result = 0;
        for (int shift = 0; shift < Long.SIZE; shift += width) {
            long x = (a >>> shift & mask) ^ bias;
            long y = (b >>> shift & mask) ^ bias;
            result |= ((greater ? Math.max(x, y) : Math.min(x, y)) ^ bias) << shift;
        }
        return result;
    }

    private static long moveBytes(long value, int count, int fromStride, int toStride) {
        long result = 0;
        for (int i = 0; i < count; i++) {
            result |= (value >>> (i * fromStride) & 0xFF) << (i * toStride);
        }
        return result;
    }
}
