package axp.executive.status;

/** A named 32-bit status. Bits 2:0 are its severity, 15:3 its number, 27:16 its facility. */
public interface ConditionValue {
    int SEVERITY = 7;
    /** The facility and the number, which together say what the message is. */
    int IDENTITY = 0x0FFF_FFF8;

    /** Set if the message has been shown already. */
    int INHIBIT_MESSAGE = 1 << 28;

    int value();

    String name();

    String facility();

    /** The message, with $FAO directives for the arguments that the condition is signalled with. */
    String text();

    static boolean isSuccess(int value) {
        return (value & 1) != 0;
    }

    /** A failure with this status, to be thrown. */
    default StatusException failure() {
        return new StatusException(this);
    }

    /** Fails with this status if something is wrong. */
    default void failIf(boolean wrong) {
        if (wrong) {
            throw failure();
        }
    }
}
