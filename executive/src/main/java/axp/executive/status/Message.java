package axp.executive.status;

import java.util.StringJoiner;

/**
 * The parts of a {@code %FACILITY-S-IDENT, text} line.
 *
 * @param text which may hold {@link Fao} directives
 */
public record Message(String facility, char severity, String ident, String text) {
    // The parts, as the flags of $GETMSG and $PUTMSG choose them.
    public static final int TEXT = 1;
    public static final int IDENT = 2;
    public static final int SEVERITY = 4;
    public static final int FACILITY = 8;
    public static final int ALL_PARTS = 15;

    public Message withFacility(String other) {
        return new Message(other, severity, ident, text);
    }

    /** Directives for which there is no parameter stay as they are, as on OpenVMS. */
    public Message filledWith(FaoParameters parameters) {
        return new Message(facility, severity, ident, Fao.format(text, parameters));
    }

    /**
     * Joins the chosen parts.
     *
     * @param parts zero for all
     * @param lead % for a first message, and - for one that follows it
     */
    public String line(int parts, char lead) {
        int chosen = (parts & ALL_PARTS) == 0 ? ALL_PARTS : parts;
        StringJoiner heading = new StringJoiner("-", String.valueOf(lead), "").setEmptyValue("");
        if ((chosen & FACILITY) != 0) {
            heading.add(facility);
        }
        if ((chosen & SEVERITY) != 0) {
            heading.add(String.valueOf(severity));
        }
        if ((chosen & IDENT) != 0) {
            heading.add(ident);
        }
        if ((chosen & TEXT) == 0 || text.isEmpty()) {
            return heading.toString();
        }
        return heading.length() > 0 ? heading + ", " + text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }
}
