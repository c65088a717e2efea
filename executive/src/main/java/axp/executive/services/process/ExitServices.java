package axp.executive.services.process;

import axp.executive.calls.Service;
import axp.executive.calls.ServiceEntry;
import axp.executive.process.ExitStatus;
import axp.executive.process.GuestThread;
import axp.executive.status.Status;

/** How an image ends. */
final class ExitServices {
    private ExitServices() {}

    @Service(name = "EXIT", number = 100, required = 0, summary = "Ends the image with a condition value")
    static Status exit(GuestThread caller, int code) {
        throw caller.exit(ExitStatus.of(ServiceEntry.argumentCount(caller) == 0 ? Status.NORMAL.value() : code));
    }
}
