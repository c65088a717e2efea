package axp.executive.rtl.decc.text;

import axp.executive.memory.GuestMemory;
import axp.executive.rtl.Form;
import axp.executive.rtl.Routine;
import axp.executive.rtl.decc.base.Errno;
import axp.executive.rtl.decc.base.Unit;

/** Between multibyte and wide characters. In the C locale each byte is a character, and there is no shift state. */
public final class Multibyte {
    private static final int EOF = -1;
    private static final int INCOMPLETE = -2;

    private Multibyte() {}

    @Routine("DECC$MBLEN")
    static int length(GuestMemory memory, long bytes, int count) {
        return toWide(memory, 0, bytes, count);
    }

    @Routine("DECC$MBTOWC")
    static int toWide(GuestMemory memory, long result, long bytes, int count) {
        Errno.EILSEQ.failIf(bytes != 0 && count == 0);
        return toWideRestartably(memory, result, bytes, count);
    }

    @Routine("DECC$MBRLEN")
    static int lengthRestartably(GuestMemory memory, long bytes, int count) {
        return toWideRestartably(memory, 0, bytes, count);
    }

    @Routine("DECC$MBRTOWC")
    static int toWideRestartably(GuestMemory memory, long result, long bytes, int count) {
        if (bytes == 0 || count == 0) {
            return bytes == 0 ? 0 : INCOMPLETE;
        }
        int character = memory.readByte(bytes);
        if (result != 0) {
            memory.writeLongword(result, character);
        }
        return character == 0 ? 0 : 1;
    }

    @Routine("DECC$WCTOMB")
    static int fromWide(GuestMemory memory, long result, int character) {
        return result == 0 ? 0 : fromWideRestartably(memory, result, character);
    }

    @Routine("DECC$WCRTOMB")
    static int fromWideRestartably(GuestMemory memory, long result, int character) {
        if (result != 0) {
            Errno.EILSEQ.failIf(single(character) == EOF);
            memory.writeByte(result, character);
        }
        return 1;
    }

    @Routine({"DECC$BTOWC", "DECC$WCTOB"})
    static int single(int character) {
        return character == Unit.BYTE.narrow(character) ? character : EOF;
    }

    @Routine("DECC$MBSINIT")
    static boolean isInitial() {
        return true;
    }

    @Routine({"DECC$MBSTOWCS", "DECC$WCSTOMBS"})
    static int convert(GuestMemory memory, Form form, long to, long from, int limit) {
        Unit source = Unit.of(form);
        Unit target = source == Unit.BYTE ? Unit.WIDE : Unit.BYTE;
        String text = source.read(memory, from, to == 0 || limit < 0 ? Unit.LONGEST : limit);
        byte[] converted = target.encode(text.length() == limit ? text : text.concat("\0"));
        if (to != 0) {
            memory.writeBytes(to, converted);
        }
        return text.length();
    }

    @Routine({"DECC$MBSRTOWCS", "DECC$WCSRTOMBS"})
    static int convertRestartably(GuestMemory memory, Form form, long to, long place, int limit) {
        long from = memory.readLongword(place);
        int count = convert(memory, form, to, from, limit);
        if (to != 0) {
            memory.writeLongword(place, count == limit ? Unit.of(form).at(from, count) : 0);
        }
        return count;
    }
}
