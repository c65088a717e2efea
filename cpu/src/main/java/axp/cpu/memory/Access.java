package axp.cpu.memory;

/** What a reference does to a page. */
public enum Access {
    READ(Pte.FAULT_ON_READ),
    WRITE(Pte.FAULT_ON_WRITE),
    EXECUTE(Pte.FAULT_ON_EXECUTE);

    private final long faultBit;

    Access(long faultBit) {
        this.faultBit = faultBit;
    }

    long faultBit() {
        return faultBit;
    }
}
