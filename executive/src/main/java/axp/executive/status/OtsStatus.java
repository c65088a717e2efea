package axp.executive.status;

/** The condition values of the OTS facility, in the order of their numbers. */
public enum OtsStatus implements ConditionValue {
    OUTCONERR(1540604, "output conversion error"),
    INPCONERR(1540612, "input conversion error");

    private final int value;
    private final String text;

    OtsStatus(int value, String text) {
        this.value = value;
        this.text = text;
    }

    @Override
    public int value() {
        return value;
    }

    @Override
    public String facility() {
        return "OTS";
    }

    @Override
    public String text() {
        return text;
    }
}
