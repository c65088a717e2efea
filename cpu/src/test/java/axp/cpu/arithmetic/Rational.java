package axp.cpu.arithmetic;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;

/** The exact number {@code numerator / denominator * 2^scale}. The denominator is positive. */
record Rational(BigInteger numerator, BigInteger denominator, int scale) {
    private static final int ROOT_BITS = 80;

    static Rational of(long integer, int scale) {
        return new Rational(BigInteger.valueOf(integer), BigInteger.ONE, scale);
    }

    int signum() {
        return numerator.signum();
    }

    Rational plus(Rational other) {
        int common = Math.min(scale, other.scale);
        BigInteger left = numerator.multiply(other.denominator).shiftLeft(scale - common);
        BigInteger right = other.numerator.multiply(denominator).shiftLeft(other.scale - common);
        return new Rational(left.add(right), denominator.multiply(other.denominator), common);
    }

    Rational minus(Rational other) {
        return plus(other.times(of(-1, 0)));
    }

    Rational times(Rational other) {
        return new Rational(
                numerator.multiply(other.numerator), denominator.multiply(other.denominator), scale + other.scale);
    }

    Rational dividedBy(Rational other) {
        BigInteger signed = other.signum() < 0 ? other.denominator.negate() : other.denominator;
        return times(new Rational(signed, other.numerator.abs(), -other.scale));
    }

    /** For a denominator of one. An irrational root is replaced by a number so near that it rounds alike. */
    Rational squareRoot() {
        int shift = 2 * ROOT_BITS + (scale & 1);
        BigInteger[] root = numerator.shiftLeft(shift).sqrtAndRemainder();
        BigInteger twice = root[0].shiftLeft(1).add(BigInteger.valueOf(root[1].signum()));
        return new Rational(twice, BigInteger.ONE, (scale - shift) / 2 - 1);
    }

    /** The floor of the magnitude's base-2 logarithm. */
    int exponent() {
        int guess = numerator.abs().bitLength() - denominator.bitLength() + scale;
        return units(guess, RoundingMode.DOWN).signum() == 0 ? guess - 1 : guess;
    }

    /** The number of units of {@code 2^unit}, rounded. */
    BigInteger units(int unit, RoundingMode mode) {
        BigDecimal dividend = new BigDecimal(numerator.shiftLeft(Math.max(scale - unit, 0)));
        BigDecimal divisor = new BigDecimal(denominator.shiftLeft(Math.max(unit - scale, 0)));
        return dividend.divide(divisor, 0, mode).toBigInteger();
    }

    Rational roundToUnit(int unit, RoundingMode mode) {
        return new Rational(units(unit, mode), BigInteger.ONE, unit);
    }

    Rational roundToBits(int precision, RoundingMode mode) {
        return roundToUnit(exponent() - precision + 1, mode);
    }

    boolean differsFrom(Rational other) {
        return minus(other).signum() != 0;
    }

    /** What the instruction computes before rounding; for a comparison, the difference. */
    static Rational evaluate(FloatInstruction instruction, Rational a, Rational b) {
        return switch (instruction.name().substring(0, 3)) {
            case "ADD" -> a.plus(b);
            case "SUB", "CMP" -> a.minus(b);
            case "MUL" -> a.times(b);
            case "DIV" -> a.dividedBy(b);
            case "SQR" -> b.squareRoot();
            default -> b;
        };
    }
}
