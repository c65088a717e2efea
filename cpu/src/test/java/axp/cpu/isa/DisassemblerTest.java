package axp.cpu.isa;

import static org.assertj.core.api.Assertions.assertThat;

import axp.cpu.Toolchain;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DisassemblerTest {
    private static final int[] REGISTERS = {0, 1, 26, Register.ZERO};
    private static final long ORIGIN = 0x1000_0000;

    @Test
    void namesOpenVmsPalcodeAndReservedWords() {
        assertThat(Disassembler.disassemble(0x83, 0)).isEqualTo("call_pal chmk");
        assertThat(Disassembler.disassemble(0xAB, 0)).isEqualTo("call_pal 0xab");
        assertThat(Disassembler.disassemble(0x04000000, 0)).isEqualTo(".long 0x4000000");
    }

    @Test
    void everyEncodingDecodesToItsOwnRow() {
        for (Opcode opcode : Opcode.values()) {
            for (int encoding : opcode.encodings()) {
                assertThat(Decoder.decode(encoding).opcode()).isEqualTo(opcode);
            }
        }
    }

    @Test
    @Tag("toolchain")
    void agreesWithObjdump(@TempDir Path directory) throws Exception {
        List<Integer> words = everyFunctionOfEveryOpcode();
        Assembler code = new Assembler();
        words.forEach(code::word);
        Files.write(directory.resolve("code"), code.bytes());
        String command = "alpha-linux-gnu-objdump -Dz -b binary -m alpha:ev6 --adjust-vma=" + ORIGIN + " code";
        List<String> lines = Files.readAllLines(Toolchain.run(directory, new ProcessBuilder(command.split(" "))));
        lines = lines.subList(lines.size() - words.size(), lines.size());
        Map<String, String> disagreements = new TreeMap<>();
        Map<String, String> refused = new TreeMap<>();
        Set<String> agreed = new HashSet<>();
        for (int i = 0; i < words.size(); i++) {
            int word = words.get(i);
            String theirs = lines.get(i).split("\t", 3)[2].replace('\t', ' ').strip();
            String ours = Disassembler.disassemble(word, ORIGIN + (long) i * Instruction.BYTES);
            Instruction instruction = Decoder.decode(word);
            String row = instruction.opcode() + " " + instruction.function();
            if (ours.equals(theirs)) {
                agreed.add(row);
            } else {
                (theirs.startsWith(".long") ? refused : disagreements)
                        .put(row, "%08x: %s, not %s%n".formatted(word, theirs, ours));
            }
        }
        assertThat(disagreements.values()).isEmpty();
        // The processor ignores the fields that an instruction does not use, while objdump accepts one value in each.
        refused.keySet().removeAll(agreed);
        assertThat(refused.values()).isEmpty();
    }

    private static List<Integer> everyFunctionOfEveryOpcode() {
        List<Integer> words = new ArrayList<>();
        for (int major = 1; major < 64; major++) {
            boolean isForPalcodeOnly = major == 0x19 || major == 0x1B || (major >= 0x1D && major <= 0x1F);
            int stride = major >= 0x10 && major <= 0x1C ? 1 : 256;
            for (int function = 0; function < 2048 && !isForPalcodeOnly; function += stride) {
                for (int ra : REGISTERS) {
                    for (int rb : REGISTERS) {
                        for (int rc : new int[] {0, 1, Register.ZERO}) {
                            words.add(major << 26 | ra << 21 | rb << 16 | function << 5 | rc);
                        }
                    }
                }
            }
        }
        return words;
    }
}
