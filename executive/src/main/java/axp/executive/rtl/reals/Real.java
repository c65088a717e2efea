package axp.executive.rtl.reals;

import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * A floating-point value of any format, exactly.
 *
 * @param magnitude zero unless it is finite
 */
public record Real(Kind kind, boolean negative, BigDecimal magnitude) {
    public enum Kind {
        FINITE,
        INFINITE,
        NAN
    }

    public static Real finite(boolean negative, BigDecimal magnitude) {
        return new Real(Kind.FINITE, negative, magnitude);
    }

    /** A significand times a power of two. */
    static Real binary(boolean negative, BigInteger significand, int exponent) {
        return finite(
                negative,
                exponent >= 0
                        ? new BigDecimal(significand.shiftLeft(exponent))
                        : new BigDecimal(
                                significand.multiply(BigInteger.valueOf(5).pow(-exponent)), -exponent));
    }

    public static Real special(Kind kind, boolean negative) {
        return new Real(kind, negative, BigDecimal.ZERO);
    }
}
