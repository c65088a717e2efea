package axp.executive.status;

/** Ends a service with a failure status. It is part of normal flow, so it carries no stack trace. */
public class StatusException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient ConditionValue status;

    public StatusException(ConditionValue status) {
        super(status.name(), null, false, false);
        this.status = status;
    }

    public ConditionValue status() {
        return status;
    }
}
