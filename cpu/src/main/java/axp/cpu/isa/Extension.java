package axp.cpu.isa;

/** The optional parts of the architecture, with the AMASK bit that announces each. The 21264 (EV67) has them all. */
public enum Extension {
    BASE(0),
    /** Byte and word access. */
    BWX(1),
    /** Square roots and moves between the register files. */
    FIX(1 << 1),
    /** Bit counts. */
    CIX(1 << 2),
    /** Motion video instructions. */
    MVI(1 << 8);

    private final int amaskBit;

    Extension(int amaskBit) {
        this.amaskBit = amaskBit;
    }

    public int amaskBit() {
        return amaskBit;
    }
}
