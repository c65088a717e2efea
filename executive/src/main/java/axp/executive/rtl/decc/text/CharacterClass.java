package axp.executive.rtl.decc.text;

/** The classes of characters in the C locale, in the order of their bits in the table that the macros read. */
public enum CharacterClass {
    UPPER,
    LOWER,
    DIGIT,
    SPACE,
    PUNCT,
    CNTRL,
    XDIGIT,
    PRINT,
    ALPHA,
    GRAPH,
    BLANK,
    /** It has no bit of its own. */
    ALNUM;

    public boolean has(int c) {
        return switch (this) {
            case UPPER -> c >= 'A' && c <= 'Z';
            case LOWER -> c >= 'a' && c <= 'z';
            case DIGIT -> c >= '0' && c <= '9';
            case SPACE -> c == ' ' || (c >= '\t' && c <= '\r');
            case PUNCT -> GRAPH.has(c) && !ALNUM.has(c);
            case CNTRL -> (c >= 0 && c < ' ') || c == 0x7F;
            case XDIGIT -> DIGIT.has(c) || (c >= 'A' && c <= 'F') || (c >= 'a' && c <= 'f');
            case PRINT -> c >= ' ' && c <= '~';
            case ALPHA -> UPPER.has(c) || LOWER.has(c);
            case GRAPH -> c > ' ' && c <= '~';
            case BLANK -> c == ' ' || c == '\t';
            case ALNUM -> ALPHA.has(c) || DIGIT.has(c);
        };
    }

    @SuppressWarnings("EnumOrdinal")
    int bit() {
        return 1 << ordinal();
    }
}
