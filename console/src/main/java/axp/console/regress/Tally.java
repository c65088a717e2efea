package axp.console.regress;

import java.util.Arrays;

/** How many tests came to each verdict. */
public final class Tally {
    private final int[] counts = new int[Verdict.values().length];

    Tally() {}

    void add(Verdict verdict) {
        counts[verdict.ordinal()]++;
    }

    int count(Verdict verdict) {
        return counts[verdict.ordinal()];
    }

    int total() {
        return Arrays.stream(counts).sum();
    }

    int passed() {
        return Arrays.stream(Verdict.values())
                .filter(Verdict::isPass)
                .mapToInt(this::count)
                .sum();
    }

    public boolean isSuccess() {
        return count(Verdict.FAIL) == 0 && count(Verdict.UNFINISHED) == 0;
    }
}
