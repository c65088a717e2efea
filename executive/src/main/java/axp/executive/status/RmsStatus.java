package axp.executive.status;

/** The condition values of the RMS facility, in the order of their numbers. */
public enum RmsStatus implements ConditionValue {
    NORMAL(65537, "normal successful completion");

    private final int value;
    private final String text;

    RmsStatus(int value, String text) {
        this.value = value;
        this.text = text;
    }

    @Override
    public int value() {
        return value;
    }

    @Override
    public String facility() {
        return "RMS";
    }

    @Override
    public String text() {
        return text;
    }
}
