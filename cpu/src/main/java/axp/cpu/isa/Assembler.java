package axp.cpu.isa;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Builds machine code from rows of the instruction table, for tests and for the executive's small stubs. */
public final class Assembler {
    private final List<Integer> words = new ArrayList<>();
    private final Map<String, Integer> labels = new HashMap<>();
    private final Map<Integer, String> branches = new HashMap<>();

    /** The offset in bytes of the next instruction. */
    public int offset() {
        return words.size() * Instruction.BYTES;
    }

    public Assembler word(int word) {
        words.add(word);
        return this;
    }

    /** An instruction of three register fields. Floating registers may be given as 0 to 31. */
    public Assembler operate(Opcode opcode, int a, int b, int c) {
        return word(opcode.encoding() | field(a, 21) | field(b, 16) | field(c, 0));
    }

    public Assembler literal(Opcode opcode, int a, int literal, int c) {
        requireFits(literal, 0, 255);
        return word(opcode.encoding() | field(a, 21) | literal << 13 | Decoder.LITERAL_FLAG | field(c, 0));
    }

    public Assembler memory(Opcode opcode, int a, int displacement, int base) {
        requireFits(displacement, Short.MIN_VALUE, Short.MAX_VALUE);
        return word(opcode.encoding() | field(a, 21) | field(base, 16) | (displacement & 0xFFFF));
    }

    public Assembler branch(Opcode opcode, int a, String label) {
        branches.put(words.size(), label);
        return word(opcode.encoding() | field(a, 21));
    }

    public Assembler jump(Opcode opcode, int link, int target) {
        return word(opcode.encoding() | field(link, 21) | field(target, 16));
    }

    public Assembler pal(PalFunction function) {
        return word(function.code());
    }

    public Assembler label(String name) {
        labels.put(name, words.size());
        return this;
    }

    public Assembler move(int from, int to) {
        return operate(Opcode.BIS, Register.ZERO, from, to);
    }

    /** Loads any 64-bit value into an integer register, sixteen bits at a time. */
    public Assembler constant(int register, long value) {
        short low = (short) value;
        if (value == low) {
            return memory(Opcode.LDA, register, low, Register.ZERO);
        }
        constant(register, (value - low) >> 16).literal(Opcode.SLL, register, 16, register);
        return low == 0 ? this : memory(Opcode.LDA, register, low, register);
    }

    public byte[] bytes() {
        ByteBuffer code = ByteBuffer.allocate(offset()).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < words.size(); i++) {
            String label = branches.get(i);
            code.putInt(label == null ? words.get(i) : words.get(i) | ((indexOf(label) - i - 1) & 0x1FFFFF));
        }
        return code.array();
    }

    private int indexOf(String label) {
        Integer index = labels.get(label);
        if (index == null) {
            throw new IllegalArgumentException("no label " + label);
        }
        return index;
    }

    private static int field(int register, int shift) {
        return (register & 31) << shift;
    }

    private static void requireFits(int value, int min, int max) {
        if (value < min || value > max) {
            throw new IllegalArgumentException(value + " does not fit its field");
        }
    }
}
