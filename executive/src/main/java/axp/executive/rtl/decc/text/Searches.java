package axp.executive.rtl.decc.text;

import axp.executive.memory.GuestMemory;
import axp.executive.process.GuestThread;
import axp.executive.rtl.Form;
import axp.executive.rtl.Routine;
import axp.executive.rtl.decc.base.Cursor;
import axp.executive.rtl.decc.base.FailsWith;
import axp.executive.rtl.decc.base.Statics;
import axp.executive.rtl.decc.base.Unit;

/** Searching strings and cutting them into tokens. */
public final class Searches {
    private Searches() {}

    @Routine({"DECC$STRCHR", "DECC$INDEX", "DECC$WCSCHR"})
    static long first(GuestMemory memory, Form form, long text, int character) {
        Unit unit = Unit.of(form);
        int wanted = unit.narrow(character);
        Cursor cursor = new Cursor(memory, text, unit);
        for (long at = text; ; at += unit.bytes()) {
            int element = cursor.next();
            if (element == wanted || element == 0) {
                return element == wanted ? at : 0;
            }
        }
    }

    @Routine({"DECC$STRRCHR", "DECC$RINDEX", "DECC$WCSRCHR"})
    static long last(GuestMemory memory, Form form, long text, int character) {
        Unit unit = Unit.of(form);
        Cursor cursor = new Cursor(memory, text, unit);
        long found = 0;
        long at = text;
        for (int element = -1; element != 0; at += unit.bytes()) {
            element = cursor.next();
            found = element == unit.narrow(character) ? at : found;
        }
        return found;
    }

    @Routine({"DECC$STRSPN", "DECC$WCSSPN"})
    static int spanOf(GuestMemory memory, Form form, long text, long set) {
        return span(memory, Unit.of(form), text, set, true);
    }

    @Routine({"DECC$STRCSPN", "DECC$WCSCSPN"})
    static int spanUntil(GuestMemory memory, Form form, long text, long set) {
        return span(memory, Unit.of(form), text, set, false);
    }

    @Routine({"DECC$STRPBRK", "DECC$WCSPBRK"})
    static long firstOf(GuestMemory memory, Form form, long text, long set) {
        Unit unit = Unit.of(form);
        long at = unit.at(text, spanUntil(memory, form, text, set));
        return memory.read(at, unit.bytes()) == 0 ? 0 : at;
    }

    /** It reads no further than the match, or a loop over a long text would take quadratic time. */
    @Routine({"DECC$STRSTR", "DECC$WCSSTR", "DECC$WCSWCS"})
    @FailsWith(FailsWith.NULL)
    static long substring(GuestMemory memory, Form form, long text, long wanted) {
        Unit unit = Unit.of(form);
        int length = unit.length(memory, wanted);
        if (length == 0) {
            return text;
        }
        int initial = (int) memory.read(wanted, unit.bytes());
        for (long at = text; ; at += unit.bytes()) {
            at = first(memory, form, at, initial);
            if (at == 0 || Strings.compareBounded(memory, form, at, wanted, length) == 0) {
                return at;
            }
        }
    }

    @Routine("DECC$STRTOK")
    static long token(GuestThread caller, Form form, long text, long separators) {
        return tokenFrom(caller.memory(), form, text, separators, savedPlace(caller, form));
    }

    /** The older form has no third argument. */
    @Routine(value = "DECC$WCSTOK", required = 2)
    static long wideToken(GuestThread caller, Form form, long text, long separators, long place) {
        return tokenFrom(caller.memory(), form, text, separators, place == 0 ? savedPlace(caller, form) : place);
    }

    @Routine("DECC$STRTOK_R")
    static long tokenFrom(GuestMemory memory, Form form, long text, long separators, long place) {
        long from = text != 0 ? text : memory.readLongword(place);
        if (from == 0) {
            return 0;
        }
        Unit unit = Unit.of(form);
        long start = unit.at(from, spanOf(memory, form, from, separators));
        memory.writeLongword(place, cut(memory, form, start, separators));
        return memory.read(start, unit.bytes()) == 0 ? 0 : start;
    }

    @Routine("DECC$STRSEP")
    static long separate(GuestMemory memory, Form form, long place, long separators) {
        long start = memory.readLongword(place);
        if (start != 0) {
            memory.writeLongword(place, cut(memory, form, start, separators));
        }
        return start;
    }

    /** Ends a token, and returns what follows it; zero if nothing does. */
    private static long cut(GuestMemory memory, Form form, long start, long separators) {
        long end = firstOf(memory, form, start, separators);
        if (end == 0) {
            return 0;
        }
        memory.write(end, Unit.of(form).bytes(), 0);
        return Unit.of(form).at(end, 1);
    }

    private static long savedPlace(GuestThread caller, Form form) {
        return Statics.of(caller).buffer(form.name(), Statics.POINTER);
    }

    private static int span(GuestMemory memory, Unit unit, long text, long set, boolean inSet) {
        String members = unit.read(memory, set);
        Cursor cursor = new Cursor(memory, text, unit);
        for (int length = 0; ; length++) {
            int element = cursor.next();
            if (element == 0 || (members.indexOf(element) >= 0) != inSet) {
                return length;
            }
        }
    }
}
