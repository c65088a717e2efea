package axp.executive.conditions;

import axp.executive.process.ExitStatus;
import axp.executive.process.GuestThread;
import axp.executive.process.Personality;
import axp.executive.process.Signal;
import axp.executive.status.ConditionValue;

/** Offers an exception to the guest's handlers, and ends the image if none takes it. */
public final class ConditionDispatcher {
    private ConditionDispatcher() {}

    /** Returns if the guest is to go on, from whatever its registers then say. */
    public static void raise(GuestThread thread, Signal signal) {
        Personality personality = thread.image().personality();
        if (!personality.handle(thread, signal)) {
            thread.process().ports().report(FaultReport.of(thread, signal));
            throw thread.exit(
                    new ExitStatus(signal.condition() | ConditionValue.INHIBIT_MESSAGE, personality.exitCode(signal)));
        }
    }
}
