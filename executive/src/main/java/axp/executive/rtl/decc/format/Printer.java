package axp.executive.rtl.decc.format;

import axp.executive.memory.GuestMemory;
import axp.executive.rtl.Form;
import axp.executive.rtl.VarArgs;
import axp.executive.rtl.decc.base.Errno;
import axp.executive.rtl.decc.base.Unit;
import java.util.Locale;

/** The engine of printf. */
public final class Printer {
    private final GuestMemory memory;
    private final Form form;
    private final VarArgs arguments;
    private final StringBuilder output = new StringBuilder();

    private Printer(GuestMemory memory, Form form, VarArgs arguments) {
        this.memory = memory;
        this.form = form;
        this.arguments = arguments;
    }

    /** Formats some arguments. The routine's form says what the floating-point formats are. */
    public static String print(GuestMemory memory, Form form, String format, VarArgs arguments) {
        Printer printer = new Printer(memory, form, arguments);
        int at = 0;
        for (int percent = format.indexOf('%'); percent >= 0; percent = format.indexOf('%', at)) {
            printer.output.append(format, at, percent);
            Directive directive = new Directive(format, percent + 1, position -> (int) printer.argument(position));
            printer.convert(directive);
            at = directive.end;
        }
        return printer.output.append(format, at, format.length()).toString();
    }

    private void convert(Directive directive) {
        Errno.ENOMEM.failIf(output.length() > Unit.LONGEST - Math.max(0, directive.width));
        switch (directive.conversion) {
            case 'd', 'i' -> signed(directive);
            case 'u' -> unsigned(directive, 10);
            case 'o' -> unsigned(directive, 8);
            case 'x', 'X', 'p' -> unsigned(directive, 16);
            case 'e', 'E', 'f', 'F', 'g', 'G' -> real(directive);
            case 'c', 'C' -> character(directive);
            case 's', 'S' -> string(directive);
            case 'n' -> memory.write(argument(directive.position), directive.integerBytes(), output.length());
            case 0 -> {}
            // A percent sign, or anything else that is no conversion, stands for itself.
            default -> pad(directive, "", String.valueOf(directive.conversion), false);
        }
    }

    private long argument(int position) {
        return position == Directive.ABSENT ? arguments.nextLong() : arguments.peek(position - 1);
    }

    private void signed(Directive directive) {
        int unused = Long.SIZE - directive.integerBytes() * Byte.SIZE;
        long value = argument(directive.position) << unused >> unused;
        integer(directive, sign(directive, value < 0), Long.toUnsignedString(value < 0 ? -value : value));
    }

    private void unsigned(Directive directive, int radix) {
        int unused = Long.SIZE - directive.integerBytes() * Byte.SIZE;
        long value = argument(directive.position) << unused >>> unused;
        String digits = Long.toUnsignedString(value, radix);
        boolean isLower = directive.conversion == 'x';
        String prefix = radix == 16 && value != 0 && directive.has('#') ? isLower ? "0x" : "0X" : "";
        if (radix == 8 && directive.has('#') && directive.precision <= digits.length()) {
            digits = value == 0 ? "" : digits;
            prefix = value == 0 && directive.precision != 0 && directive.precision != Directive.ABSENT ? "" : "0";
        }
        integer(directive, prefix, isLower ? digits : digits.toUpperCase(Locale.ROOT));
    }

    private void integer(Directive directive, String prefix, String digits) {
        Errno.ENOMEM.failIf(directive.precision > Unit.LONGEST);
        String shown = directive.precision == 0 && digits.equals("0")
                ? ""
                : "0".repeat(Math.max(0, directive.precision - digits.length())).concat(digits);
        pad(directive, prefix, shown, directive.precision == Directive.ABSENT);
    }

    private void real(Directive directive) {
        Errno.ENOMEM.failIf(directive.precision > Unit.LONGEST);
        Encoding encoding = directive.isLongDouble() ? Encoding.longDoubleOf(form) : Encoding.of(form.format());
        long argument = argument(directive.position);
        // The calling standard passes X_floating by reference.
        Real value = encoding == Encoding.X
                ? encoding.decode(memory.readBytes(argument, encoding.bytes()))
                : encoding.decode(argument);
        String sign = sign(directive, value.negative() && value.kind() != Real.Kind.NAN);
        pad(
                directive,
                sign,
                Decimals.of(value, directive.conversion, directive.precision, directive.has('#')),
                value.kind() == Real.Kind.FINITE);
    }

    private void character(Directive directive) {
        int character = directive.unit().narrow((int) argument(directive.position));
        Errno.EILSEQ.failIf(!Character.isValidCodePoint(character));
        pad(directive, "", Character.toString(character), true);
    }

    private void string(Directive directive) {
        long address = argument(directive.position);
        int limit = directive.precision == Directive.ABSENT ? Unit.LONGEST : directive.precision;
        String text = address == 0
                ? "(null)".substring(0, Math.min(limit, "(null)".length()))
                : directive.unit().read(memory, address, limit);
        pad(directive, "", text, true);
    }

    private static String sign(Directive directive, boolean negative) {
        return negative ? "-" : directive.has('+') ? "+" : directive.has(' ') ? " " : "";
    }

    private void pad(Directive directive, String prefix, String body, boolean mayFillWithZeros) {
        int room = Math.max(0, directive.width - prefix.length() - body.length());
        if (directive.has('-')) {
            output.append(prefix).append(body).append(" ".repeat(room));
        } else if (mayFillWithZeros && directive.has('0')) {
            output.append(prefix).append("0".repeat(room)).append(body);
        } else {
            output.append(" ".repeat(room)).append(prefix).append(body);
        }
    }
}
