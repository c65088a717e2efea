package axp.cpu.arithmetic;

import static axp.cpu.arithmetic.ArithmeticTrap.DIVISION_BY_ZERO;
import static axp.cpu.arithmetic.ArithmeticTrap.INEXACT;
import static axp.cpu.arithmetic.ArithmeticTrap.INTEGER_OVERFLOW;
import static axp.cpu.arithmetic.ArithmeticTrap.INVALID;
import static axp.cpu.arithmetic.ArithmeticTrap.OVERFLOW;
import static axp.cpu.arithmetic.ArithmeticTrap.SOFTWARE_COMPLETION;
import static axp.cpu.arithmetic.ArithmeticTrap.UNDERFLOW;
import static axp.cpu.arithmetic.FloatBits.SIGN;
import static axp.cpu.arithmetic.FloatBits.truth;
import static axp.cpu.arithmetic.IeeeFormat.INFINITY;
import static axp.cpu.arithmetic.IeeeFormat.QUIET;
import static axp.cpu.arithmetic.IeeeFormat.isDenormal;
import static axp.cpu.arithmetic.IeeeFormat.isInfinite;
import static axp.cpu.arithmetic.IeeeFormat.isNaN;
import static axp.cpu.arithmetic.IeeeFormat.isSignaling;
import static axp.cpu.arithmetic.IeeeFormat.isZero;
import static java.lang.Double.longBitsToDouble;

/** One execution of an IEEE instruction in full generality: any operand, rounding mode and exception. */
final class IeeeArithmetic {
    private final IeeeFormat source;
    private final IeeeFormat target;
    private final int function;
    private final Fpcr fpcr;
    private final Rounding rounding;
    private final boolean softwareCompletion;
    private int exceptions;

    private IeeeArithmetic(IeeeFormat source, IeeeFormat target, int function, Fpcr fpcr) {
        this.source = source;
        this.target = target;
        this.function = function;
        this.fpcr = fpcr;
        this.rounding = fpcr.rounding(function);
        this.softwareCompletion = Qualifiers.completesInSoftware(function);
    }

    /** In one piece on purpose: it is too long for HotSpot to inline into the fast paths, which so stay small. */
    static long execute(
            Operation operation, IeeeFormat from, IeeeFormat to, long fa, long fb, int function, Fpcr fpcr) {
        IeeeArithmetic unit = new IeeeArithmetic(from, to, function, fpcr);
        long a = unit.operand(fa);
        long b = operation == Operation.FROM_INTEGER ? 0 : unit.operand(fb);
        boolean unordered = isNaN(a) || isNaN(b);
        if (isSignaling(a) || isSignaling(b)) {
            unit.exceptions |= INVALID;
        }
        long result = switch (operation) {
            case ADD -> unordered ? unit.propagate(a, b) : unit.add(a, b);
            case SUBTRACT -> unordered ? unit.propagate(a, b) : unit.add(a, b ^ SIGN);
            case MULTIPLY -> unordered ? unit.propagate(a, b) : unit.multiply(a, b);
            case DIVIDE -> unordered ? unit.propagate(a, b) : unit.divide(a, b);
            case SQUARE_ROOT -> unordered ? unit.propagate(a, b) : unit.squareRoot(b);
            case CONVERT -> unordered ? unit.propagate(a, b) : unit.convert(b);
            case TO_INTEGER -> unordered || isInfinite(b) ? unit.invalid(0) : unit.toInteger(b);
            case FROM_INTEGER -> unit.round(Unpacked.ofInteger(fb));
            case UNORDERED -> truth(unordered);
            case EQUAL -> truth(longBitsToDouble(a) == longBitsToDouble(b));
            case LESS -> unordered ? unit.invalid(0) : truth(longBitsToDouble(a) < longBitsToDouble(b));
            case LESS_OR_EQUAL -> unordered ? unit.invalid(0) : truth(longBitsToDouble(a) <= longBitsToDouble(b));
        };
        boolean denormal = isDenormal(a) || isDenormal(b);
        boolean infinite = !operation.compares() && (isInfinite(a) || isInfinite(b));
        if (!unit.softwareCompletion && (unordered || denormal || infinite)) {
            throw new ArithmeticTrap(fpcr.signal(INVALID, function), result);
        }
        return unit.finish(result, denormal);
    }

    private long operand(long register) {
        long bits = source.read(register);
        return softwareCompletion && fpcr.has(Fpcr.DNZ) && isDenormal(bits) ? bits & SIGN : bits;
    }

    /** A denormal operand is no IEEE exception, so its trap asks for completion and names nothing else. */
    private long finish(long result, boolean denormalOperand) {
        int summary = fpcr.signal(exceptions, function);
        if (denormalOperand && !fpcr.has(Fpcr.DNOD)) {
            summary |= SOFTWARE_COMPLETION;
        }
        if (summary != 0) {
            throw new ArithmeticTrap(summary, result);
        }
        return result;
    }

    private long add(long a, long b) {
        if (isInfinite(a)) {
            return b == (a ^ SIGN) ? invalid() : a;
        }
        if (isInfinite(b)) {
            return b;
        }
        Unpacked sum = source.unpack(a).plus(source.unpack(b));
        if (sum.isZero()) {
            return (rounding == Rounding.MINUS_INFINITY ? a | b : a & b) & SIGN;
        }
        return round(sum);
    }

    private long multiply(long a, long b) {
        if (isInfinite(a) || isInfinite(b)) {
            return isZero(a) || isZero(b) ? invalid() : ((a ^ b) & SIGN) | INFINITY;
        }
        return round(source.unpack(a).times(source.unpack(b)));
    }

    private long divide(long a, long b) {
        long sign = (a ^ b) & SIGN;
        if (isInfinite(b)) {
            return isInfinite(a) ? invalid() : sign;
        }
        if (isInfinite(a)) {
            return sign | INFINITY;
        }
        if (isZero(b)) {
            return isZero(a) ? invalid() : raise(DIVISION_BY_ZERO, sign | INFINITY);
        }
        return round(source.unpack(a).dividedBy(source.unpack(b)));
    }

    private long squareRoot(long b) {
        if (b < 0 && !isZero(b)) {
            return invalid();
        }
        return isInfinite(b) ? b : round(source.unpack(b).squareRoot());
    }

    private long convert(long b) {
        return isInfinite(b) ? b : round(source.unpack(b));
    }

    private long toInteger(long b) {
        Unpacked value = source.unpack(b);
        if (value.overflowsInteger()) {
            exceptions |= INTEGER_OVERFLOW | INEXACT;
        } else if (!value.isMultipleOf(0)) {
            exceptions |= INEXACT;
        }
        return value.toInteger(rounding);
    }

    private long round(Unpacked exact) {
        if (exact.isZero()) {
            return target.pack(exact);
        }
        Unpacked rounded = exact.round(target.precision, rounding);
        if (rounded.exponent() > target.maxExponent) {
            return overflow(exact.negative());
        }
        if (rounded.exponent() < target.minExponent) {
            return underflow(exact);
        }
        return raise(rounded.significand() == exact.significand() ? 0 : INEXACT, target.pack(rounded));
    }

    private long overflow(boolean negative) {
        boolean awayFromZero = rounding.increments(negative, true, true, true);
        return raise(OVERFLOW | INEXACT, (negative ? SIGN : 0) | (awayFromZero ? INFINITY : target.largest()));
    }

    private long underflow(Unpacked exact) {
        if (!softwareCompletion || fpcr.has(Fpcr.UNDZ | Fpcr.UNFD)) {
            return raise(UNDERFLOW | INEXACT, 0);
        }
        int unit = target.minExponent - target.precision + 1;
        Unpacked denormal = Unpacked.of(exact.negative(), exact.units(unit, rounding), unit);
        return raise(exact.isMultipleOf(unit) ? 0 : UNDERFLOW | INEXACT, target.pack(denormal));
    }

    private long propagate(long a, long b) {
        return target.truncate((isNaN(b) ? b : a) | QUIET);
    }

    private long invalid() {
        return invalid(INFINITY | QUIET);
    }

    private long invalid(long result) {
        return raise(INVALID, result);
    }

    private long raise(int raised, long result) {
        exceptions |= raised;
        return result;
    }
}
