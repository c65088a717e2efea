package axp.executive.rtl.decc.time;

import java.util.List;

/** How the C locale writes dates and times. */
final class TimeWords {
    static final List<String> DAYS =
            List.of("Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday");
    static final List<String> MONTHS = List.of(
            "January",
            "February",
            "March",
            "April",
            "May",
            "June",
            "July",
            "August",
            "September",
            "October",
            "November",
            "December");
    static final List<String> HALVES = List.of("AM", "PM");

    private static final int ABBREVIATED = 3;

    private TimeWords() {}

    static String abbreviated(String word) {
        return word.substring(0, Math.min(word.length(), ABBREVIATED));
    }

    /** The format that a conversion is short for; null if it is not one of those. */
    static String expansionOf(char conversion) {
        return switch (conversion) {
            case 'c' -> "%a %b %e %H:%M:%S %Y";
            case 'D', 'x' -> "%m/%d/%y";
            case 'F' -> "%Y-%m-%d";
            case 'r' -> "%I:%M:%S %p";
            case 'R' -> "%H:%M";
            case 'T', 'X' -> "%H:%M:%S";
            case 'n' -> "\n";
            case 't' -> "\t";
            default -> null;
        };
    }
}
