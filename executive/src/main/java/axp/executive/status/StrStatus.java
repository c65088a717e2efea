package axp.executive.status;

/** The condition values of the STR facility, in the order of their numbers. */
public enum StrStatus implements ConditionValue {
    DIVBY_ZER(2392140, "division by zero"),
    ILLSTRCLA(2392148, "illegal string class"),
    WRONUMARG(2392164, "wrong number of arguments"),
    INSVIRMEM(2392172, "insufficient virtual memory"),
    STRTOOLON(2392180, "string length exceeds 65535"),
    ERRFREDYN(2392188, "error freeing dynamic string"),
    TRU(2392576, "truncation"),
    NOMATCH(2392584, "strings do not match"),
    INVDELIM(2392592, "invalid delimiter"),
    NOELEM(2392600, "no such element"),
    NEGSTRLEN(2393089, "negative string length"),
    ILLSTRPOS(2393097, "illegal string position"),
    ILLSTRSPE(2393105, "illegal string specification"),
    MATCH(2393113, "strings match");

    private final int value;
    private final String text;

    StrStatus(int value, String text) {
        this.value = value;
        this.text = text;
    }

    @Override
    public int value() {
        return value;
    }

    @Override
    public String facility() {
        return "STR";
    }

    @Override
    public String text() {
        return text;
    }
}
