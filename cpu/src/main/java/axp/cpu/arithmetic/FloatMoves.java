package axp.cpu.arithmetic;

import static axp.cpu.arithmetic.FloatBits.EXPONENT;
import static axp.cpu.arithmetic.FloatBits.SIGN;
import static axp.cpu.arithmetic.FloatBits.SINGLE_PADDING;

/** The floating-point instructions that rearrange bits without doing arithmetic, and the memory formats. */
public final class FloatMoves {
    /** The exponent of an S value in memory, or of an F value with its words swapped. */
    private static final int SINGLE_EXPONENT = 0x7F80_0000;

    private static final int LOW_30_BITS = 0x3FFF_FFFF;
    /** The three exponent bits that a register has and a 32-bit value lacks. */
    private static final long EXPONENT_FILL = 7L << 59;

    private static final long EVEN_WORDS = 0x0000_FFFF_0000_FFFFL;

    private FloatMoves() {}

    public static long cpys(long a, long b) {
        return (a & SIGN) | (b & ~SIGN);
    }

    public static long cpysn(long a, long b) {
        return cpys(~a, b);
    }

    public static long cpyse(long a, long b) {
        return (a & (SIGN | EXPONENT)) | (b & ~(SIGN | EXPONENT));
    }

    public static long cvtlq(long b) {
        return sts(b);
    }

    public static long cvtql(long b, int function, Fpcr fpcr) {
        long result = spread((int) b);
        int summary = b == (int) b ? 0 : fpcr.signal(ArithmeticTrap.INTEGER_OVERFLOW, function);
        if (summary != 0) {
            throw new ArithmeticTrap(summary, result);
        }
        return result;
    }

    public static long itofs(long a) {
        return lds((int) a);
    }

    /** Unlike LDF, this does not swap words. */
    public static long itoff(long a) {
        return widen((int) a);
    }

    public static long itoft(long a) {
        return a;
    }

    public static long ftois(long a) {
        return sts(a);
    }

    public static long ftoit(long a) {
        return a;
    }

    public static long lds(int memory) {
        return (memory & SINGLE_EXPONENT) == SINGLE_EXPONENT ? spread(memory) | EXPONENT_FILL : widen(memory);
    }

    public static long ldf(int memory) {
        return widen(Integer.rotateLeft(memory, 16));
    }

    /** Reverses the four words. Also loads D values. */
    public static long ldg(long memory) {
        long halves = Long.rotateLeft(memory, 32);
        return (halves & EVEN_WORDS) << 16 | (halves >>> 16 & EVEN_WORDS);
    }

    public static int sts(long f) {
        return ((int) (f >>> 32) & ~LOW_30_BITS) | ((int) (f >>> SINGLE_PADDING) & LOW_30_BITS);
    }

    public static int stf(long f) {
        return Integer.rotateLeft(sts(f), 16);
    }

    public static long stg(long f) {
        return ldg(f);
    }

    /** Negative, zero or positive, as FBxx and FCMOVxx see the register: minus zero is zero. */
    public static long sign(long f) {
        return f == SIGN ? 0 : f;
    }

    /** Puts the 32 bits where STS takes them from. */
    private static long spread(int bits) {
        return (long) (bits & ~LOW_30_BITS) << 32 | (long) (bits & LOW_30_BITS) << SINGLE_PADDING;
    }

    /** Rebiases the exponent for 11 bits, unless it is zero: the new bits are the inverse of its top bit. */
    private static long widen(int bits) {
        long spread = spread(bits);
        return (bits & SINGLE_EXPONENT) == 0 ? spread : spread | (~spread << 1 >> 63 & EXPONENT_FILL);
    }
}
