package axp.cpu.arithmetic;

/**
 * A finite number of any format, {@code significand * 2^scale}, and arithmetic on it. The significand is zero or has
 * its leading one in bit 62. Operands have at most 53 significant bits. A result that does not fit keeps a sticky one
 * below its 56th bit, so that it rounds as the exact result would.
 */
record Unpacked(boolean negative, long significand, int scale) {
    private static final int LEADING_BIT = 62;
    /** The bits below an operand's 53. */
    private static final int SPARE_BITS = 10;

    private static final int DIVISION_STEPS = 6;
    private static final int ROOT_BITS = 58;

    /** The magnitude is unsigned. */
    static Unpacked of(boolean negative, long magnitude, int scale) {
        if (magnitude < 0) {
            return new Unpacked(negative, shiftRightSticky(magnitude, 1), scale + 1);
        }
        int shift = Long.numberOfLeadingZeros(magnitude) - 1;
        return new Unpacked(negative, magnitude << shift, scale - shift);
    }

    static Unpacked ofInteger(long value) {
        return of(value < 0, value < 0 ? -value : value, 0);
    }

    boolean isZero() {
        return significand == 0;
    }

    /** The power of two of the leading bit. */
    int exponent() {
        return scale + LEADING_BIT;
    }

    Unpacked negate() {
        return new Unpacked(!negative, significand, scale);
    }

    /** The sign of a zero sum is left to the caller. */
    Unpacked plus(Unpacked other) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        if (scale < other.scale || (scale == other.scale && significand < other.significand)) {
            return other.plus(this);
        }
        long aligned = shiftRightSticky(other.significand, scale - other.scale);
        return of(negative, negative == other.negative ? significand + aligned : significand - aligned, scale);
    }

    Unpacked times(Unpacked other) {
        long high = Math.multiplyHigh(significand, other.significand);
        long low = significand * other.significand;
        return of(negative != other.negative, high | sticky(low), scale + other.scale + Long.SIZE);
    }

    /** Long division, with digits as wide as the spare bits allow. The divisor is not zero. */
    Unpacked dividedBy(Unpacked other) {
        long divisor = other.significand >>> SPARE_BITS;
        long remainder = significand >>> SPARE_BITS;
        long quotient = 0;
        for (int step = 0; step < DIVISION_STEPS; step++) {
            remainder <<= SPARE_BITS;
            quotient = (quotient << SPARE_BITS) + remainder / divisor;
            remainder %= divisor;
        }
        int quotientScale = scale - other.scale - DIVISION_STEPS * SPARE_BITS;
        return of(negative != other.negative, quotient | sticky(remainder), quotientScale);
    }

    /** The schoolbook method: each two bits of the radicand give one of the root. The sign is kept, for minus zero. */
    Unpacked squareRoot() {
        int odd = scale & 1;
        long radicand = significand << odd;
        long root = 0;
        long remainder = 0;
        for (int bit = 0; bit < ROOT_BITS; bit++) {
            remainder = remainder << 2 | radicand >>> (Long.SIZE - 2);
            radicand <<= 2;
            long trial = root << 2 | 1;
            root <<= 1;
            if (remainder >= trial) {
                remainder -= trial;
                root |= 1;
            }
        }
        return of(negative, root | sticky(remainder), (scale - odd + Long.SIZE) / 2 - ROOT_BITS);
    }

    /** The magnitude in units of {@code 2^unit}, rounded; the low 64 bits, if there are more. */
    long units(int unit, Rounding rounding) {
        int cut = unit - scale;
        if (cut <= 0) {
            return cut > -Long.SIZE ? significand << -cut : 0;
        }
        long kept = cut < Long.SIZE ? significand >>> cut : 0;
        long lost = cut < Long.SIZE ? significand << (Long.SIZE - cut) : sticky(significand);
        return rounding.increments(negative, (kept & 1) != 0, lost < 0, lost << 1 != 0) ? kept + 1 : kept;
    }

    boolean isMultipleOf(int unit) {
        return isZero() || scale + Long.numberOfTrailingZeros(significand) >= unit;
    }

    /** Rounded to so many significant bits, with no bound on the exponent. */
    Unpacked round(int precision, Rounding rounding) {
        int unit = exponent() - precision + 1;
        return of(negative, units(unit, rounding), unit);
    }

    /** The bits after the leading one. */
    long fraction(int width) {
        return significand << 2 >>> (Long.SIZE - width);
    }

    /** The low 64 bits of the rounded integer. */
    long toInteger(Rounding rounding) {
        long magnitude = units(0, rounding);
        return negative ? -magnitude : magnitude;
    }

    /** Rounding plays no part: an operand near the limit is already an integer. */
    boolean overflowsInteger() {
        boolean mostNegative = negative && significand == 1L << LEADING_BIT && exponent() == Long.SIZE - 1;
        return !isZero() && exponent() >= Long.SIZE - 1 && !mostNegative;
    }

    private static long shiftRightSticky(long value, int count) {
        if (count >= Long.SIZE) {
            return sticky(value);
        }
        return value >>> count | sticky(value & ((1L << count) - 1));
    }

    private static long sticky(long lostBits) {
        return lostBits == 0 ? 0 : 1;
    }
}
