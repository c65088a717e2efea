package axp.cpu.arithmetic;

/**
 * Thrown by an operation that traps. The instruction still writes {@link #result()}; the trap follows it. The
 * constants are the bits of the architected exception summary.
 */
public final class ArithmeticTrap extends RuntimeException {
    public static final int SOFTWARE_COMPLETION = 1;
    public static final int INVALID = 1 << 1;
    public static final int DIVISION_BY_ZERO = 1 << 2;
    public static final int OVERFLOW = 1 << 3;
    public static final int UNDERFLOW = 1 << 4;
    public static final int INEXACT = 1 << 5;
    public static final int INTEGER_OVERFLOW = 1 << 6;

    private static final long serialVersionUID = 1;

    private final int summary;
    private final long result;

    ArithmeticTrap(int summary, long result) {
        super(null, null, false, false);
        this.summary = summary;
        this.result = result;
    }

    public int summary() {
        return summary;
    }

    public long result() {
        return result;
    }
}
