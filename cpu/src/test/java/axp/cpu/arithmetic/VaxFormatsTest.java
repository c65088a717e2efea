package axp.cpu.arithmetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class VaxFormatsTest {
    @Test
    void encodesKnownValues() {
        assertThat(VaxFormats.toG(-1)).isEqualTo(0xC010_0000_0000_0000L);
        assertThat(VaxFormats.toD(1)).isEqualTo(0x4080);
        assertThat(FloatMoves.stf(VaxFormats.toF(Math.PI))).isEqualTo(0x0FDB_4149);
        assertThat(VaxFormats.toF(1 + 0x1p-24)).isEqualTo(0x4010_0000_2000_0000L);
    }

    @Test
    void valuesInRangeComeBackUnchanged() {
        for (double value = 0x1p-1024; Math.abs(value) < 0x1p1023; value *= -1.7) {
            assertThat(VaxFormats.fromG(VaxFormats.toG(value))).isEqualTo(value);
        }
        for (double value = 0x1p-126; Math.abs(value) < 0x1p127; value *= -1.7) {
            assertThat(VaxFormats.fromD(VaxFormats.toD(value))).isEqualTo(value);
            assertThat(VaxFormats.fromF(VaxFormats.toF((float) value))).isEqualTo((double) (float) value);
        }
    }

    @Test
    void roundsDAsCvtdgDoes() {
        assertThat(VaxFormats.fromD(0x0004_0000_0000_4080L)).isEqualTo(1 + 0x1p-52);
    }

    @Test
    void thereIsOneZero() {
        assertThat(VaxFormats.toG(-0.0)).isZero();
        assertThat(VaxFormats.toF(-0x1p-129)).isZero();
        assertThat(VaxFormats.fromG(0x0001_0000_0000_0000L)).isZero();
    }

    @Test
    void whatTheOtherSideCannotHoldTraps() {
        assertTraps(() -> VaxFormats.fromG(Long.MIN_VALUE), ArithmeticTrap.INVALID);
        assertTraps(() -> VaxFormats.toG(Double.NaN), ArithmeticTrap.INVALID);
        assertTraps(() -> VaxFormats.toG(Double.NEGATIVE_INFINITY), ArithmeticTrap.OVERFLOW);
        assertTraps(() -> VaxFormats.toD(0x1p127), ArithmeticTrap.OVERFLOW);
    }

    private static void assertTraps(ThrowingCallable conversion, int exception) {
        assertThatExceptionOfType(ArithmeticTrap.class)
                .isThrownBy(conversion)
                .extracting(ArithmeticTrap::summary)
                .isEqualTo(exception | ArithmeticTrap.SOFTWARE_COMPLETION);
    }
}
