package axp.console.cli;

import java.nio.file.Files;
import java.nio.file.Path;

/** Ends a command with one line that names the cause. */
final class CommandFailure extends RuntimeException {
    /** As with env and timeout, these lie above the codes that guests commonly exit with. */
    static final int GENERAL = 125;

    static final int CANNOT_RUN = 126;
    static final int NOT_FOUND = 127;

    private static final long serialVersionUID = 1;

    private final int exitCode;

    CommandFailure(int exitCode, String message, Throwable cause) {
        super(message, cause);
        this.exitCode = exitCode;
    }

    CommandFailure(String message, Throwable cause) {
        this(GENERAL, message, cause);
    }

    static CommandFailure ofImage(Path image, String reason, Throwable cause) {
        return new CommandFailure(Files.exists(image) ? CANNOT_RUN : NOT_FOUND, image + ": " + reason, cause);
    }

    int exitCode() {
        return exitCode;
    }
}
