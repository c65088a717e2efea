package axp.cpu.memory;

/** The four processor modes, most privileged first. The ordinal is the architected number. */
public enum AccessMode {
    KERNEL,
    EXECUTIVE,
    SUPERVISOR,
    USER;

    private static final AccessMode[] BY_NUMBER = values();

    /** The mode in the low two bits. */
    public static AccessMode of(long bits) {
        return BY_NUMBER[(int) bits & 3];
    }

    public boolean isMorePrivilegedThan(AccessMode other) {
        return ordinal() < other.ordinal();
    }

    /** The less privileged of the two, which has the greater number. */
    public AccessMode maximize(AccessMode other) {
        return isMorePrivilegedThan(other) ? other : this;
    }
}
