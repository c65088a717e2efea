package axp.cpu.isa;

/** How an instruction's fields are laid out, and which of them it reads and writes. */
public enum Format {
    /** {@code function} */
    PAL(0, 0),
    /** {@code Ra, displacement(Rb)}, computing the address alone. */
    ADDRESS(0, 0),
    LOAD(0, 0),
    STORE(0, 0),
    /** Reads Ra, then writes the outcome to it. */
    STORE_CONDITIONAL(0, 0),
    FLOAT_LOAD(0, 0),
    FLOAT_STORE(0, 0),
    /** {@code Ra, target}, leaving the return address in Ra. */
    LINK_BRANCH(0, 0),
    /** {@code Ra, target}, taken if Ra passes a test. */
    BRANCH(0, 0),
    FLOAT_BRANCH(0, 0),
    /** {@code Ra, (Rb), hint} */
    JUMP(14, 2),
    /** {@code Ra, Rb or literal, Rc} */
    OPERATE(5, 7),
    /** {@code Rb or literal, Rc} */
    UNARY(5, 7),
    /** {@code Rc} */
    CONSTANT(5, 7),
    /** As {@link #OPERATE}, but Rc keeps its value unless Ra passes a test. */
    CONDITIONAL_MOVE(5, 7),
    /** {@code Fa, Fb, Fc} */
    FLOAT_OPERATE(5, 11),
    /** {@code Fb, Fc} */
    FLOAT_UNARY(5, 11),
    FLOAT_CONDITIONAL_MOVE(5, 11),
    /** {@code Ra, Fc} */
    INTEGER_TO_FLOAT(5, 11),
    /** {@code Fa, Rc} */
    FLOAT_TO_INTEGER(5, 7),
    /** {@code Fa} */
    READ_FPCR(5, 11),
    WRITE_FPCR(5, 11),
    /** No operands. */
    BARRIER(0, 16),
    /** {@code (Rb)} */
    CACHE_HINT(0, 16),
    /** {@code Ra}, which receives a piece of processor state. */
    READ_STATE(0, 16);

    private final int functionShift;
    private final int functionMask;

    Format(int functionShift, int functionBits) {
        this.functionShift = functionShift;
        this.functionMask = (1 << functionBits) - 1;
    }

    /** The field that tells apart the instructions of one major opcode; zero if there is none. */
    int function(int word) {
        return word >>> functionShift & functionMask;
    }

    int placeFunction(int function) {
        return function << functionShift;
    }

    /** Whether the instruction faults while floating point is disabled. */
    public boolean isFloating() {
        return switch (this) {
            case FLOAT_LOAD,
                    FLOAT_STORE,
                    FLOAT_BRANCH,
                    FLOAT_OPERATE,
                    FLOAT_UNARY,
                    FLOAT_CONDITIONAL_MOVE,
                    INTEGER_TO_FLOAT,
                    FLOAT_TO_INTEGER,
                    READ_FPCR,
                    WRITE_FPCR -> true;
            default -> false;
        };
    }
}
