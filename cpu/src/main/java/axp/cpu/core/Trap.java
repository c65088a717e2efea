package axp.cpu.core;

import axp.cpu.memory.AccessMode;
import axp.cpu.memory.MemoryFault;

/** Why the processor stopped. After a fault the PC is that of the instruction; after a trap, of the next one. */
public sealed interface Trap {
    /** A fault in a reference to memory. */
    record Memory(MemoryFault fault) implements Trap {}

    /**
     * An arithmetic trap. The result has been written.
     *
     * @param summary bits of {@link axp.cpu.arithmetic.ArithmeticTrap}
     * @param registerMask a bit for the destination register, numbered as in {@link axp.cpu.isa.Register}
     */
    record Arithmetic(int summary, long registerMask) implements Trap {}

    /** The trap of CHMK, CHME, CHMS or CHMU. The mode has not changed yet. */
    record ChangeMode(AccessMode mode) implements Trap {
        public static final ChangeMode TO_KERNEL = new ChangeMode(AccessMode.KERNEL);
    }

    /** The reasons that need no further detail. */
    enum Event implements Trap {
        /** The instructions asked for have run. */
        BUDGET_SPENT,
        /** The IPL, the mode or a request or enable bit has changed, so an interrupt or AST may be due. */
        INTERRUPT_WINDOW,
        BREAKPOINT,
        BUGCHECK,
        /** GENTRAP, with its code in R16. */
        SOFTWARE_TRAP,
        /** A trap: a reserved opcode, or privileged PALcode called outside kernel mode. */
        ILLEGAL_INSTRUCTION,
        /** A trap: PALcode refused its arguments. */
        ILLEGAL_OPERAND,
        /** A fault. */
        FLOATING_DISABLED,
        HALT,
        WAIT_FOR_INTERRUPT,
        /** CSERVE, with its function in R16. */
        CONSOLE_SERVICE
    }
}
