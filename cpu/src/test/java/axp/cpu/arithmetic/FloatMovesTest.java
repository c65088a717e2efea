package axp.cpu.arithmetic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class FloatMovesTest {
    private static final long MINUS_ONE = 0xBFF0_0000_0000_0000L;

    @Test
    void copiesSignsAndExponents() {
        assertThat(FloatMoves.cpys(MINUS_ONE, 0x4001_0000_0000_0002L)).isEqualTo(0xC001_0000_0000_0002L);
        assertThat(FloatMoves.cpysn(MINUS_ONE, 0xC001_0000_0000_0002L)).isEqualTo(0x4001_0000_0000_0002L);
        assertThat(FloatMoves.cpyse(MINUS_ONE, 0x4001_0000_0000_0002L)).isEqualTo(0xBFF1_0000_0000_0002L);
    }

    @Test
    void storesSelectBitsAndDoNotConvert() {
        assertThat(FloatMoves.sts(FloatMoves.cvtql(0x0080_0000, 0x030, new Fpcr())))
                .isEqualTo(0x0080_0000);
        assertThat(FloatMoves.sts(0x3FF0_0000_1FFF_FFFFL)).isEqualTo(0x3F80_0000);
        assertThat(FloatMoves.ftois(MINUS_ONE)).isEqualTo(0xFFFF_FFFF_BF80_0000L);
    }

    @Test
    void onlyLdsMapsTheTopExponentToAllOnes() {
        assertThat(FloatMoves.lds(0xFF80_0001)).isEqualTo(0xFFF0_0000_2000_0000L);
        assertThat(FloatMoves.ldf(0x0001_FF80)).isEqualTo(0xC7F0_0000_2000_0000L);
    }

    @Test
    void exponentZeroStaysZero() {
        assertThat(FloatMoves.lds(0x8000_0001)).isEqualTo(0x8000_0000_2000_0000L);
        assertThat(FloatMoves.ldf(0x0001_8000)).isEqualTo(0x8000_0000_2000_0000L);
    }

    @Test
    void vaxLoadsSwapWordsButItoffDoesNot() {
        assertThat(FloatMoves.ldg(0x1122_3344_5566_7788L)).isEqualTo(0x7788_5566_3344_1122L);
        assertThat(FloatMoves.ldf(0x0000_4080)).isEqualTo(0x4010_0000_0000_0000L);
        assertThat(FloatMoves.itoff(0x4080_0000)).isEqualTo(0x4010_0000_0000_0000L);
    }

    @Test
    void signSeesMinusZeroAsZeroAndNothingElse() {
        assertThat(FloatMoves.sign(0)).isZero();
        assertThat(FloatMoves.sign(Long.MIN_VALUE)).isZero();
        assertThat(FloatMoves.sign(Long.MIN_VALUE + 1)).isNegative();
        assertThat(FloatMoves.sign(1)).isPositive();
    }

    @Test
    void everyBitSurvivesARegister() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 10_000; i++) {
            long quadword = random.nextLong();
            int longword = (int) quadword;
            assertThat(FloatMoves.sts(FloatMoves.lds(longword))).isEqualTo(longword);
            assertThat(FloatMoves.stf(FloatMoves.ldf(longword))).isEqualTo(longword);
            assertThat(FloatMoves.stg(FloatMoves.ldg(quadword))).isEqualTo(quadword);
            assertThat(FloatMoves.ftois(FloatMoves.itofs(quadword))).isEqualTo(longword);
            assertThat(FloatMoves.ftoit(FloatMoves.itoft(quadword))).isEqualTo(quadword);
            assertThat(FloatMoves.cvtlq(FloatMoves.cvtql(quadword, 0x030, new Fpcr())))
                    .isEqualTo(longword);
        }
    }

    @Test
    void aNormalSingleLoadsAsItsDouble() {
        for (float value = Float.MIN_NORMAL; Float.isFinite(value); value *= -1.7f) {
            assertThat(FloatMoves.lds(Float.floatToRawIntBits(value))).isEqualTo(Double.doubleToRawLongBits(value));
        }
    }
}
