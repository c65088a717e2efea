package axp.cpu.arithmetic;

import static axp.cpu.arithmetic.FloatBits.FRACTION;
import static axp.cpu.arithmetic.FloatBits.FRACTION_WIDTH;
import static axp.cpu.arithmetic.FloatBits.MAGNITUDE;
import static axp.cpu.arithmetic.FloatBits.exponent;
import static axp.cpu.arithmetic.FloatBits.truth;
import static axp.cpu.arithmetic.IeeeArithmetic.execute;
import static axp.cpu.arithmetic.IeeeFormat.S;
import static axp.cpu.arithmetic.IeeeFormat.T;
import static java.lang.Double.doubleToRawLongBits;
import static java.lang.Double.longBitsToDouble;

/**
 * The IEEE S and T instructions. Each computes on the host, and keeps that result if it can see cheaply that nothing
 * exceptional happened; otherwise {@link IeeeArithmetic} starts again. An infinite or NaN operand mostly needs no test,
 * because it shows in the result.
 */
public final class IeeeOps {
    private IeeeOps() {}

    public static long adds(long a, long b, int function, Fpcr fpcr) {
        float sum = single(a) + single(b);
        if (areSingle(a, b) && (isOrdinary(sum) || sum == 0) && fpcr.roundsLikeHost(function)) {
            return doubleToRawLongBits(sum);
        }
        return execute(Operation.ADD, S, S, a, b, function, fpcr);
    }

    public static long subs(long a, long b, int function, Fpcr fpcr) {
        float difference = single(a) - single(b);
        if (areSingle(a, b) && (isOrdinary(difference) || difference == 0) && fpcr.roundsLikeHost(function)) {
            return doubleToRawLongBits(difference);
        }
        return execute(Operation.SUBTRACT, S, S, a, b, function, fpcr);
    }

    public static long muls(long a, long b, int function, Fpcr fpcr) {
        float product = single(a) * single(b);
        if (areSingle(a, b) && (isOrdinary(product) || isZeroProduct(product, a, b)) && fpcr.roundsLikeHost(function)) {
            return doubleToRawLongBits(product);
        }
        return execute(Operation.MULTIPLY, S, S, a, b, function, fpcr);
    }

    public static long divs(long a, long b, int function, Fpcr fpcr) {
        float quotient = single(a) / single(b);
        if (areSingle(a, b) && (isOrdinary(quotient) || isZeroQuotient(a, b)) && fpcr.roundsLikeHost(function)) {
            return doubleToRawLongBits(quotient);
        }
        return execute(Operation.DIVIDE, S, S, a, b, function, fpcr);
    }

    public static long sqrts(long b, int function, Fpcr fpcr) {
        float root = (float) Math.sqrt(single(b));
        if (isSingle(b) && root <= Float.MAX_VALUE && fpcr.roundsLikeHost(function)) {
            return doubleToRawLongBits(root);
        }
        return execute(Operation.SQUARE_ROOT, S, S, 0, b, function, fpcr);
    }

    public static long addt(long a, long b, int function, Fpcr fpcr) {
        double sum = longBitsToDouble(a) + longBitsToDouble(b);
        if (isCompleted(sum, function, fpcr)) {
            return doubleToRawLongBits(sum);
        }
        if (neitherTiny(a, b) && (isOrdinary(sum) || sum == 0) && fpcr.roundsLikeHost(function)) {
            return doubleToRawLongBits(sum);
        }
        return execute(Operation.ADD, T, T, a, b, function, fpcr);
    }

    public static long subt(long a, long b, int function, Fpcr fpcr) {
        double difference = longBitsToDouble(a) - longBitsToDouble(b);
        if (isCompleted(difference, function, fpcr)) {
            return doubleToRawLongBits(difference);
        }
        if (neitherTiny(a, b) && (isOrdinary(difference) || difference == 0) && fpcr.roundsLikeHost(function)) {
            return doubleToRawLongBits(difference);
        }
        return execute(Operation.SUBTRACT, T, T, a, b, function, fpcr);
    }

    public static long mult(long a, long b, int function, Fpcr fpcr) {
        double product = longBitsToDouble(a) * longBitsToDouble(b);
        if (isCompleted(product, function, fpcr)) {
            return doubleToRawLongBits(product);
        }
        if (neitherTiny(a, b)
                && (isOrdinary(product) || isZeroProduct(product, a, b))
                && fpcr.roundsLikeHost(function)) {
            return doubleToRawLongBits(product);
        }
        return execute(Operation.MULTIPLY, T, T, a, b, function, fpcr);
    }

    public static long divt(long a, long b, int function, Fpcr fpcr) {
        double quotient = longBitsToDouble(a) / longBitsToDouble(b);
        if (isCompleted(quotient, function, fpcr)) {
            return doubleToRawLongBits(quotient);
        }
        if (neitherTiny(a, b) && (isOrdinary(quotient) || isZeroQuotient(a, b))) {
            if (fpcr.roundsLikeHost(function)) {
                return doubleToRawLongBits(quotient);
            }
            // Alpha has no integer division, and this is what libraries use instead.
            if ((function & Qualifiers.ROUNDING) == Qualifiers.CHOPPED && fpcr.ignoresInexact(function)) {
                return quotient == 0 ? doubleToRawLongBits(quotient) : chop(doubleToRawLongBits(quotient), a, b);
            }
        }
        return execute(Operation.DIVIDE, T, T, a, b, function, fpcr);
    }

    public static long sqrtt(long b, int function, Fpcr fpcr) {
        double root = Math.sqrt(longBitsToDouble(b));
        if (notTiny(b) && root <= Double.MAX_VALUE && fpcr.roundsLikeHost(function)) {
            return doubleToRawLongBits(root);
        }
        return execute(Operation.SQUARE_ROOT, T, T, 0, b, function, fpcr);
    }

    public static long cmptun(long a, long b, int function, Fpcr fpcr) {
        return areComparable(a, b) ? 0 : execute(Operation.UNORDERED, T, T, a, b, function, fpcr);
    }

    public static long cmpteq(long a, long b, int function, Fpcr fpcr) {
        if (areComparable(a, b)) {
            return truth(longBitsToDouble(a) == longBitsToDouble(b));
        }
        return execute(Operation.EQUAL, T, T, a, b, function, fpcr);
    }

    public static long cmptlt(long a, long b, int function, Fpcr fpcr) {
        if (areComparable(a, b)) {
            return truth(longBitsToDouble(a) < longBitsToDouble(b));
        }
        return execute(Operation.LESS, T, T, a, b, function, fpcr);
    }

    public static long cmptle(long a, long b, int function, Fpcr fpcr) {
        if (areComparable(a, b)) {
            return truth(longBitsToDouble(a) <= longBitsToDouble(b));
        }
        return execute(Operation.LESS_OR_EQUAL, T, T, a, b, function, fpcr);
    }

    public static long cvtts(long b, int function, Fpcr fpcr) {
        float rounded = single(b);
        if ((isOrdinary(rounded) || b << 1 == 0) && fpcr.roundsLikeHost(function)) {
            return doubleToRawLongBits(rounded);
        }
        return execute(Operation.CONVERT, T, S, 0, b, function, fpcr);
    }

    public static long cvtst(long b, int function, Fpcr fpcr) {
        if (isSingle(b) && (isOrdinary(single(b)) || b << 1 == 0)) {
            return b;
        }
        return execute(Operation.CONVERT, S, T, 0, b, function, fpcr);
    }

    public static long cvttq(long b, int function, Fpcr fpcr) {
        double value = longBitsToDouble(b);
        if (notTiny(b) && Math.abs(value) < 0x1p63 && fpcr.ignoresInexact(function)) {
            int rounding = function & Qualifiers.ROUNDING;
            if (rounding == Qualifiers.CHOPPED) {
                return (long) value;
            }
            if (rounding == Qualifiers.MINUS) {
                return (long) Math.floor(value);
            }
            if (fpcr.roundsLikeHost(function)) {
                return (long) Math.rint(value);
            }
        }
        return execute(Operation.TO_INTEGER, T, T, 0, b, function, fpcr);
    }

    public static long cvtqs(long b, int function, Fpcr fpcr) {
        if (fpcr.roundsLikeHost(function)) {
            return doubleToRawLongBits((float) b);
        }
        return execute(Operation.FROM_INTEGER, S, S, 0, b, function, fpcr);
    }

    public static long cvtqt(long b, int function, Fpcr fpcr) {
        if (fpcr.roundsLikeHost(function) || FloatBits.fitsDouble(b)) {
            return doubleToRawLongBits((double) b);
        }
        return execute(Operation.FROM_INTEGER, T, T, 0, b, function, fpcr);
    }

    /**
     * Steps a quotient back if the host rounded it away from zero, which leaves a negative remainder. The remainder is
     * smaller than the divisor, so the low 64 bits of the products are enough to find it.
     */
    private static long chop(long quotient, long a, long b) {
        int shift = exponent(a) - exponent(b) - exponent(quotient) + Double.MAX_EXPONENT + FRACTION_WIDTH;
        long remainder = (significand(a) << shift) - significand(quotient) * significand(b);
        return quotient + (remainder >> 63);
    }

    private static long significand(long normal) {
        return (normal & FRACTION) | (FRACTION + 1);
    }

    private static float single(long bits) {
        return (float) longBitsToDouble(bits);
    }

    /** The cheapest test, which serves code built for full IEEE behaviour: the operands do not matter to it. */
    private static boolean isCompleted(double result, int function, Fpcr fpcr) {
        long exponent = doubleToRawLongBits(result) >>> FRACTION_WIDTH;
        // Adding one takes the highest exponent to 0, the lowest to 1 and that of the least normal number to 2.
        return (function & (Qualifiers.SOFTWARE | Qualifiers.INEXACT | Qualifiers.NORMAL))
                        == (Qualifiers.SOFTWARE | Qualifiers.NORMAL)
                && fpcr.isPlain()
                && (exponent + 1 & 0x7FC) != 0;
    }

    /** Fails for NaNs and S denormals, which look like T denormals in a register. */
    private static boolean isSingle(long bits) {
        return single(bits) == longBitsToDouble(bits);
    }

    private static boolean areSingle(long a, long b) {
        return isSingle(a) && isSingle(b);
    }

    /** Fails for denormals and the smallest normal. Zero wraps round, and so passes without a branch of its own. */
    private static boolean notTiny(long bits) {
        return ((bits & MAGNITUDE) - 1) >>> FRACTION_WIDTH != 0;
    }

    private static boolean neitherTiny(long a, long b) {
        return notTiny(a) && notTiny(b);
    }

    private static boolean areComparable(long a, long b) {
        return neitherTiny(a, b) && !IeeeFormat.isNaN(a) && !IeeeFormat.isNaN(b);
    }

    /** The smallest normal is left out, as it may be an underflow that was rounded up. */
    private static boolean isOrdinary(float result) {
        float magnitude = Math.abs(result);
        return magnitude > Float.MIN_NORMAL && magnitude <= Float.MAX_VALUE;
    }

    private static boolean isOrdinary(double result) {
        double magnitude = Math.abs(result);
        return magnitude > Double.MIN_NORMAL && magnitude <= Double.MAX_VALUE;
    }

    private static boolean isZeroProduct(double product, long a, long b) {
        return product == 0 && (a << 1 == 0 || b << 1 == 0);
    }

    private static boolean isZeroQuotient(long a, long b) {
        return a << 1 == 0 && isOrdinary(longBitsToDouble(b));
    }
}
