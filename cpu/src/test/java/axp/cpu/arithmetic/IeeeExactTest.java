package axp.cpu.arithmetic;

import static org.assertj.core.api.Assertions.assertThat;

import axp.cpu.arithmetic.FloatInstruction.Outcome;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** IEEE results and status bits for finite operands, in every rounding mode, against rational arithmetic. */
class IeeeExactTest {
    private static final RoundingMode[] DYNAMIC = {
        RoundingMode.DOWN, RoundingMode.FLOOR, RoundingMode.HALF_EVEN, RoundingMode.CEILING
    };

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.MATCH_ANY,
            names = {"(ADD|SUB|MUL|DIV|SQRT)[ST]", "CVT[STQ][STQ]"})
    void agreesWithExactArithmetic(FloatInstruction instruction) {
        int checked = 0;
        for (FloatCase test : FloatCase.generate(instruction)) {
            if (isDefined(test, test.a()) && isDefined(test, test.b()) && isInDomain(test)) {
                long control = (test.fpcr() & (Fpcr.DYN_MASK | Fpcr.INE)) | Fpcr.TRAP_DISABLES;
                Outcome actual = instruction.run(test.qualifiers(), control, test.a(), test.b());
                Outcome expected = expected(test);
                long status = (expected.status() & (test.has('I') ? -1 : ~Fpcr.INE)) | (control & Fpcr.INE);
                long trapping = Fpcr.OVF | (test.has('U') ? Fpcr.UNF | Fpcr.IOV : 0);
                int summary = test.has('S') ? 0 : (int) ((status & trapping) >>> 51);
                assertThat(actual).as(test::toString).isEqualTo(new Outcome(expected.result(), status, summary));
                checked++;
            }
        }
        assertThat(checked).isGreaterThan(1000);
    }

    private static boolean isDefined(FloatCase test, long bits) {
        return test.instruction().source == 'Q'
                || (Double.isFinite(Double.longBitsToDouble(bits)) && (test.has('S') || !IeeeFormat.isDenormal(bits)));
    }

    private static boolean isInDomain(FloatCase test) {
        double b = Double.longBitsToDouble(test.b());
        String name = test.instruction().name();
        return !(name.startsWith("DIV") && b == 0) && !(name.startsWith("SQRT") && b < 0);
    }

    private static Outcome expected(FloatCase test) {
        FloatInstruction instruction = test.instruction();
        Rational exact = Rational.evaluate(
                instruction, value(test.a(), instruction.source), value(test.b(), instruction.source));
        RoundingMode mode = mode(test);
        if (instruction.target == 'Q') {
            BigInteger integer = exact.units(0, mode);
            long status = exact.roundToUnit(0, mode).differsFrom(exact) ? Fpcr.INE : 0;
            return new Outcome(integer.longValue(), integer.bitLength() > 63 ? Fpcr.IOV | Fpcr.INE : status, 0);
        }
        return exact.signum() == 0 ? new Outcome(zero(test, mode), 0, 0) : rounded(test, exact, mode);
    }

    private static Outcome rounded(FloatCase test, Rational exact, RoundingMode mode) {
        boolean single = test.instruction().target == 'S';
        int precision = single ? 24 : 53;
        int maxExponent = single ? 127 : 1023;
        Rational rounded = exact.roundToBits(precision, mode);
        boolean tiny = rounded.exponent() < 1 - maxExponent;
        if (tiny && !test.has('S')) {
            return new Outcome(0, Fpcr.UNF | Fpcr.INE, 0);
        }
        if (tiny) {
            rounded = exact.roundToUnit(2 - maxExponent - precision, mode);
        }
        long status = rounded.differsFrom(exact) ? Fpcr.INE | (tiny ? Fpcr.UNF : 0) : 0;
        double magnitude = Math.scalb(rounded.numerator().abs().doubleValue(), rounded.scale());
        if (!tiny && rounded.exponent() > maxExponent) {
            status = Fpcr.OVF | Fpcr.INE;
            RoundingMode outwards = exact.signum() < 0 ? RoundingMode.FLOOR : RoundingMode.CEILING;
            double largest = single ? Float.MAX_VALUE : Double.MAX_VALUE;
            magnitude = mode == RoundingMode.HALF_EVEN || mode == outwards ? Double.POSITIVE_INFINITY : largest;
        }
        double result = Math.copySign(magnitude, exact.signum());
        long bits =
                single ? FloatMoves.lds(Float.floatToRawIntBits((float) result)) : Double.doubleToRawLongBits(result);
        return new Outcome(bits, status, 0);
    }

    private static long zero(FloatCase test, RoundingMode mode) {
        long a = test.a();
        long b = test.instruction().name().startsWith("SUB") ? ~test.b() : test.b();
        boolean sum = test.instruction().name().matches("(ADD|SUB).");
        long signs = mode == RoundingMode.FLOOR ? a | b : a & b;
        return (sum ? signs : a ^ b) & Long.MIN_VALUE;
    }

    private static RoundingMode mode(FloatCase test) {
        if (test.has('D')) {
            return DYNAMIC[(int) (test.fpcr() >>> Fpcr.DYN_SHIFT) & 3];
        }
        if (test.has('C') || test.has('M')) {
            return test.has('C') ? RoundingMode.DOWN : RoundingMode.FLOOR;
        }
        return RoundingMode.HALF_EVEN;
    }

    private static Rational value(long bits, char format) {
        if (format == 'Q') {
            return Rational.of(bits, 0);
        }
        double value = format == 'S' ? Float.intBitsToFloat(FloatMoves.sts(bits)) : Double.longBitsToDouble(bits);
        int scale = Math.getExponent(value) - 52;
        return Rational.of((long) Math.scalb(value, -scale), scale);
    }
}
