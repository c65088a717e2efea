package axp.executive.rtl.decc.format;

import axp.executive.rtl.Form;
import axp.executive.rtl.decc.base.Unit;
import axp.executive.rtl.decc.text.CharacterClass;
import axp.executive.rtl.reals.Encoding;
import java.util.function.IntUnaryOperator;

/** One conversion specification of a printf or scanf format: what follows a percent sign. */
final class Directive {
    static final int ABSENT = -1;

    /** Counted from one, if {@code %n$} gave it. */
    final int position;

    final char conversion;
    /** The index in the format of what follows. */
    final int end;

    int width = ABSENT;
    int precision = ABSENT;

    private final String format;
    private String flags = "";
    private String size = "";
    private int at;

    /** @param star gives the argument, at a position or the next, that an asterisk stands for; null for scanf */
    Directive(String format, int start, IntUnaryOperator star) {
        this.format = format;
        at = start;
        position = position();
        flags = run(star == null ? "*" : "-+ #0'");
        if (star != null && take('*')) {
            int given = star.applyAsInt(position());
            flags = given < 0 ? flags.concat("-") : flags;
            width = given == Integer.MIN_VALUE ? Integer.MAX_VALUE : Math.abs(given);
        } else {
            width = number();
        }
        if (star != null && take('.')) {
            precision = take('*') ? Math.max(ABSENT, star.applyAsInt(position())) : Math.max(0, number());
        }
        size = run("hlLqjzt");
        conversion = at < format.length() ? format.charAt(at++) : 0;
        end = at;
    }

    boolean has(char flag) {
        return flags.indexOf(flag) >= 0;
    }

    /** A {@code long} has 32 bits, and L serves for 64 as ll does. */
    int integerBytes() {
        return switch (size) {
            case "hh" -> Byte.BYTES;
            case "h" -> Short.BYTES;
            case "ll", "L", "q", "j" -> Long.BYTES;
            default -> Integer.BYTES;
        };
    }

    boolean isLong() {
        return size.equals("l");
    }

    /** Of a {@code double}, or with L of a {@code long double}, which is X in a routine such as DECC$GXPRINTF. */
    Encoding encoding(Form form) {
        return isLongDouble() && form.name().charAt("DECC$G".length()) == 'X' ? Encoding.X : Encoding.of(form.format());
    }

    boolean isLongDouble() {
        return size.equals("L");
    }

    /** Of the characters that its argument has. */
    Unit unit() {
        return isLong() || conversion == 'C' || conversion == 'S' ? Unit.WIDE : Unit.BYTE;
    }

    private int position() {
        int start = at;
        int number = number();
        if (number > 0 && take('$')) {
            return number;
        }
        at = start;
        return ABSENT;
    }

    private int number() {
        long value = ABSENT;
        for (; at < format.length() && CharacterClass.DIGIT.has(format.charAt(at)); at++) {
            value = Math.min(Integer.MAX_VALUE, Math.max(0, value) * 10 + format.charAt(at) - '0');
        }
        return (int) value;
    }

    private String run(String members) {
        int start = at;
        while (at < format.length() && members.indexOf(format.charAt(at)) >= 0) {
            at++;
        }
        return format.substring(start, at);
    }

    private boolean take(char wanted) {
        boolean found = at < format.length() && format.charAt(at) == wanted;
        at += found ? 1 : 0;
        return found;
    }
}
