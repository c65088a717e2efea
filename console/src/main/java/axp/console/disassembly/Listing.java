package axp.console.disassembly;

import axp.cpu.isa.Decoder;
import axp.cpu.isa.Disassembler;
import axp.cpu.isa.Instruction;
import axp.images.Symbol;
import axp.images.SymbolTable;
import java.io.IOException;
import java.io.Writer;
import java.util.HexFormat;
import java.util.Optional;

/** Writes addresses and instructions with the names that a symbol table has for them. */
public record Listing(SymbolTable symbols) {
    /** As {@code main+0x1c}. */
    public Optional<String> nameOf(long address) {
        return symbols.containing(address)
                .map(symbol -> address == symbol.address()
                        ? symbol.name()
                        : symbol.name() + "+0x" + Long.toHexString(address - symbol.address()));
    }

    /** The instruction, and after a branch the name of its target. */
    public String instruction(int word, long address) {
        Instruction decoded = Decoder.decode(word);
        String text = Disassembler.disassemble(word, address);
        return switch (decoded.opcode().format()) {
            case BRANCH, FLOAT_BRANCH, LINK_BRANCH ->
                nameOf(decoded.target(address))
                        .map(name -> text + " <" + name + ">")
                        .orElse(text);
            default -> text;
        };
    }

    /** Writes the whole instructions of some code that begin in a range, each symbol as a label. Returns how many. */
    public int write(ImageCode.Piece piece, long first, long last, Writer out) throws IOException {
        int count = 0;
        for (int offset = 0; offset + Instruction.BYTES <= piece.bytes().limit(); offset += Instruction.BYTES) {
            long address = piece.address() + offset;
            if (Long.compareUnsigned(first, address) > 0 || Long.compareUnsigned(address, last) > 0) {
                continue;
            }
            Optional<Symbol> label = symbols.containing(address).filter(symbol -> symbol.address() == address);
            if (count++ == 0) {
                out.write("\nSection " + piece.name() + "\n");
            }
            if (label.isPresent()) {
                out.write("\n" + label.get().name() + ":\n");
            }
            int word = piece.bytes().getInt(offset);
            out.write("  " + Long.toHexString(address) + ":  " + HexFormat.of().toHexDigits(word) + "  "
                    + instruction(word, address) + "\n");
        }
        return count;
    }
}
