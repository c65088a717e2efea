package axp.cpu.pal;

import static axp.cpu.isa.Register.A0;
import static axp.cpu.isa.Register.A1;
import static axp.cpu.isa.Register.A2;
import static axp.cpu.isa.Register.A3;
import static axp.cpu.isa.Register.A4;
import static axp.cpu.isa.Register.A5;

import axp.cpu.core.Cpu;

/**
 * AMOVRR and AMOVRM, which make two stores as one, and only if nothing has interrupted since an RS. Both store R16 at
 * R17 with the width coded in R18, and leave in R18 whether they did.
 */
final class AtomicMoves {
    private static final int LONGWORD_COUNT_MASK = 0x3F;

    private AtomicMoves() {}

    /** The second store is of R19 at R20, with the width coded in R21. */
    static void registerAndRegister(Cpu cpu) {
        long[] r = cpu.registers;
        if (begin(cpu)) {
            cpu.mmu.requireWritable(r[A4], widthOf(r[A5]));
            commit(cpu);
            cpu.mmu.write(r[A4], widthOf(r[A5]), r[A3]);
        }
    }

    /** The second store copies R21 longwords from R19 to R20. */
    static void registerAndMemory(Cpu cpu) {
        long[] r = cpu.registers;
        int[] longwords = new int[(int) r[A5] & LONGWORD_COUNT_MASK];
        if (!begin(cpu)) {
            return;
        }
        if (longwords.length > 0) {
            IllegalOperand.unlessAligned(r[A3] | r[A4], Integer.BYTES);
            cpu.mmu.requireWritable(r[A4], longwords.length * Integer.BYTES);
        }
        for (int i = 0; i < longwords.length; i++) {
            longwords[i] = cpu.mmu.readLongword(r[A3] + (long) i * Integer.BYTES);
        }
        commit(cpu);
        for (int i = 0; i < longwords.length; i++) {
            cpu.mmu.writeLongword(r[A4] + (long) i * Integer.BYTES, longwords[i]);
        }
    }

    private static boolean begin(Cpu cpu) {
        if (cpu.swapInterruptFlag(false) == 0) {
            cpu.registers[A2] = 0;
            return false;
        }
        cpu.mmu.requireWritable(cpu.registers[A1], widthOf(cpu.registers[A2]));
        return true;
    }

    /** Makes the first store, once nothing can fault. */
    private static void commit(Cpu cpu) {
        long[] r = cpu.registers;
        cpu.mmu.write(r[A1], widthOf(r[A2]), r[A0]);
        r[A2] = 1;
    }

    private static int widthOf(long code) {
        return 1 << (code & 3);
    }
}
