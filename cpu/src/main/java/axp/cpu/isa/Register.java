package axp.cpu.isa;

/**
 * Register numbers. Both files share one numbering, R0 to R31 and then F0 to F31, so that an engine needs one array.
 * Results for R31 and F31 go to {@link #SINK}, which nothing reads; that keeps the two zero without a test.
 */
public final class Register {
    /** The result of a call. */
    public static final int R0 = 0;

    public static final int R1 = 1;
    /** The first of six argument registers. */
    public static final int A0 = 16;

    public static final int A1 = 17;
    public static final int A2 = 18;
    public static final int A3 = 19;
    public static final int A4 = 20;
    public static final int A5 = 21;
    /** Argument information: the count is in the low byte. */
    public static final int AI = 25;
    /** Return address. */
    public static final int RA = 26;
    /** Procedure value. */
    public static final int PV = 27;

    public static final int FP = 29;
    public static final int SP = 30;
    public static final int ZERO = 31;
    public static final int F0 = 32;
    public static final int FLOAT_ZERO = 63;
    public static final int SINK = 64;
    public static final int COUNT = 65;

    private Register() {}

    public static boolean isZero(int register) {
        return register == ZERO || register == FLOAT_ZERO;
    }
}
