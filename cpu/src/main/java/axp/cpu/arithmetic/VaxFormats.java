package axp.cpu.arithmetic;

/**
 * Converts between Java doubles and VAX values: F and G as in a register, D as in memory. A dirty zero is zero, and so
 * is a value too small for its VAX format. A reserved operand, a NaN, an infinity or a value too large throws
 * {@link ArithmeticTrap}.
 */
public final class VaxFormats {
    private static final int FUNCTION = Qualifiers.SOFTWARE | Qualifiers.NORMAL;

    private VaxFormats() {}

    public static long toF(double value) {
        return encode(value, VaxFormat.F);
    }

    public static long toG(double value) {
        return encode(value, VaxFormat.G);
    }

    public static long toD(double value) {
        return FloatMoves.stg(encode(value, VaxFormat.D));
    }

    public static double fromF(long register) {
        return decode(register, VaxFormat.F);
    }

    public static double fromG(long register) {
        return decode(register, VaxFormat.G);
    }

    /** Rounds as CVTDG does. */
    public static double fromD(long memory) {
        return decode(FloatMoves.ldg(memory), VaxFormat.D);
    }

    private static long encode(double value, VaxFormat format) {
        if (!Double.isFinite(value)) {
            int exception = Double.isNaN(value) ? ArithmeticTrap.INVALID : ArithmeticTrap.OVERFLOW;
            throw new ArithmeticTrap(exception | ArithmeticTrap.SOFTWARE_COMPLETION, 0);
        }
        return VaxArithmetic.round(IeeeFormat.T.unpack(Double.doubleToRawLongBits(value)), format, FUNCTION);
    }

    private static double decode(long bits, VaxFormat format) {
        Unpacked value = VaxArithmetic.operand(bits, format, FUNCTION)
                .round(IeeeFormat.T.precision, Rounding.HALF_AWAY_FROM_ZERO);
        double magnitude = Math.scalb((double) value.significand(), value.scale());
        return value.negative() ? -magnitude : magnitude;
    }
}
