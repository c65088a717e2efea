package axp.cpu.arithmetic;

import static axp.cpu.arithmetic.FloatBits.EXPONENT;
import static axp.cpu.arithmetic.FloatBits.FRACTION;
import static axp.cpu.arithmetic.FloatBits.FRACTION_WIDTH;
import static axp.cpu.arithmetic.FloatBits.MAGNITUDE;
import static axp.cpu.arithmetic.FloatBits.SIGN;

/**
 * The IEEE formats, as they lie in a register. An S value there is the T value of the same number, unless it is
 * denormal: then its exponent field stays zero.
 */
enum IeeeFormat {
    S(24, 127),
    T(53, 1023);

    static final long INFINITY = EXPONENT;
    static final long QUIET = 1L << (FRACTION_WIDTH - 1);

    private static final int BIAS = 1023;

    final int precision;
    final int minExponent;
    final int maxExponent;

    IeeeFormat(int precision, int maxExponent) {
        this.precision = precision;
        this.minExponent = 1 - maxExponent;
        this.maxExponent = maxExponent;
    }

    static boolean isZero(long bits) {
        return bits << 1 == 0;
    }

    static boolean isDenormal(long bits) {
        return (bits & EXPONENT) == 0 && !isZero(bits);
    }

    static boolean isInfinite(long bits) {
        return (bits & MAGNITUDE) == INFINITY;
    }

    static boolean isNaN(long bits) {
        return (bits & MAGNITUDE) > INFINITY;
    }

    static boolean isSignaling(long bits) {
        return isNaN(bits) && (bits & QUIET) == 0;
    }

    /** Ignores the register bits that this format does not have. */
    long read(long register) {
        return this == S ? FloatMoves.lds(FloatMoves.sts(register)) : register;
    }

    /** Clears the fraction bits that this format does not have. */
    long truncate(long bits) {
        return bits >>> padding() << padding();
    }

    long largest() {
        return truncate((long) (maxExponent + BIAS) << FRACTION_WIDTH | FRACTION);
    }

    Unpacked unpack(long finite) {
        int exponent = FloatBits.exponent(finite);
        if (exponent == 0) {
            return Unpacked.of(finite < 0, finite & FRACTION, minExponent - FRACTION_WIDTH);
        }
        return Unpacked.of(finite < 0, (finite & FRACTION) | 1L << FRACTION_WIDTH, exponent - BIAS - FRACTION_WIDTH);
    }

    /** The value is one that this format holds exactly. */
    long pack(Unpacked value) {
        long sign = value.negative() ? SIGN : 0;
        if (value.isZero() || value.exponent() < minExponent) {
            return sign | value.units(minExponent - FRACTION_WIDTH, Rounding.CHOPPED);
        }
        return sign | (long) (value.exponent() + BIAS) << FRACTION_WIDTH | value.fraction(FRACTION_WIDTH);
    }

    private int padding() {
        return FRACTION_WIDTH + 1 - precision;
    }
}
