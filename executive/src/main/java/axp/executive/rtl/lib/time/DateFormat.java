package axp.executive.rtl.lib.time;

import axp.executive.status.LibStatus;
import java.time.LocalDateTime;
import java.util.Locale;
import java.util.regex.Pattern;

/** How dates and times are written, in mnemonics such as {@code !DB-!MAAU-!Y4}. The language is English. */
record DateFormat(String date, String time) {
    static final DateFormat STANDARD = new DateFormat("!DB-!MAAU-!Y4", "!H04:!M0:!S0.!C2");
    static final Pattern MNEMONIC =
            Pattern.compile("!(D[0DB]|WA?[UCL]|MAA?[UCL]|MN[0MB]|[YZ][1-4]|H[0HB][24]|MI[UCL]|M[0MB]|S[0SB]|C[1-7]|)");

    private static final int ABBREVIATION = 3;

    /** Fails with UNRFORCOD. */
    static String fill(String pattern, LocalDateTime when) {
        return MNEMONIC.matcher(pattern).replaceAll(found -> field(found.group(1), when));
    }

    private static String field(String code, LocalDateTime when) {
        LibStatus.UNRFORCOD.failIf(code.isEmpty());
        char last = code.charAt(code.length() - 1);
        return switch (code.charAt(0)) {
            case 'D' -> number(when.getDayOfMonth(), last);
            case 'W' -> word(when.getDayOfWeek().name(), code.length() > 2, last);
            case 'Y', 'Z' -> {
                String year = Integer.toString(when.getYear());
                String digits = year.substring(year.length() - (last - '0'));
                yield code.charAt(0) == 'Y' ? digits : Integer.toString(Integer.parseInt(digits));
            }
            case 'H' -> number(last == '4' ? when.getHour() : (when.getHour() + 11) % 12 + 1, code.charAt(1));
            case 'S' -> number(when.getSecond(), last);
            case 'C' -> Integer.toString(1_000_000_000 + when.getNano()).substring(1, 1 + last - '0');
            default ->
                switch (code.charAt(1)) {
                    case 'A' -> word(when.getMonth().name(), code.length() > 3, last);
                    case 'N' -> number(when.getMonthValue(), last);
                    case 'I' -> word(when.getHour() < 12 ? "AM" : "PM", false, last);
                    default -> number(when.getMinute(), last);
                };
        };
    }

    /** @param fill 0 for a leading zero, B for a blank, and anything else for neither */
    private static String number(int value, char fill) {
        return (value >= 10 ? "" : fill == '0' ? "0" : fill == 'B' ? " " : "") + value;
    }

    /** @param letterCase U, L, or C for a capital first */
    private static String word(String name, boolean isAbbreviated, char letterCase) {
        String word = isAbbreviated ? name.substring(0, ABBREVIATION) : name;
        int capitals = letterCase == 'U' ? word.length() : letterCase == 'C' ? 1 : 0;
        return word.substring(0, capitals) + word.substring(capitals).toLowerCase(Locale.ROOT);
    }
}
