package axp.cpu.arithmetic;

/** What an instruction does, apart from its formats. Operations of one operand take it from Fb. */
enum Operation {
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    SQUARE_ROOT,
    CONVERT,
    TO_INTEGER,
    FROM_INTEGER,
    UNORDERED,
    EQUAL,
    LESS,
    LESS_OR_EQUAL;

    boolean compares() {
        return this == UNORDERED || this == EQUAL || this == LESS || this == LESS_OR_EQUAL;
    }
}
