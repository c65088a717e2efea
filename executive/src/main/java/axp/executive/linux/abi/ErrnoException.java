package axp.executive.linux.abi;

/** Ends a call with an error. It is part of normal flow, so it carries no stack trace. */
public final class ErrnoException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Errno errno;
    private final boolean restartable;

    ErrnoException(Errno errno, boolean restartable) {
        super(errno.name(), null, false, false);
        this.errno = errno;
        this.restartable = restartable;
    }

    /** EINTR, from a call that starts again instead if the signal's action has SA_RESTART. */
    public static ErrnoException restartable() {
        return new ErrnoException(Errno.EINTR, true);
    }

    public Errno errno() {
        return errno;
    }

    public boolean isRestartable() {
        return restartable;
    }
}
