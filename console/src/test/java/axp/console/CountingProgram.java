package axp.console;

import static axp.cpu.isa.Register.A0;
import static axp.cpu.isa.Register.R0;
import static axp.cpu.isa.Register.R1;
import static axp.cpu.isa.Register.ZERO;

import axp.cpu.isa.Assembler;
import axp.cpu.isa.Opcode;
import axp.cpu.isa.PalFunction;
import axp.images.elf.ElfWriter;
import java.io.IOException;
import java.nio.file.Path;

/** A program that counts up in memory with LDQ_L and STQ_C, and then exits with the quadword after its count. */
public final class CountingProgram {
    public static final long CODE = ElfWriter.BASE + 0x1_0000;
    public static final long COUNT = ElfWriter.BASE + 0x2_0000;
    public static final int EXIT_CODE = 7;
    public static final int POINTER = 9;

    private static final int LEFT = 10;

    public final long loop;
    public final long done;
    public final long spin;
    public final Path file;

    public CountingProgram(Path directory, int rounds) throws IOException {
        Assembler code = new Assembler().constant(POINTER, COUNT).constant(LEFT, rounds);
        loop = CODE + code.offset();
        code.label("loop")
                .memory(Opcode.LDQ_L, R1, 0, POINTER)
                .literal(Opcode.ADDQ, R1, 1, R1)
                .memory(Opcode.STQ_C, R1, 0, POINTER)
                .branch(Opcode.BEQ, R1, "loop")
                .literal(Opcode.SUBQ, LEFT, 1, LEFT)
                .branch(Opcode.BNE, LEFT, "loop");
        done = CODE + code.offset();
        code.constant(A0, 99).constant(R0, 6).pal(PalFunction.CHMK);
        code.memory(Opcode.LDQ, A0, Long.BYTES, POINTER).constant(R0, 1).pal(PalFunction.CHMK);
        spin = CODE + code.offset();
        code.label("spin").branch(Opcode.BR, ZERO, "spin");
        byte[] data = new byte[2 * Long.BYTES];
        data[Long.BYTES] = EXIT_CODE;
        file = new ElfWriter()
                .segment(CODE, code.bytes(), ElfWriter.Rights.READ_EXECUTE)
                .segment(COUNT, data, ElfWriter.Rights.READ_WRITE)
                .symbol("count", loop, done - loop)
                .entry(CODE)
                .write(directory.resolve("count"));
    }
}
