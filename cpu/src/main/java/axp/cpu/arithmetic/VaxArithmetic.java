package axp.cpu.arithmetic;

import static axp.cpu.arithmetic.ArithmeticTrap.DIVISION_BY_ZERO;
import static axp.cpu.arithmetic.ArithmeticTrap.INTEGER_OVERFLOW;
import static axp.cpu.arithmetic.ArithmeticTrap.INVALID;
import static axp.cpu.arithmetic.ArithmeticTrap.OVERFLOW;
import static axp.cpu.arithmetic.ArithmeticTrap.SOFTWARE_COMPLETION;
import static axp.cpu.arithmetic.ArithmeticTrap.UNDERFLOW;
import static axp.cpu.arithmetic.FloatBits.truth;

/** The VAX instructions in full generality: any operand, chopping and every exception. */
final class VaxArithmetic {
    private VaxArithmetic() {}

    /** In one piece on purpose: it is too long for HotSpot to inline into the fast paths, which so stay small. */
    static long execute(Operation operation, VaxFormat from, VaxFormat to, long fa, long fb, int function) {
        Unpacked a = operand(fa, from, function);
        Unpacked b = operation == Operation.FROM_INTEGER ? Unpacked.ofInteger(fb) : operand(fb, from, function);
        return switch (operation) {
            case ADD -> round(a.plus(b), to, function);
            case SUBTRACT -> round(a.plus(b.negate()), to, function);
            case MULTIPLY -> round(a.times(b), to, function);
            case DIVIDE -> b.isZero() ? raise(DIVISION_BY_ZERO, 0, function) : round(a.dividedBy(b), to, function);
            case SQUARE_ROOT -> b.negative() ? raise(INVALID, 0, function) : round(b.squareRoot(), to, function);
            case CONVERT, FROM_INTEGER -> round(b, to, function);
            case TO_INTEGER -> {
                long integer = b.toInteger(rounding(function));
                yield b.overflowsInteger() ? raise(INTEGER_OVERFLOW, integer, function) : integer;
            }
            case EQUAL -> truth(a.plus(b.negate()).isZero());
            case LESS -> {
                Unpacked difference = a.plus(b.negate());
                yield truth(difference.negative() && !difference.isZero());
            }
            case LESS_OR_EQUAL -> {
                Unpacked difference = a.plus(b.negate());
                yield truth(difference.negative() || difference.isZero());
            }
            case UNORDERED -> throw new IllegalArgumentException("VAX values are always ordered");
        };
    }

    /** Software completion takes a dirty zero for zero. */
    static Unpacked operand(long bits, VaxFormat format, int function) {
        if (format.isNonFinite(bits) && (bits < 0 || !Qualifiers.completesInSoftware(function))) {
            throw trap(INVALID, 0, function);
        }
        return format.unpack(bits);
    }

    static long round(Unpacked exact, VaxFormat format, int function) {
        if (exact.isZero()) {
            return 0;
        }
        Unpacked rounded = exact.round(format.precision, rounding(function));
        if (rounded.exponent() > format.maxExponent) {
            return raise(OVERFLOW, 0, function);
        }
        if (rounded.exponent() < format.minExponent) {
            return raise(UNDERFLOW, 0, function);
        }
        return format.pack(rounded);
    }

    private static Rounding rounding(int function) {
        return (function & Qualifiers.ROUNDING) == Qualifiers.CHOPPED ? Rounding.CHOPPED : Rounding.HALF_AWAY_FROM_ZERO;
    }

    /** Returns the result only if the instruction does not trap on this exception. */
    private static long raise(int exception, long result, int function) {
        if ((exception & Qualifiers.trapping(function)) != 0) {
            throw trap(exception, result, function);
        }
        return result;
    }

    private static ArithmeticTrap trap(int exception, long result, int function) {
        int completion = Qualifiers.completesInSoftware(function) ? SOFTWARE_COMPLETION : 0;
        return new ArithmeticTrap(exception | completion, result);
    }
}
