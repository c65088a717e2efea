package axp.executive.rtl.decc.text;

import axp.executive.memory.GuestMemory;
import axp.executive.process.GuestThread;
import axp.executive.rtl.Blocks;
import axp.executive.rtl.CString;
import axp.executive.rtl.Form;
import axp.executive.rtl.Routine;
import axp.executive.rtl.decc.base.Cursor;
import axp.executive.rtl.decc.base.FailsWith;
import axp.executive.rtl.decc.base.Statics;
import axp.executive.rtl.decc.base.Unit;

/** Measuring, copying and comparing strings, narrow and wide. */
public final class Strings {
    private static final int UNLIMITED = -1;

    private Strings() {}

    @Routine({"DECC$STRLEN", "DECC$WCSLEN"})
    static int length(GuestMemory memory, Form form, long text) {
        return Unit.of(form).length(memory, text);
    }

    @Routine("DECC$STRNLEN")
    static int boundedLength(GuestMemory memory, long text, int limit) {
        return Unit.BYTE.length(memory, text, limit);
    }

    @Routine({"DECC$STRCPY", "DECC$WCSCPY"})
    static long copy(GuestMemory memory, Form form, long to, long from) {
        Blocks.move(memory, to, from, Unit.of(form).size(length(memory, form, from) + 1));
        return to;
    }

    @Routine({"DECC$STRNCPY", "DECC$WCSNCPY"})
    static long copyPadded(GuestMemory memory, Form form, long to, long from, int count) {
        Unit unit = Unit.of(form);
        long copied = unit.size(unit.length(memory, from, count));
        Blocks.move(memory, to, from, copied);
        Blocks.fill(memory, to + copied, unit.size(count) - copied, 0);
        return to;
    }

    @Routine({"DECC$STRCAT", "DECC$WCSCAT"})
    static long append(GuestMemory memory, Form form, long to, long from) {
        return appendBounded(memory, form, to, from, UNLIMITED);
    }

    @Routine({"DECC$STRNCAT", "DECC$WCSNCAT"})
    static long appendBounded(GuestMemory memory, Form form, long to, long from, int limit) {
        Unit unit = Unit.of(form);
        long end = unit.at(to, unit.length(memory, to));
        long copied = unit.size(unit.length(memory, from, limit));
        Blocks.move(memory, end, from, copied);
        memory.write(end + copied, unit.bytes(), 0);
        return to;
    }

    @Routine("DECC$STRDUP")
    @FailsWith(FailsWith.NULL)
    static long duplicate(GuestThread caller, @CString String text) {
        return Statics.of(caller).copy(text);
    }

    /** The C locale collates by code. */
    @Routine({"DECC$STRCMP", "DECC$STRCOLL", "DECC$WCSCMP", "DECC$WCSCOLL"})
    static int compare(GuestMemory memory, Form form, long left, long right) {
        return difference(memory, Unit.of(form), left, right, UNLIMITED, false);
    }

    @Routine({"DECC$STRNCMP", "DECC$WCSNCMP"})
    static int compareBounded(GuestMemory memory, Form form, long left, long right, int limit) {
        return difference(memory, Unit.of(form), left, right, limit, false);
    }

    @Routine("DECC$STRCASECMP")
    static int compareAnyCase(GuestMemory memory, long left, long right) {
        return difference(memory, Unit.BYTE, left, right, UNLIMITED, true);
    }

    @Routine("DECC$STRNCASECMP")
    static int compareAnyCaseBounded(GuestMemory memory, long left, long right, int limit) {
        return difference(memory, Unit.BYTE, left, right, limit, true);
    }

    @Routine({"DECC$STRXFRM", "DECC$WCSXFRM"})
    static int transform(GuestMemory memory, Form form, long to, long from, int size) {
        int length = length(memory, form, from);
        if (Integer.compareUnsigned(length, size) < 0) {
            copy(memory, form, to, from);
        }
        return length;
    }

    private static int difference(GuestMemory memory, Unit unit, long left, long right, int limit, boolean anyCase) {
        Cursor first = new Cursor(memory, left, unit);
        Cursor second = new Cursor(memory, right, unit);
        for (int count = limit; count != 0; count--) {
            int a = anyCase ? CharacterTypes.toLower(first.next()) : first.next();
            int b = anyCase ? CharacterTypes.toLower(second.next()) : second.next();
            if (a != b || a == 0) {
                return unit == Unit.BYTE ? a - b : Integer.compareUnsigned(a, b);
            }
        }
        return 0;
    }
}
