package axp.console.regress;

/** How much output the guests that run at one time may hold together, so that floods cannot fill the Java heap. */
final class OutputBudget {
    /** Output is copied when it is handed over, and again when it is compared. */
    private static final int HEAP_DIVISOR = 4;

    private final long bytes;
    private long taken;

    OutputBudget(long bytes) {
        this.bytes = bytes;
    }

    static OutputBudget ofHeap() {
        return new OutputBudget(Runtime.getRuntime().maxMemory() / HEAP_DIVISOR);
    }

    synchronized boolean take(int count) {
        boolean fits = count <= bytes - taken;
        if (fits) {
            taken += count;
        }
        return fits;
    }

    synchronized void giveBack(int count) {
        taken -= count;
    }

    String refusal() {
        return "stopped at the limit of " + bytes + " bytes of output from all running tests,"
                + " which is a quarter of the Java heap; raise -Xmx or lower --jobs";
    }
}
