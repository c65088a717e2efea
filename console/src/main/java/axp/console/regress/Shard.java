package axp.console.regress;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Every Nth test, from the Ith on. Neighbours tend to cost alike, so this spreads the work evenly. */
public record Shard(int index, int count) {
    public static final Shard WHOLE = new Shard(1, 1);

    public static Shard parse(String text) {
        Matcher parts = Pattern.compile("(\\d{1,9})/(\\d{1,9})").matcher(text);
        if (parts.matches()) {
            Shard shard = new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
            if (shard.index >= 1 && shard.index <= shard.count) {
                return shard;
            }
        }
        throw new IllegalArgumentException("'" + text + "' is not I/N with I from 1 to N, such as 2/4");
    }

    public List<TestCase> of(List<TestCase> tests) {
        return IntStream.range(0, tests.size())
                .filter(i -> i % count == index - 1)
                .mapToObj(tests::get)
                .toList();
    }
}
