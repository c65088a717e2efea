package axp.executive.status;

/** The condition values of the CLI facility, in the order of their numbers. */
public enum CliStatus implements ConditionValue {
    NORMAL(0x30001, "normal successful completion"),
    SYNTAX(0x310FC, "error parsing '!AS'"),
    ABVERB(0x38008, "ambiguous command verb - supply more characters"),
    ABKEYW(0x38010, "ambiguous qualifier or keyword - supply more characters"),
    INSFPRM(0x38048, "missing command parameters - supply all required parameters"),
    IVKEYW(0x38060, "unrecognized keyword - check validity and spelling"),
    IVVERB(0x38090, "unrecognized command verb - check validity and spelling"),
    MAXPARM(0x38098, "too many parameters - reenter command with fewer parameters"),
    NOCOMD(0x380B0, "no command on line - reenter with alphabetic first character"),
    NOLIST(0x380C0, "list of parameter values not allowed - check use of comma (,)"),
    NOVALU(0x380D0, "value not allowed - remove value specification"),
    NOTNEG(0x380D8, "qualifier or keyword not negatable - remove NO or omit"),
    NUMBER(0x380E8, "invalid numeric value - check for invalid digits"),
    PARMDEL(0x38110, "invalid parameter delimiter - check use of special characters"),
    VALREQ(0x38150, "missing qualifier or keyword value - supply all required values"),
    ONEVAL(0x38158, "list of values not allowed - check use of comma (,)"),
    ABSENT(0x381F0, "entity or value absent from command string"),
    NEGATED(0x381F8, "entity explicitly negated in command string"),
    LOCNEG(0x38230, "entity locally negated"),
    IVQUAL(0x38240, "unrecognized qualifier - check validity, spelling, and placement"),
    CMDSEG(0x38248, "\\!AS\\"),
    CONFLICT(0x38258, "illegal combination of command elements - check documentation"),
    NOPAREN(0x38288, "value improperly delimited - supply parenthesis"),
    ENTNF(0x3881A, "specified entity not found in command tables"),
    INVREQTYP(0x38822, "invalid request type"),
    INVTAB(0x388CA, "command tables have invalid format"),
    INVROUT(0x38912, "invalid routine - no routine is defined for the command"),
    PRESENT(0x3FD19, "entity value is present"),
    DEFAULTED(0x3FD21, "entity defaulted present"),
    CONCAT(0x3FD29, "requested value is terminated by a plus sign"),
    LOCPRES(0x3FD31, "entity locally present"),
    COMMA(0x3FD39, "requested value is terminated by a comma");

    private final int value;
    private final String text;

    CliStatus(int value, String text) {
        this.value = value;
        this.text = text;
    }

    @Override
    public int value() {
        return value;
    }

    @Override
    public String facility() {
        return "CLI";
    }

    @Override
    public String text() {
        return text;
    }
}
