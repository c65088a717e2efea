package axp.cpu.pal;

import static axp.cpu.memory.AccessMode.KERNEL;

import axp.cpu.core.ControlRegisters;
import axp.cpu.core.Cpu;
import axp.cpu.core.ProcessorStatus;
import axp.cpu.core.Trap;
import axp.cpu.core.Trap.Event;
import axp.cpu.isa.Instruction;
import axp.cpu.memory.Access;
import axp.cpu.memory.AccessMode;
import axp.cpu.memory.MemoryFault;
import axp.cpu.memory.PhysicalMemory;

/**
 * Delivers exceptions and interrupts to a guest that is its own kernel. A handler starts with its address in R2, its
 * parameter in R3 and any details in R4 and R5. What cannot be delivered throws {@link ProcessorHalt}.
 */
public final class SystemControlBlock {
    private static final int HANDLER = 2;
    private static final int PARAMETER = 3;
    private static final int FIRST_DETAIL = 4;

    private static final int AST_IPL = 2;
    private static final int CLOCK_IPL = 22;
    private static final int MACHINE_CHECK_IPL = 31;
    private static final long MACHINE_CHECK_IN_PROGRESS = 1;

    private final Cpu cpu;
    private final ControlRegisters control;
    private boolean tickPending;

    public SystemControlBlock(Cpu cpu) {
        this.cpu = cpu;
        this.control = cpu.control;
    }

    public void requestTimerInterrupt() {
        tickPending = true;
    }

    /** Delivers the most urgent interrupt that the IPL lets in, if there is one. */
    public void deliverInterrupt() {
        int softwareLevel = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(control.softwareInterrupts);
        int astMode = Integer.numberOfTrailingZeros(control.astSummary & control.astEnable);
        if (tickPending && control.ipl < CLOCK_IPL) {
            tickPending = false;
            interrupt(ScbVector.INTERVAL_TIMER, 0, CLOCK_IPL);
        } else if (control.interprocessorInterrupt && control.ipl < CLOCK_IPL) {
            control.interprocessorInterrupt = false;
            interrupt(ScbVector.INTERPROCESSOR_INTERRUPT, 0, CLOCK_IPL);
        } else if (astMode <= cpu.mode().ordinal() && control.ipl < AST_IPL && softwareLevel < AST_IPL) {
            control.astSummary &= ~(1 << astMode);
            interrupt(ScbVector.AST, astMode, AST_IPL);
        } else if (softwareLevel > control.ipl) {
            control.softwareInterrupts &= ~(1 << softwareLevel);
            interrupt(ScbVector.SOFTWARE_INTERRUPT, softwareLevel, softwareLevel);
        }
    }

    /** Delivers the exception that ended a run. */
    public void deliver(Trap trap) {
        if (trap instanceof Trap.Memory memory) {
            memoryFault(memory.fault());
        } else if (trap instanceof Trap.Arithmetic arithmetic) {
            exception(ScbVector.ARITHMETIC_TRAP, arithmetic.registerMask(), arithmetic.summary());
        } else if (trap instanceof Trap.ChangeMode change) {
            changeMode(change.mode());
        } else {
            exception(vectorOf((Event) trap));
        }
    }

    private static ScbVector vectorOf(Event event) {
        return switch (event) {
            case BREAKPOINT -> ScbVector.BREAKPOINT;
            case BUGCHECK -> ScbVector.BUGCHECK;
            case SOFTWARE_TRAP -> ScbVector.SOFTWARE_TRAP;
            case ILLEGAL_INSTRUCTION -> ScbVector.ILLEGAL_INSTRUCTION;
            case ILLEGAL_OPERAND -> ScbVector.ILLEGAL_OPERAND;
            case FLOATING_DISABLED -> ScbVector.FLOATING_DISABLED;
            default -> throw new IllegalArgumentException(event + " is not an exception");
        };
    }

    private void memoryFault(MemoryFault fault) {
        long address = fault.address();
        long flags = switch (fault.access()) {
            case READ -> 0;
            case EXECUTE -> 1;
            case WRITE -> Long.MIN_VALUE;
        };
        switch (fault.kind()) {
            case ACCESS_VIOLATION -> exception(ScbVector.ACCESS_VIOLATION, address, flags);
            case TRANSLATION_NOT_VALID -> exception(ScbVector.TRANSLATION_NOT_VALID, address, flags);
            case FAULT_ON_ACCESS -> exception(faultOn(fault.access()), address, flags);
            case UNALIGNED -> exception(ScbVector.UNALIGNED_ACCESS, address, fault.access() == Access.WRITE ? 1 : 0);
            case NONEXISTENT_MEMORY -> machineCheck(address, flags);
        }
    }

    private static ScbVector faultOn(Access access) {
        return switch (access) {
            case READ -> ScbVector.FAULT_ON_READ;
            case WRITE -> ScbVector.FAULT_ON_WRITE;
            case EXECUTE -> ScbVector.FAULT_ON_EXECUTE;
        };
    }

    private void machineCheck(long address, long flags) {
        if ((control.machineCheckSummary & MACHINE_CHECK_IN_PROGRESS) != 0) {
            throw new ProcessorHalt("a machine check while MCES shows another in progress");
        }
        control.machineCheckSummary |= MACHINE_CHECK_IN_PROGRESS;
        interrupt(ScbVector.MACHINE_CHECK, 0, MACHINE_CHECK_IPL, address, flags);
    }

    /** The mode never becomes less privileged. A fault on an outer mode's stack is a fault of the instruction. */
    private void changeMode(AccessMode wanted) {
        AccessMode mode = wanted.isMorePrivilegedThan(cpu.mode()) ? wanted : cpu.mode();
        try {
            enter(ScbVector.CHANGE_MODE, wanted.ordinal(), mode);
        } catch (MemoryFault stack) {
            cpu.pc -= Instruction.BYTES;
            memoryFault(stack);
        }
    }

    private void exception(ScbVector vector, long... details) {
        enter(vector, 0, KERNEL, details);
    }

    private void interrupt(ScbVector vector, int index, int ipl, long... details) {
        enter(vector, index, KERNEL, details);
        control.ipl = ipl;
        control.softwareStatus = ProcessorStatus.INTERRUPT_PENDING;
    }

    private void enter(ScbVector vector, int index, AccessMode mode, long... details) {
        PhysicalMemory memory = cpu.mmu.memory();
        if (control.controlBlockFrame == 0 || control.controlBlockFrame >= memory.frameCount()) {
            throw undeliverable(vector, details, "SCBB names no system control block");
        }
        long entry = PhysicalMemory.addressOf(control.controlBlockFrame) + vector.offset(index);
        long handler = memory.readQuadword(entry);
        if (handler == 0) {
            throw undeliverable(vector, details, String.format("SCB vector %03X is empty", vector.offset(index)));
        }
        try {
            ExceptionFrame.push(cpu, mode);
        } catch (MemoryFault stack) {
            if (mode != KERNEL) {
                throw stack;
            }
            throw undeliverable(vector, details, String.format("kernel stack not valid at %016X", stack.address()));
        }
        cpu.registers[HANDLER] = handler;
        cpu.registers[PARAMETER] = memory.readQuadword(entry + Long.BYTES);
        System.arraycopy(details, 0, cpu.registers, FIRST_DETAIL, details.length);
        cpu.pc = handler & -Instruction.BYTES;
        control.softwareStatus = 0;
    }

    private static ProcessorHalt undeliverable(ScbVector vector, long[] details, String reason) {
        String registers = details.length == 0 ? "" : String.format(" (R4=%016X, R5=%016X)", details[0], details[1]);
        return new ProcessorHalt(vector.description() + registers + " cannot be delivered: " + reason);
    }
}
