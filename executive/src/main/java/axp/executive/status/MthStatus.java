package axp.executive.status;

/** The condition values of the MTH facility, in the order of their numbers. */
public enum MthStatus implements ConditionValue {
    INVARGMAT(1475212, "invalid argument to math library"),
    UNDEXP(1475220, "undefined exponentiation"),
    LOGZERNEG(1475228, "logarithm of zero or negative value"),
    SQUROONEG(1475236, "square root of negative value"),
    FLOOVEMAT(1475268, "floating overflow in math library");

    private final int value;
    private final String text;

    MthStatus(int value, String text) {
        this.value = value;
        this.text = text;
    }

    @Override
    public int value() {
        return value;
    }

    @Override
    public String facility() {
        return "MTH";
    }

    @Override
    public String text() {
        return text;
    }
}
