package axp.executive.status;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Turns condition values into {@code %FACILITY-S-IDENT, text} lines. */
public final class Messages {
    private static final int IDENTITY = 0x0FFF_FFF8;
    private static final String SEVERITY_LETTERS = "WSEIF???";
    private static final Pattern HEX_DIRECTIVE = Pattern.compile("!X([BWLH])");

    private static final List<ConditionValue> KNOWN = Stream.<ConditionValue[]>of(
                    Status.values(), RmsStatus.values(), LibStatus.values())
            .flatMap(Arrays::stream)
            .toList();

    private Messages() {}

    /** The condition with this value, or failing that with this facility and number. */
    public static Optional<ConditionValue> find(int value) {
        return KNOWN.stream()
                .filter(known -> (known.value() & IDENTITY) == (value & IDENTITY))
                .min(Comparator.comparing(known -> known.value() != value));
    }

    /** The whole line. Directives for which there is no argument stay as they are, as on OpenVMS. */
    public static String format(int value, long... arguments) {
        char severity = SEVERITY_LETTERS.charAt(value & ConditionValue.SEVERITY);
        return find(value)
                .map(known -> "%" + known.facility() + "-" + severity + "-" + known.name() + ", "
                        + fill(known.text(), arguments))
                .orElseGet(() -> String.format("%%NONAME-%c-NOMSG, Message number %08X", severity, value));
    }

    private static String fill(String text, long[] arguments) {
        Matcher directive = HEX_DIRECTIVE.matcher(text);
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < arguments.length && directive.find(); i++) {
            int digits = 2 << "BWLH".indexOf(directive.group(1));
            directive.appendReplacement(line, HexFormat.of().withUpperCase().toHexDigits(arguments[i], digits));
        }
        return directive.appendTail(line).toString();
    }
}
