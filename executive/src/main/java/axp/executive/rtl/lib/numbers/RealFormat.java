package axp.executive.rtl.lib.numbers;

import axp.executive.memory.GuestMemory;
import axp.executive.rtl.Blocks;
import axp.executive.rtl.FloatFormat;
import axp.executive.status.ConditionValue;
import axp.executive.status.LibStatus;
import axp.executive.status.Status;
import java.math.BigDecimal;
import java.math.BigInteger;

/** The floating formats, converted exactly: D and H have more digits than a {@code double}. */
enum RealFormat {
    F(4, 8),
    D(8, 8),
    G(8, 11),
    H(16, 15),
    S(4, 8),
    T(8, 11);

    /** Beyond this power of ten, either way, no format has a number. */
    private static final int WIDEST_RANGE = 5000;

    private final int bytes;
    private final int exponentBits;

    RealFormat(int bytes, int exponentBits) {
        this.bytes = bytes;
        this.exponentBits = exponentBits;
    }

    /** Fails with ROPRAND if it is not a number. */
    BigDecimal read(GuestMemory memory, long address) {
        if (isIeee()) {
            double value = (this == S ? FloatFormat.S : FloatFormat.T).read(memory, address);
            LibStatus.ROPRAND.failIf(!Double.isFinite(value));
            return new BigDecimal(value);
        }
        BigInteger bits = swapWords(Binary.read(memory, address, bytes, false));
        boolean isNegative = bits.testBit(bytes * Byte.SIZE - 1);
        int exponent = bits.shiftRight(fractionBits()).intValue() & ((1 << exponentBits) - 1);
        if (exponent == 0) {
            LibStatus.ROPRAND.failIf(isNegative);
            return BigDecimal.ZERO;
        }
        BigInteger digits = bits.mod(BigInteger.ONE.shiftLeft(fractionBits())).setBit(fractionBits());
        BigDecimal size = timesPowerOfTwo(new BigDecimal(digits), exponent - bias() - fractionBits() - 1);
        return isNegative ? size.negate() : size;
    }

    /** Returns NORMAL; or FLTOVF, having written nothing; or FLTUND, having written zero. */
    ConditionValue write(GuestMemory memory, long address, BigDecimal value) {
        long magnitude = (long) value.precision() - value.scale();
        if (value.signum() == 0 || magnitude < -WIDEST_RANGE) {
            Blocks.fill(memory, address, bytes, 0);
            return value.signum() == 0 ? Status.NORMAL : LibStatus.FLTUND;
        }
        if (magnitude > WIDEST_RANGE) {
            return LibStatus.FLTOVF;
        }
        return isIeee() ? writeIeee(memory, address, value) : writeVax(memory, address, value, magnitude);
    }

    private ConditionValue writeIeee(GuestMemory memory, long address, BigDecimal value) {
        double nearest = this == S ? Float.parseFloat(value.toString()) : Double.parseDouble(value.toString());
        if (Double.isInfinite(nearest)) {
            return LibStatus.FLTOVF;
        }
        (this == S ? FloatFormat.S : FloatFormat.T).write(memory, address, nearest);
        return nearest == 0 ? LibStatus.FLTUND : Status.NORMAL;
    }

    private ConditionValue writeVax(GuestMemory memory, long address, BigDecimal value, long magnitude) {
        int shift = fractionBits() + Byte.SIZE - (int) (magnitude * Math.log(10) / Math.log(2));
        BigInteger scaled = timesPowerOfTwo(value.abs(), shift).toBigInteger();
        int surplus = scaled.bitLength() - fractionBits() - 1;
        BigInteger rounded = scaled.shiftRight(surplus - 1).add(BigInteger.ONE).shiftRight(1);
        int exponent = rounded.bitLength() + surplus - shift + bias();
        if (exponent <= 0) {
            Blocks.fill(memory, address, bytes, 0);
            return LibStatus.FLTUND;
        }
        if (exponent >= 1 << exponentBits) {
            return LibStatus.FLTOVF;
        }
        int signAndExponent = (value.signum() < 0 ? 1 << exponentBits : 0) | exponent;
        BigInteger fraction = rounded.clearBit(rounded.bitLength() - 1);
        Binary.write(
                memory,
                address,
                bytes,
                swapWords(BigInteger.valueOf(signAndExponent)
                        .shiftLeft(fractionBits())
                        .or(fraction)));
        return Status.NORMAL;
    }

    /** A VAX keeps the most significant word first. */
    private BigInteger swapWords(BigInteger bits) {
        BigInteger swapped = BigInteger.ZERO;
        for (int at = 0; at < bytes * Byte.SIZE; at += Short.SIZE) {
            swapped = swapped.shiftLeft(Short.SIZE)
                    .or(BigInteger.valueOf(bits.shiftRight(at).intValue() & 0xFFFF));
        }
        return swapped;
    }

    private static BigDecimal timesPowerOfTwo(BigDecimal value, int power) {
        return value.multiply(new BigDecimal(power < 0 ? "0.5" : "2").pow(Math.abs(power)));
    }

    private boolean isIeee() {
        return this == S || this == T;
    }

    private int fractionBits() {
        return bytes * Byte.SIZE - 1 - exponentBits;
    }

    private int bias() {
        return 1 << (exponentBits - 1);
    }
}
