package axp.executive.io;

import axp.executive.status.Status;
import java.util.ArrayList;
import java.util.List;

/** Counts a mailbox's readers or its writers, for the requests that depend on there being one. */
final class Presence {
    private final Status whenAbsent;
    private final List<Request> awaiting = new ArrayList<>();
    private final List<Request> requiring = new ArrayList<>();
    private int count;

    Presence(Status whenAbsent) {
        this.whenAbsent = whenAbsent;
    }

    boolean isAbsent() {
        return count == 0;
    }

    void arrive() {
        count++;
        end(awaiting, Status.NORMAL);
    }

    void leave() {
        if (--count == 0) {
            end(requiring, whenAbsent);
        }
    }

    void completeOnArrival(Request request) {
        add(awaiting, request);
        if (!isAbsent()) {
            end(awaiting, Status.NORMAL);
        }
    }

    /** Ends a request as soon as there is none, which may be now. */
    void requireFor(Request request) {
        add(requiring, request);
        if (isAbsent()) {
            end(requiring, whenAbsent);
        }
    }

    private static void add(List<Request> requests, Request request) {
        requests.removeIf(Request::isComplete);
        requests.add(request);
    }

    private static void end(List<Request> requests, Status status) {
        requests.forEach(request -> request.withdraw(status));
        requests.clear();
    }
}
