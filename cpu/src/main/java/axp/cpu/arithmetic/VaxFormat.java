package axp.cpu.arithmetic;

import static axp.cpu.arithmetic.FloatBits.MAGNITUDE;
import static axp.cpu.arithmetic.FloatBits.SIGN;

/**
 * The VAX formats, as they lie in a register. An F value there is the G value of the same number. There are no
 * infinities, denormals or minus zero: exponent 0 is zero with a plus sign, and a reserved operand with a minus sign.
 */
enum VaxFormat {
    F(24, 8, 11),
    G(53, 11, 11),
    D(56, 8, 8);

    final int precision;
    final int minExponent;
    final int maxExponent;
    private final int fractionWidth;
    private final int bias;

    VaxFormat(int precision, int exponentWidth, int exponentWidthInRegister) {
        this.precision = precision;
        // The manuals put the binary point before the hidden bit; here it is after.
        this.minExponent = -(1 << (exponentWidth - 1));
        this.maxExponent = (1 << (exponentWidth - 1)) - 2;
        this.bias = (1 << (exponentWidthInRegister - 1)) + 1;
        this.fractionWidth = Long.SIZE - 1 - exponentWidthInRegister;
    }

    /** Whether the bits are a reserved operand or a dirty zero, which is a zero with fraction bits. */
    boolean isNonFinite(long bits) {
        return bits != 0 && exponentField(bits) == 0;
    }

    Unpacked unpack(long bits) {
        int exponent = exponentField(bits);
        long hidden = 1L << fractionWidth;
        long magnitude = exponent == 0 ? 0 : hidden | (bits & (hidden - 1));
        return Unpacked.of(bits < 0, magnitude, exponent - bias - fractionWidth);
    }

    /** The value is not zero, and is one that this format holds exactly. */
    long pack(Unpacked value) {
        long sign = value.negative() ? SIGN : 0;
        return sign | (long) (value.exponent() + bias) << fractionWidth | value.fraction(fractionWidth);
    }

    private int exponentField(long bits) {
        return (int) ((bits & MAGNITUDE) >>> fractionWidth);
    }
}
