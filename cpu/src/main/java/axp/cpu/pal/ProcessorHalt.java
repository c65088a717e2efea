package axp.cpu.pal;

/** The processor cannot go on. The message says why. */
public final class ProcessorHalt extends RuntimeException {
    private static final long serialVersionUID = 1;

    public ProcessorHalt(String reason) {
        super(reason, null, false, false);
    }
}
