package axp.executive.rms.spec;

import java.util.Arrays;

/** Matches names against patterns, in any letter case: {@code *} is any run, {@code %} or {@code ?} one byte. */
public final class Wildcards {
    private static final int ANY_RUN = -1;
    private static final int ANY_ONE = -2;

    private Wildcards() {}

    public static boolean isWild(String pattern) {
        return pattern != null && Escapes.indexOf(pattern, "*%?", 0) >= 0;
    }

    /** The pattern is spelled as in a specification; the name is the host's. */
    public static boolean matches(String pattern, String hostName) {
        int[] wanted = compile(pattern);
        String name = Escapes.upcase(Escapes.bytesOf(hostName));
        int next = 0;
        int afterRun = -1;
        int runEnd = 0;
        for (int at = 0; at < name.length(); ) {
            if (next < wanted.length && wanted[next] == ANY_RUN) {
                afterRun = ++next;
                runEnd = at;
            } else if (next < wanted.length && (wanted[next] == ANY_ONE || wanted[next] == name.charAt(at))) {
                next++;
                at++;
            } else if (afterRun >= 0) {
                // Only the latest run ever needs to grow.
                next = afterRun;
                at = ++runEnd;
            } else {
                return false;
            }
        }
        while (next < wanted.length && wanted[next] == ANY_RUN) {
            next++;
        }
        return next == wanted.length;
    }

    private static int[] compile(String pattern) {
        int[] codes = new int[pattern.length()];
        int count = 0;
        for (int at = 0; at < pattern.length(); at += Escapes.width(pattern, at)) {
            switch (pattern.charAt(at)) {
                case '*' -> codes[count++] = ANY_RUN;
                case '%', '?' -> codes[count++] = ANY_ONE;
                default -> {
                    for (char c : Escapes.bytesAt(pattern, at).toCharArray()) {
                        codes[count++] = Escapes.upcase(c);
                    }
                }
            }
        }
        return Arrays.copyOf(codes, count);
    }
}
