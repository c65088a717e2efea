package axp.cpu.pal;

import java.util.Locale;

/** The entries of the system control block. Each is 16 bytes: a handler's address, and a parameter for it. */
enum ScbVector {
    FLOATING_DISABLED(0x010),
    ACCESS_VIOLATION(0x080),
    TRANSLATION_NOT_VALID(0x090),
    FAULT_ON_READ(0x0A0),
    FAULT_ON_WRITE(0x0B0),
    FAULT_ON_EXECUTE(0x0C0),
    ARITHMETIC_TRAP(0x200),
    /** The first of four, by mode. */
    AST(0x240),
    UNALIGNED_ACCESS(0x280),
    BREAKPOINT(0x400),
    BUGCHECK(0x410),
    ILLEGAL_INSTRUCTION(0x420),
    ILLEGAL_OPERAND(0x430),
    SOFTWARE_TRAP(0x440),
    /** The first of four, by mode. */
    CHANGE_MODE(0x480),
    /** The first of sixteen, by level. */
    SOFTWARE_INTERRUPT(0x500),
    INTERVAL_TIMER(0x600),
    INTERPROCESSOR_INTERRUPT(0x610),
    MACHINE_CHECK(0x670);

    private static final int ENTRY_BYTES = 16;

    private final int first;

    ScbVector(int first) {
        this.first = first;
    }

    int offset(int index) {
        return first + index * ENTRY_BYTES;
    }

    String description() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
