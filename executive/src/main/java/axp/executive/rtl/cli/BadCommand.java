package axp.executive.rtl.cli;

import axp.executive.status.CliStatus;
import axp.executive.status.StatusException;

/** What is wrong with a command, and the part of it that is to blame. */
final class BadCommand extends StatusException {
    private static final long serialVersionUID = 1;

    final String segment;

    BadCommand(CliStatus status, String segment) {
        super(status);
        this.segment = segment;
    }
}
