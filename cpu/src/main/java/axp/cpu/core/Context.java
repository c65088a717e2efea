package axp.cpu.core;

import axp.cpu.arithmetic.Fpcr;
import axp.cpu.isa.Register;
import axp.cpu.memory.AccessMode;

/** A copy of everything in the processor that belongs to one thread of execution, its address space aside. */
public final class Context {
    private final long[] registers;
    private final long[] stackPointers;
    private final long pc;
    private final long fpcr;
    private final long unique;
    private final AccessMode mode;
    private final int astEnable;
    private final int softwareStatus;
    private final int ipl;
    private final boolean floatingEnabled;

    public Context(Cpu cpu) {
        registers = cpu.registers.clone();
        stackPointers = cpu.control.stackPointers.clone();
        pc = cpu.pc;
        fpcr = cpu.fpcr.read();
        unique = cpu.control.unique;
        mode = cpu.mode();
        astEnable = cpu.control.astEnable;
        softwareStatus = cpu.control.softwareStatus;
        ipl = cpu.control.ipl;
        floatingEnabled = cpu.control.floatingEnabled;
    }

    private Context(long[] stackPointers) {
        registers = new long[Register.COUNT];
        registers[Register.SP] = stackPointers[AccessMode.USER.ordinal()];
        this.stackPointers = stackPointers.clone();
        pc = 0;
        fpcr = Fpcr.DYN_NORMAL;
        unique = 0;
        mode = AccessMode.USER;
        astEnable = (1 << stackPointers.length) - 1;
        softwareStatus = 0;
        ipl = 0;
        floatingEnabled = true;
    }

    /** A new thread's: user mode, ASTs enabled, rounding to nearest, and zero in every register but the stack's. */
    public static Context initial(long[] stackPointers) {
        return new Context(stackPointers);
    }

    public long register(int number) {
        return registers[number];
    }

    public long pc() {
        return pc;
    }

    public long fpcr() {
        return fpcr;
    }

    public long unique() {
        return unique;
    }

    public AccessMode mode() {
        return mode;
    }

    /** ASTEN: a bit for each mode. */
    public int astEnable() {
        return astEnable;
    }

    public long processorStatus() {
        return ProcessorStatus.of(mode, ipl, softwareStatus);
    }

    public void restore(Cpu cpu) {
        System.arraycopy(registers, 0, cpu.registers, 0, registers.length);
        System.arraycopy(stackPointers, 0, cpu.control.stackPointers, 0, stackPointers.length);
        cpu.pc = pc;
        cpu.fpcr.write(fpcr);
        cpu.control.unique = unique;
        cpu.mmu.setMode(mode);
        cpu.control.astEnable = astEnable;
        cpu.control.softwareStatus = softwareStatus;
        cpu.control.ipl = ipl;
        cpu.control.floatingEnabled = floatingEnabled;
        cpu.breakAtomicSequences();
    }
}
