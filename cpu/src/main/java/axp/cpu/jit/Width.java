package axp.cpu.jit;

import axp.cpu.isa.Instruction;

/** The sizes of plain loads and stores, with the names that {@code Unsafe} and the MMU have for them. */
enum Width {
    BYTE(1, "Byte", "B", "Byte"),
    WORD(2, "Char", "C", "Word"),
    LONGWORD(4, "Int", "I", "Longword"),
    QUADWORD(8, "Long", "J", "Quadword");

    final int bytes;
    final String javaName;
    final String descriptor;
    final String mmuName;

    Width(int bytes, String javaName, String descriptor, String mmuName) {
        this.bytes = bytes;
        this.javaName = javaName;
        this.descriptor = descriptor;
        this.mmuName = mmuName;
    }

    /** Null for any other instruction, prefetches and locked accesses among them. */
    static Width of(Instruction instruction) {
        if (instruction.isHint()) {
            return null;
        }
        return switch (instruction.opcode()) {
            case LDBU, STB -> BYTE;
            case LDWU, STW -> WORD;
            case LDL, STL, LDS, STS, LDF, STF -> LONGWORD;
            case LDQ, STQ, LDQ_U, STQ_U, LDT, STT, LDG, STG -> QUADWORD;
            default -> null;
        };
    }
}
