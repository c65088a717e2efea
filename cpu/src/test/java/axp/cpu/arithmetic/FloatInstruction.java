package axp.cpu.arithmetic;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The instructions that take qualifiers. Each is called by its name, as the translator calls it. */
enum FloatInstruction {
    ADDS(0x16, 0x00, 'S', 'S'),
    SUBS(0x16, 0x01, 'S', 'S'),
    MULS(0x16, 0x02, 'S', 'S'),
    DIVS(0x16, 0x03, 'S', 'S'),
    ADDT(0x16, 0x20, 'T', 'T'),
    SUBT(0x16, 0x21, 'T', 'T'),
    MULT(0x16, 0x22, 'T', 'T'),
    DIVT(0x16, 0x23, 'T', 'T'),
    CMPTUN(0x16, 0x24, 'T', 'T'),
    CMPTEQ(0x16, 0x25, 'T', 'T'),
    CMPTLT(0x16, 0x26, 'T', 'T'),
    CMPTLE(0x16, 0x27, 'T', 'T'),
    SQRTS(0x14, 0x0B, 'S', 'S'),
    SQRTT(0x14, 0x2B, 'T', 'T'),
    CVTTS(0x16, 0x2C, 'T', 'S'),
    CVTST(0x16, 0x2C, 'S', 'T'),
    CVTTQ(0x16, 0x2F, 'T', 'Q'),
    CVTQS(0x16, 0x3C, 'Q', 'S'),
    CVTQT(0x16, 0x3E, 'Q', 'T'),
    CVTQL(0x17, 0x30, 'Q', 'L'),
    ADDF(0x15, 0x00, 'F', 'F'),
    SUBF(0x15, 0x01, 'F', 'F'),
    MULF(0x15, 0x02, 'F', 'F'),
    DIVF(0x15, 0x03, 'F', 'F'),
    ADDG(0x15, 0x20, 'G', 'G'),
    SUBG(0x15, 0x21, 'G', 'G'),
    MULG(0x15, 0x22, 'G', 'G'),
    DIVG(0x15, 0x23, 'G', 'G'),
    CMPGEQ(0x15, 0x25, 'G', 'G'),
    CMPGLT(0x15, 0x26, 'G', 'G'),
    CMPGLE(0x15, 0x27, 'G', 'G'),
    SQRTF(0x14, 0x0A, 'F', 'F'),
    SQRTG(0x14, 0x2A, 'G', 'G'),
    CVTDG(0x15, 0x1E, 'D', 'G'),
    CVTGF(0x15, 0x2C, 'G', 'F'),
    CVTGD(0x15, 0x2D, 'G', 'D'),
    CVTGQ(0x15, 0x2F, 'G', 'Q'),
    CVTQF(0x15, 0x3C, 'Q', 'F'),
    CVTQG(0x15, 0x3E, 'Q', 'G');

    /** The register written, the FPCR's status bits, and the trap's summary or 0. */
    record Outcome(long result, long status, int summary) {
        @Override
        public String toString() {
            return "result %016X, status %016X, summary %02X".formatted(result, status, summary);
        }
    }

    final int opcode;
    final char source;
    final char target;
    private final int code;
    private final Method method;

    FloatInstruction(int opcode, int code, char source, char target) {
        this.opcode = opcode;
        this.code = code;
        this.source = source;
        this.target = target;
        this.method = Stream.of(IeeeOps.class, VaxOps.class, FloatMoves.class)
                .flatMap(owner -> Arrays.stream(owner.getMethods()))
                .filter(candidate -> candidate.getName().equals(name().toLowerCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow();
    }

    boolean isVax() {
        return method.getDeclaringClass() == VaxOps.class;
    }

    boolean isBinary() {
        return method.getParameterCount() == 4;
    }

    boolean compares() {
        return name().startsWith("CMP");
    }

    /** The function field for qualifiers as an assembler spells them, such as "SUID". */
    int function(String qualifiers) {
        int function = code | (this == CVTQL ? 0 : 0x80) | (this == CVTST ? 0x200 : 0);
        for (char letter : qualifiers.toCharArray()) {
            function = switch (letter) {
                case 'C' -> function & ~0xC0;
                case 'M' -> function ^ 0xC0;
                case 'D' -> function | 0xC0;
                case 'U', 'V' -> function | 0x100;
                case 'I' -> function | 0x200;
                case 'S' -> function | 0x400;
                default -> throw new IllegalArgumentException(qualifiers);
            };
        }
        return function;
    }

    /** Every valid combination, with U standing for V too. */
    List<String> qualifiers() {
        if (this == CVTQL) {
            return List.of("", "U", "SU");
        }
        if (this == CVTST || compares()) {
            return List.of("", this == CVTST || isVax() ? "S" : "SU");
        }
        List<String> traps;
        if (source == 'Q') {
            traps = isVax() ? List.of("") : List.of("", "SUI");
        } else {
            traps = List.of("", "U", "SU", isVax() ? "S" : "SUI");
        }
        List<String> roundings = isVax() ? List.of("", "C") : List.of("", "C", "M", "D");
        return traps.stream()
                .flatMap(trap -> roundings.stream().map(trap::concat))
                .toList();
    }

    Outcome run(String qualifiers, long control, long a, long b) {
        Fpcr fpcr = new Fpcr();
        fpcr.write(control);
        int function = function(qualifiers);
        try {
            Object result =
                    isBinary() ? method.invoke(null, a, b, function, fpcr) : method.invoke(null, b, function, fpcr);
            return new Outcome((long) result, fpcr.read() & Fpcr.STATUS, 0);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof ArithmeticTrap trap) {
                return new Outcome(trap.result(), fpcr.read() & Fpcr.STATUS, trap.summary());
            }
            throw new AssertionError(e.getCause());
        } catch (IllegalAccessException e) {
            throw new AssertionError(e);
        }
    }
}
