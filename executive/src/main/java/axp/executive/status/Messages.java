package axp.executive.status;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Turns condition values into {@code %FACILITY-S-IDENT, text} lines. */
public final class Messages {
    private static final String SEVERITY_LETTERS = "WSEIF???";

    private static final List<ConditionValue> KNOWN = Stream.<ConditionValue[]>of(
                    Status.values(),
                    RmsStatus.values(),
                    LibStatus.values(),
                    StrStatus.values(),
                    OtsStatus.values(),
                    MthStatus.values(),
                    CliStatus.values())
            .flatMap(Arrays::stream)
            .toList();

    private Messages() {}

    /** The condition with this value, or failing that with this facility and number. */
    public static Optional<ConditionValue> find(int value) {
        return KNOWN.stream()
                .filter(known ->
                        value != 0 && (known.value() & ConditionValue.IDENTITY) == (value & ConditionValue.IDENTITY))
                .min(Comparator.comparing(known -> known.value() != value));
    }

    /** The message of a value, or one that gives its number if it has none. */
    public static Message of(int value) {
        char severity = severityLetter(value);
        return find(value)
                .map(known -> new Message(known.facility(), severity, known.name(), known.text()))
                .orElseGet(() -> new Message("NONAME", severity, "NOMSG", "Message number !XL")
                        .filledWith(FaoParameters.of(value)));
    }

    /** The whole line. Directives for which there is no argument stay as they are, as on OpenVMS. */
    public static String format(int value, long... arguments) {
        return of(value).filledWith(FaoParameters.of(arguments)).line(Message.ALL_PARTS, '%');
    }

    public static char severityLetter(int value) {
        return SEVERITY_LETTERS.charAt(value & ConditionValue.SEVERITY);
    }

    public static int facilityNumber(int value) {
        return (value & ConditionValue.IDENTITY) >>> Short.SIZE;
    }
}
