package axp.cpu.memory;

/** A reference that did not complete and changed nothing. It carries no stack trace, since page faults are routine. */
public final class MemoryFault extends RuntimeException {
    private static final long serialVersionUID = 1;

    public enum Kind {
        ACCESS_VIOLATION,
        TRANSLATION_NOT_VALID,
        /** The fault-on-read, fault-on-write or fault-on-execute bit is set. */
        FAULT_ON_ACCESS,
        /** A locked or conditional access, which alone cannot be fixed up. */
        UNALIGNED,
        /** A frame number lies beyond physical memory. */
        NONEXISTENT_MEMORY
    }

    private final Kind kind;
    private final Access access;
    private final long address;

    public MemoryFault(Kind kind, Access access, long address) {
        super(null, null, false, false);
        this.kind = kind;
        this.access = access;
        this.address = address;
    }

    public Kind kind() {
        return kind;
    }

    public Access access() {
        return access;
    }

    public long address() {
        return address;
    }

    @Override
    public String getMessage() {
        return kind + " on " + access + " of " + Long.toHexString(address);
    }
}
