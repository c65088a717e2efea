package axp.console.dcl.syntax;

import axp.executive.status.ConditionValue;
import axp.executive.status.Messages;
import axp.executive.status.StatusException;

/** A failed command, with more to say than its condition's message. */
public final class DclFailure extends StatusException {
    private static final long serialVersionUID = 1;

    private final String detail;

    public DclFailure(ConditionValue status, String detail) {
        super(status);
        this.detail = detail;
    }

    /** What a failure is shown as. */
    public static String describe(StatusException failure) {
        String message = messageOf(failure.status());
        return failure instanceof DclFailure detailed ? message + "\n" + detailed.detail : message;
    }

    public static String messageOf(ConditionValue status) {
        if (!(status instanceof DclStatus)) {
            return Messages.format(status.value());
        }
        return "%DCL-" + "WSEIF".charAt(status.value() & ConditionValue.SEVERITY) + "-" + status.name() + ", "
                + status.text();
    }
}
