package axp.cpu.isa;

/** The tests of branches and conditional moves. */
public enum Condition {
    EQ,
    NE,
    LT,
    LE,
    GT,
    GE,
    /** Low bit clear. */
    LBC,
    /** Low bit set. */
    LBS;

    public boolean holds(long value) {
        return switch (this) {
            case EQ -> value == 0;
            case NE -> value != 0;
            case LT -> value < 0;
            case LE -> value <= 0;
            case GT -> value > 0;
            case GE -> value >= 0;
            case LBC -> (value & 1) == 0;
            case LBS -> (value & 1) != 0;
        };
    }
}
