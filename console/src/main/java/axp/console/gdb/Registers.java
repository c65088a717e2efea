package axp.console.gdb;

import axp.cpu.core.Context;
import axp.cpu.core.Cpu;
import axp.cpu.isa.Register;
import java.util.HexFormat;

/** A thread's registers as gdb numbers them: R0 to R31, F0 to F30, the FPCR, the PC, a gap and the unique value. */
final class Registers {
    static final int COUNT = 67;
    static final int PC = 64;
    static final int DIGITS = 16;

    private static final int FPCR = 63;
    private static final int UNIQUE = 66;

    private Registers() {}

    static String read(Context context, int number) {
        long value = switch (number) {
            case FPCR -> context.fpcr();
            case PC -> context.pc();
            case UNIQUE -> context.unique();
            default -> number < FPCR ? context.register(number) : 0;
        };
        return HexFormat.of().toHexDigits(Long.reverseBytes(value));
    }

    static long parse(String digits) {
        if (digits.length() != DIGITS) {
            throw new IllegalArgumentException("a register has " + DIGITS + " digits");
        }
        return Long.reverseBytes(HexFormat.fromHexDigitsToLong(digits));
    }

    static void write(Cpu cpu, int number, long value) {
        if (number == FPCR) {
            cpu.fpcr.write(value);
        } else if (number == PC) {
            cpu.pc = value;
        } else if (number == UNIQUE) {
            cpu.control.unique = value;
        } else if (number < FPCR && number != Register.ZERO) {
            cpu.registers[number] = value;
        }
    }
}
