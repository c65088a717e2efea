package axp.cpu.arithmetic;

import static org.assertj.core.api.Assertions.assertThat;

import axp.cpu.arithmetic.FloatInstruction.Outcome;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every VAX instruction, with every qualifier, against rational arithmetic. */
class VaxExactTest {
    static Stream<FloatInstruction> instructions() {
        return Arrays.stream(FloatInstruction.values()).filter(FloatInstruction::isVax);
    }

    @ParameterizedTest
    @MethodSource("instructions")
    void agreesWithExactArithmetic(FloatInstruction instruction) {
        for (FloatCase test : FloatCase.generate(instruction)) {
            assertThat(test.run()).as(test::toString).isEqualTo(expected(test));
        }
    }

    private static Outcome expected(FloatCase test) {
        FloatInstruction instruction = test.instruction();
        String name = instruction.name();
        Rational a = value(test.a(), instruction.source);
        Rational b = value(test.b(), instruction.source);
        if (isInvalid(test.a(), a, test) || isInvalid(test.b(), b, test) || (name.startsWith("SQRT") && test.b() < 0)) {
            return trap(test, ArithmeticTrap.INVALID, 0);
        }
        if (name.startsWith("DIV") && b.signum() == 0) {
            return trap(test, ArithmeticTrap.DIVISION_BY_ZERO, 0);
        }
        Rational exact = Rational.evaluate(instruction, a, b);
        if (instruction.compares()) {
            boolean holds = exact.signum() == 0 ? !name.endsWith("LT") : exact.signum() < 0 && !name.endsWith("EQ");
            return plain(holds ? 0x4000_0000_0000_0000L : 0);
        }
        RoundingMode mode = test.has('C') ? RoundingMode.DOWN : RoundingMode.HALF_UP;
        if (instruction.target == 'Q') {
            BigInteger integer = exact.units(0, mode);
            boolean traps = integer.bitLength() > 63 && test.has('U');
            return traps
                    ? trap(test, ArithmeticTrap.INTEGER_OVERFLOW, integer.longValue())
                    : plain(integer.longValue());
        }
        return exact.signum() == 0 ? plain(0) : rounded(test, exact, mode);
    }

    private static Outcome rounded(FloatCase test, Rational exact, RoundingMode mode) {
        char format = test.instruction().target;
        int width = fractionWidth(format);
        Rational rounded = exact.roundToBits(format == 'F' ? 24 : width + 1, mode);
        int exponent = rounded.exponent() + 1; // of 0.1fff... * 2^exponent
        int limit = format == 'G' ? 1023 : 127;
        if (exponent > limit) {
            return trap(test, ArithmeticTrap.OVERFLOW, 0);
        }
        if (exponent < -limit) {
            return test.has('U') ? trap(test, ArithmeticTrap.UNDERFLOW, 0) : plain(0);
        }
        long fraction = rounded.units(exponent - width - 1, mode).abs().longValue() - (1L << width);
        long sign = exact.signum() < 0 ? Long.MIN_VALUE : 0;
        return plain(sign | (long) (exponent + excess(format)) << width | fraction);
    }

    private static Rational value(long bits, char format) {
        if (format == 'Q') {
            return Rational.of(bits, 0);
        }
        int width = fractionWidth(format);
        int field = (int) (bits << 1 >>> (width + 1));
        long magnitude = field == 0 ? 0 : (bits & ((1L << width) - 1)) + (1L << width);
        return Rational.of(bits < 0 ? -magnitude : magnitude, field - excess(format) - width - 1);
    }

    private static boolean isInvalid(long bits, Rational value, FloatCase test) {
        return value.signum() == 0 && (bits < 0 || (bits > 0 && !test.has('S')));
    }

    private static int fractionWidth(char format) {
        return format == 'D' ? 55 : 52;
    }

    private static int excess(char format) {
        return format == 'D' ? 128 : 1024;
    }

    private static Outcome plain(long result) {
        return new Outcome(result, 0, 0);
    }

    private static Outcome trap(FloatCase test, int exception, long result) {
        return new Outcome(result, 0, exception | (test.has('S') ? ArithmeticTrap.SOFTWARE_COMPLETION : 0));
    }
}
