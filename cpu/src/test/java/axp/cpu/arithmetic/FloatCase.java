package axp.cpu.arithmetic;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** An instruction with its inputs, and a seeded source of them that favours the edges. */
record FloatCase(FloatInstruction instruction, String qualifiers, long fpcr, long a, long b) {
    /** Raise it with -Dfloat.cases=N for a longer search. */
    private static final int CASES_PER_QUALIFIER = Integer.getInteger("float.cases", 1000);

    static List<FloatCase> generate(FloatInstruction instruction) {
        SplittableRandom random = new SplittableRandom(instruction.ordinal());
        List<FloatCase> cases = new ArrayList<>();
        for (String qualifiers : instruction.qualifiers()) {
            for (int i = 0; i < CASES_PER_QUALIFIER; i++) {
                long b = operand(instruction.source, random);
                long a = instruction.isBinary() ? partner(b, instruction.source, random) : 0;
                long fpcr = instruction.isVax() ? control(random) & ~Fpcr.STATUS : control(random);
                cases.add(new FloatCase(instruction, qualifiers, fpcr, a, b));
            }
        }
        return cases;
    }

    FloatInstruction.Outcome run() {
        return instruction.run(qualifiers, fpcr, a, b);
    }

    boolean has(char qualifier) {
        return qualifiers.indexOf(qualifier) >= 0;
    }

    boolean fpcrHas(long bits) {
        return (fpcr & bits) == bits;
    }

    @Override
    public String toString() {
        return "%s/%s %016X, %016X with FPCR %016X".formatted(instruction, qualifiers, a, b, fpcr);
    }

    private static long control(SplittableRandom random) {
        long modes = random.nextLong() & (Fpcr.DYN_MASK | Fpcr.INE);
        long unusual = random.nextLong() & (Fpcr.TRAP_DISABLES | Fpcr.DNZ | Fpcr.UNDZ);
        return modes | (random.nextBoolean() ? Fpcr.TRAP_DISABLES : unusual);
    }

    /** Sometimes equal or close to the other operand, so that sums cancel. */
    private static long partner(long other, char format, SplittableRandom random) {
        if (random.nextInt(8) != 0) {
            return operand(format, random);
        }
        long lowBits = (long) random.nextInt(3) << (format == 'S' || format == 'F' ? 29 : 0);
        return other ^ lowBits ^ (random.nextLong() & Long.MIN_VALUE);
    }

    private static long operand(char format, SplittableRandom random) {
        return switch (format) {
            case 'S' -> FloatMoves.lds((int) floating(8, 23, random));
            case 'F' -> FloatMoves.itoff(floating(8, 23, random));
            case 'D' -> floating(8, 55, random);
            case 'T', 'G' -> floating(11, 52, random);
            default -> pattern(Long.SIZE, random) >> (random.nextBoolean() ? 0 : random.nextInt(Long.SIZE));
        };
    }

    private static long floating(int exponentWidth, int fractionWidth, SplittableRandom random) {
        int top = (1 << exponentWidth) - 1;
        int middle = top / 2;
        int near = random.nextInt(-3, 4);
        int exponent = switch (random.nextInt(12)) {
            case 0 -> 0;
            case 1 -> top - Math.abs(near);
            case 2 -> random.nextInt(random.nextBoolean() ? 4 : fractionWidth + 5);
            case 3 -> random.nextInt(top + 1);
            case 4 -> middle + near + (random.nextBoolean() ? middle : -middle) / 2;
            case 5 -> middle + near + (random.nextBoolean() ? 127 : -127);
            case 6 -> middle + near + (random.nextBoolean() ? 64 : fractionWidth);
            case 7, 8 -> middle + random.nextInt(-66, 67);
            default -> middle + near;
        };
        long signAndExponent = (long) random.nextInt(2) << exponentWidth | (exponent & top);
        return random.nextInt(20) == 0 ? 0 : signAndExponent << fractionWidth | pattern(fractionWidth, random);
    }

    /** Runs of zeros and ones make the exact results, ties and long carries. */
    private static long pattern(int width, SplittableRandom random) {
        long run = -1L << random.nextInt(width);
        long bit = 1L << random.nextInt(width);
        long bits = switch (random.nextInt(9)) {
            case 0 -> 0;
            case 1 -> -1 - random.nextInt(2);
            case 2 -> bit | random.nextInt(2);
            case 3 -> run ^ bit;
            case 4 -> random.nextLong() | ~run;
            case 5, 6 -> random.nextLong() & run;
            default -> random.nextLong();
        };
        return bits & (-1L >>> (Long.SIZE - width));
    }
}
