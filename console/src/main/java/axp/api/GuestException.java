package axp.api;

/** A guest could not be started, or had to be stopped. The message says why. */
public final class GuestException extends RuntimeException {
    private static final long serialVersionUID = 1;

    GuestException(String message) {
        super(message);
    }
}
