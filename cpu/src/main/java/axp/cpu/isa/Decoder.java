package axp.cpu.isa;

import static axp.cpu.isa.Register.F0;
import static axp.cpu.isa.Register.SINK;
import static axp.cpu.isa.Register.ZERO;

/** Turns instruction words into {@link Instruction}s. */
public final class Decoder {
    static final int LITERAL_FLAG = 1 << 12;

    /** For each major opcode, its instructions by function field. */
    private static final Opcode[][] OPCODES = new Opcode[64][];
    /** For each major opcode, a format that says where its function field is. */
    private static final Format[] LAYOUTS = new Format[64];

    static {
        for (Opcode opcode : Opcode.values()) {
            if (opcode != Opcode.RESERVED) {
                enter(opcode);
            }
        }
    }

    private Decoder() {}

    private static void enter(Opcode opcode) {
        int major = opcode.major();
        if (OPCODES[major] == null) {
            LAYOUTS[major] = opcode.format();
            OPCODES[major] = new Opcode[opcode.format().function(-1) + 1];
        }
        for (int function : opcode.functions()) {
            OPCODES[major][function] = opcode;
        }
    }

    private static Opcode opcodeOf(int word) {
        int major = word >>> 26;
        Opcode opcode = OPCODES[major] == null ? null : OPCODES[major][LAYOUTS[major].function(word)];
        return opcode == null ? Opcode.RESERVED : opcode;
    }

    /** Every word decodes; one that is no instruction has the opcode {@link Opcode#RESERVED}. */
    public static Instruction decode(int word) {
        Opcode op = opcodeOf(word);
        int ra = word >>> 21 & 31;
        int rb = word >>> 16 & 31;
        int rc = word & 31;
        long displacement = op == Opcode.LDAH ? word << 16 : (short) word;
        int branchOffset = word << 11 >> 9;
        boolean hasLiteral = (word & LITERAL_FLAG) != 0;
        int operand = hasLiteral ? ZERO : rb;
        long literal = hasLiteral ? word >>> 13 & 0xFF : 0;
        return switch (op.format()) {
            case PAL ->
                new Instruction(
                        op,
                        word,
                        ZERO,
                        ZERO,
                        word & 0x3FFFFFF,
                        word == PalFunction.READ_UNQ.code() ? Register.R0 : SINK);
            case ADDRESS, LOAD -> new Instruction(op, word, ZERO, rb, displacement, result(ra));
            case STORE -> new Instruction(op, word, ra, rb, displacement, SINK);
            case STORE_CONDITIONAL -> new Instruction(op, word, ra, rb, displacement, result(ra));
            case FLOAT_LOAD -> new Instruction(op, word, ZERO, rb, displacement, result(F0 + ra));
            case FLOAT_STORE -> new Instruction(op, word, F0 + ra, rb, displacement, SINK);
            case LINK_BRANCH -> new Instruction(op, word, ZERO, ZERO, branchOffset, result(ra));
            case BRANCH -> new Instruction(op, word, ra, ZERO, branchOffset, SINK);
            case FLOAT_BRANCH -> new Instruction(op, word, F0 + ra, ZERO, branchOffset, SINK);
            case JUMP -> new Instruction(op, word, ZERO, rb, 0, result(ra));
            case OPERATE, CONDITIONAL_MOVE -> new Instruction(op, word, ra, operand, literal, result(rc));
            case UNARY -> new Instruction(op, word, ZERO, operand, literal, result(rc));
            case CONSTANT -> new Instruction(op, word, ZERO, ZERO, 0, result(rc));
            case FLOAT_OPERATE, FLOAT_CONDITIONAL_MOVE ->
                new Instruction(op, word, F0 + ra, F0 + rb, 0, result(F0 + rc));
            case FLOAT_UNARY -> new Instruction(op, word, ZERO, F0 + rb, 0, result(F0 + rc));
            case INTEGER_TO_FLOAT -> new Instruction(op, word, ra, ZERO, 0, result(F0 + rc));
            case FLOAT_TO_INTEGER -> new Instruction(op, word, F0 + ra, ZERO, 0, result(rc));
            case READ_FPCR -> new Instruction(op, word, ZERO, ZERO, 0, result(F0 + ra));
            case WRITE_FPCR -> new Instruction(op, word, F0 + ra, ZERO, 0, SINK);
            case BARRIER, CACHE_HINT -> new Instruction(op, word, ZERO, ZERO, 0, SINK);
            case READ_STATE -> new Instruction(op, word, ZERO, ZERO, 0, result(ra));
        };
    }

    private static int result(int register) {
        return Register.isZero(register) ? SINK : register;
    }
}
