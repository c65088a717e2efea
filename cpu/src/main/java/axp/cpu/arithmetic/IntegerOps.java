package axp.cpu.arithmetic;

/** Integer arithmetic, logic and shifts. Longword results are sign-extended; shift counts are taken modulo 64. */
public final class IntegerOps {
    /** BWX, FIX, CIX and MVI, precise arithmetic traps, and prefetch with intent to modify: an EV67. */
    private static final long FEATURES = 0x1307;

    private static final long EV6_FAMILY = 2;

    private IntegerOps() {}

    public static long addl(long a, long b) {
        return (int) (a + b);
    }

    public static long s4addl(long a, long b) {
        return (int) (4 * a + b);
    }

    public static long s8addl(long a, long b) {
        return (int) (8 * a + b);
    }

    public static long subl(long a, long b) {
        return (int) (a - b);
    }

    public static long s4subl(long a, long b) {
        return (int) (4 * a - b);
    }

    public static long s8subl(long a, long b) {
        return (int) (8 * a - b);
    }

    public static long mull(long a, long b) {
        return (int) (a * b);
    }

    public static long addq(long a, long b) {
        return a + b;
    }

    public static long s4addq(long a, long b) {
        return 4 * a + b;
    }

    public static long s8addq(long a, long b) {
        return 8 * a + b;
    }

    public static long subq(long a, long b) {
        return a - b;
    }

    public static long s4subq(long a, long b) {
        return 4 * a - b;
    }

    public static long s8subq(long a, long b) {
        return 8 * a - b;
    }

    public static long mulq(long a, long b) {
        return a * b;
    }

    /** Read as unsigned, a negative factor is 2^64 greater, which adds the other factor to the high half. */
    public static long umulh(long a, long b) {
        return Math.multiplyHigh(a, b) + (a >> 63 & b) + (b >> 63 & a);
    }

    public static long addlV(long a, long b) {
        return checkedLongword((long) (int) a + (int) b);
    }

    public static long sublV(long a, long b) {
        return checkedLongword((long) (int) a - (int) b);
    }

    public static long mullV(long a, long b) {
        return checkedLongword((long) (int) a * (int) b);
    }

    public static long addqV(long a, long b) {
        long sum = a + b;
        return checked(sum, ((a ^ sum) & (b ^ sum)) < 0);
    }

    public static long subqV(long a, long b) {
        long difference = a - b;
        return checked(difference, ((a ^ b) & (a ^ difference)) < 0);
    }

    public static long mulqV(long a, long b) {
        long product = a * b;
        return checked(product, Math.multiplyHigh(a, b) != product >> 63);
    }

    // The compares do not branch. A guest that wants a truth value, not a branch, often cannot predict it.

    public static long cmpeq(long a, long b) {
        return ((a ^ b) - 1 & ~(a ^ b)) >>> 63;
    }

    /** The sign of the difference, unless that overflowed. */
    public static long cmplt(long a, long b) {
        return ((a - b) ^ ((a ^ b) & ((a - b) ^ a))) >>> 63;
    }

    public static long cmple(long a, long b) {
        return cmplt(b, a) ^ 1;
    }

    /** The borrow out of the top bit. */
    public static long cmpult(long a, long b) {
        return ((~a & b) | (~(~b & a) & (a - b))) >>> 63;
    }

    public static long cmpule(long a, long b) {
        return cmpult(b, a) ^ 1;
    }

    public static long and(long a, long b) {
        return a & b;
    }

    public static long bic(long a, long b) {
        return a & ~b;
    }

    public static long bis(long a, long b) {
        return a | b;
    }

    public static long ornot(long a, long b) {
        return a | ~b;
    }

    public static long xor(long a, long b) {
        return a ^ b;
    }

    public static long eqv(long a, long b) {
        return a ^ ~b;
    }

    public static long sll(long a, long b) {
        return a << b;
    }

    public static long srl(long a, long b) {
        return a >>> b;
    }

    public static long sra(long a, long b) {
        return a >> b;
    }

    public static long ctpop(long b) {
        return Long.bitCount(b);
    }

    public static long ctlz(long b) {
        return Long.numberOfLeadingZeros(b);
    }

    public static long cttz(long b) {
        return Long.numberOfTrailingZeros(b);
    }

    /** Clears the bits of the features that are present. */
    public static long amask(long b) {
        return b & ~FEATURES;
    }

    public static long implver() {
        return EV6_FAMILY;
    }

    private static long checkedLongword(long exact) {
        long longword = (int) exact;
        return checked(longword, longword != exact);
    }

    private static long checked(long result, boolean overflowed) {
        if (overflowed) {
            throw new ArithmeticTrap(ArithmeticTrap.INTEGER_OVERFLOW, result);
        }
        return result;
    }
}
