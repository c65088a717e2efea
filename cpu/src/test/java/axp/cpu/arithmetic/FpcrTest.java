package axp.cpu.arithmetic;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FpcrTest {
    private final Fpcr fpcr = new Fpcr();

    @Test
    void startsByRoundingToNearest() {
        assertThat(fpcr.read()).isEqualTo(0x0800_0000_0000_0000L);
    }

    @Test
    void summaryBitFollowsTheStatusBits() {
        fpcr.write(0x0010_0000_0000_0000L);
        assertThat(fpcr.read()).isEqualTo(0x8010_0000_0000_0000L);
        fpcr.write(0x8000_0000_0000_0001L);
        assertThat(fpcr.read()).isZero();
    }

    @Test
    void reservedBitsReadAsZero() {
        fpcr.write(-1);
        assertThat(fpcr.read()).isEqualTo(0xFFFF_8000_0000_0000L);
    }
}
