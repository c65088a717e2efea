package axp.executive.rtl.reals;

import axp.executive.rtl.FloatFormat;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** How each floating-point format lies in memory. D, H and X have more precision than a Java double could carry. */
public enum Encoding {
    F(8, 23, false),
    D(8, 55, false),
    G(11, 52, false),
    H(15, 112, false),
    S(8, 23, true),
    T(11, 52, true),
    X(15, 112, true);

    /** A value's bytes, and whether it was too large or too small for them. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Encoded(byte[] bytes, boolean overflows, boolean underflows) {
        public long bits() {
            return ByteBuffer.wrap(Arrays.copyOf(bytes, Long.BYTES))
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .getLong();
        }
    }

    private final int exponentBits;
    private final int fractionBits;
    private final boolean isIeee;

    Encoding(int exponentBits, int fractionBits, boolean isIeee) {
        this.exponentBits = exponentBits;
        this.fractionBits = fractionBits;
        this.isIeee = isIeee;
    }

    public static Encoding of(FloatFormat format) {
        return valueOf(format.name());
    }

    public int bytes() {
        return (1 + exponentBits + fractionBits) / Byte.SIZE;
    }

    public Real decode(long memoryBits) {
        return decode(ByteBuffer.allocate(Long.BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putLong(memoryBits)
                .array());
    }

    public Real decode(byte[] memory) {
        BigInteger bits = new BigInteger(1, reordered(memory));
        boolean negative = bits.testBit(exponentBits + fractionBits);
        int field = bits.shiftRight(fractionBits).intValue() & largestField();
        BigInteger fraction = bits.and(BigInteger.ONE.shiftLeft(fractionBits).subtract(BigInteger.ONE));
        if (isIeee && field == largestField()) {
            return Real.special(fraction.signum() == 0 ? Real.Kind.INFINITE : Real.Kind.NAN, negative);
        }
        if (field != 0) {
            return Real.binary(negative, fraction.setBit(fractionBits), leastPlace() + field - 1);
        }
        if (isIeee && fraction.signum() != 0) {
            return Real.binary(negative, fraction, leastPlace());
        }
        // A VAX zero with its sign set is the reserved operand.
        return negative && !isIeee ? Real.special(Real.Kind.NAN, false) : Real.finite(negative, BigDecimal.ZERO);
    }

    /**
     * Rounds to the nearest, and a VAX format breaks ties upwards. What is too large becomes infinity, or the largest
     * value of a VAX format.
     */
    public Encoded encode(Real value) {
        BigInteger huge = isIeee
                ? BigInteger.valueOf(largestField()).shiftLeft(fractionBits)
                : BigInteger.ONE.shiftLeft(exponentBits + fractionBits).subtract(BigInteger.ONE);
        BigInteger bits = switch (value.kind()) {
            case NAN -> huge.setBit(fractionBits - 1);
            case INFINITE -> huge;
            case FINITE -> rounded(value.magnitude());
        };
        boolean isTiny = bits.bitLength() <= fractionBits;
        boolean overflows = value.kind() == Real.Kind.FINITE && bits.compareTo(huge) >= (isIeee ? 0 : 1);
        bits = overflows ? huge : bits;
        if (isTiny && !isIeee) {
            bits = BigInteger.ZERO;
        } else if (value.negative()) {
            bits = bits.setBit(exponentBits + fractionBits);
        }
        byte[] marked = bits.setBit(bytes() * Byte.SIZE).toByteArray();
        return new Encoded(
                reordered(Arrays.copyOfRange(marked, 1, marked.length)),
                overflows,
                isTiny && value.magnitude().signum() != 0);
    }

    private BigInteger rounded(BigDecimal magnitude) {
        if (magnitude.signum() == 0) {
            return BigInteger.ZERO;
        }
        BigInteger numerator = magnitude.unscaledValue().multiply(BigInteger.TEN.pow(Math.max(0, -magnitude.scale())));
        BigInteger denominator = BigInteger.TEN.pow(Math.max(0, magnitude.scale()));
        int top = numerator.bitLength() - denominator.bitLength();
        top -= scaled(numerator, -top).compareTo(scaled(denominator, top)) < 0 ? 1 : 0;
        int place = Math.max(leastPlace(), top - fractionBits);
        BigInteger significand = new BigDecimal(scaled(numerator, -place))
                .divide(
                        new BigDecimal(scaled(denominator, place)),
                        0,
                        isIeee ? RoundingMode.HALF_EVEN : RoundingMode.HALF_UP)
                .toBigInteger();
        // The hidden bit, and any carry out of the rounding, add themselves to the exponent field.
        return BigInteger.valueOf((long) place - leastPlace())
                .shiftLeft(fractionBits)
                .add(significand);
    }

    private static BigInteger scaled(BigInteger value, int power) {
        return value.shiftLeft(Math.max(0, power));
    }

    private int largestField() {
        return (1 << exponentBits) - 1;
    }

    /** The power of two of the last place, when the exponent field is one. */
    private int leastPlace() {
        return (isIeee ? 1 : -1) - largestField() / 2 - fractionBits;
    }

    /** Between memory order and most significant first, either way. A VAX has its words in the latter order. */
    private byte[] reordered(byte[] from) {
        byte[] to = new byte[bytes()];
        for (int i = 0; i < to.length; i++) {
            to[i] = from[isIeee ? to.length - 1 - i : i ^ 1];
        }
        return to;
    }
}
