package axp.executive.status;

/** The condition values of the LIB facility, in the order of their numbers. */
public enum LibStatus implements ConditionValue {
    NORMAL(1409025, "normal successful completion"),
    INVARG(1409588, "invalid argument(s)"),
    ATTCONSTO(1409660, "attempt to continue from stop");

    private final int value;
    private final String text;

    LibStatus(int value, String text) {
        this.value = value;
        this.text = text;
    }

    @Override
    public int value() {
        return value;
    }

    @Override
    public String facility() {
        return "LIB";
    }

    @Override
    public String text() {
        return text;
    }
}
