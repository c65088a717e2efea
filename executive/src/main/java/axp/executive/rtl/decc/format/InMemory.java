package axp.executive.rtl.decc.format;

import axp.executive.memory.GuestMemory;
import axp.executive.rtl.CString;
import axp.executive.rtl.Form;
import axp.executive.rtl.Routine;
import axp.executive.rtl.VaList;
import axp.executive.rtl.VarArgs;
import axp.executive.rtl.decc.base.Unit;

/** printf to a string, and scanf from one. */
public final class InMemory {
    private InMemory() {}

    @Routine({"DECC${DGT}SPRINTF", "DECC${DGT}XSPRINTF"})
    static int sprintf(GuestMemory memory, Form form, long buffer, @CString String format, VarArgs arguments) {
        return snprintf(memory, form, buffer, -1, format, arguments);
    }

    @Routine({"DECC${DGT}VSPRINTF", "DECC${DGT}XVSPRINTF"})
    static int vsprintf(GuestMemory memory, Form form, long buffer, @CString String format, @VaList VarArgs list) {
        return sprintf(memory, form, buffer, format, list);
    }

    @Routine({"DECC${DGT}SNPRINTF", "DECC${DGT}XSNPRINTF"})
    static int snprintf(
            GuestMemory memory, Form form, long buffer, int size, @CString String format, VarArgs arguments) {
        return store(memory, Unit.BYTE, buffer, size, Printer.print(memory, form, format, arguments));
    }

    @Routine({"DECC${DGT}VSNPRINTF", "DECC${DGT}XVSNPRINTF"})
    static int vsnprintf(
            GuestMemory memory, Form form, long buffer, int size, @CString String format, @VaList VarArgs list) {
        return snprintf(memory, form, buffer, size, format, list);
    }

    @Routine({"DECC${DGT}SWPRINTF", "DECC${DGT}XSWPRINTF"})
    static int swprintf(GuestMemory memory, Form form, long buffer, int size, long format, VarArgs arguments) {
        String text = Printer.print(memory, form, Unit.WIDE.read(memory, format), arguments);
        int length = store(memory, Unit.WIDE, buffer, size, text);
        return Integer.compareUnsigned(length, size) < 0 ? length : -1;
    }

    @Routine({"DECC${DGT}VSWPRINTF", "DECC${DGT}XVSWPRINTF"})
    static int vswprintf(GuestMemory memory, Form form, long buffer, int size, long format, @VaList VarArgs list) {
        return swprintf(memory, form, buffer, size, format, list);
    }

    @Routine({"DECC${DGT}SSCANF", "DECC${DGT}XSSCANF"})
    static int sscanf(GuestMemory memory, Form form, long text, @CString String format, VarArgs arguments) {
        return Scanner.scan(memory, form, Source.of(memory, text, Unit.BYTE), format, arguments);
    }

    @Routine({"DECC${DGT}VSSCANF", "DECC${DGT}XVSSCANF"})
    static int vsscanf(GuestMemory memory, Form form, long text, @CString String format, @VaList VarArgs list) {
        return sscanf(memory, form, text, format, list);
    }

    @Routine({"DECC${DGT}SWSCANF", "DECC${DGT}XSWSCANF"})
    static int swscanf(GuestMemory memory, Form form, long text, long format, VarArgs arguments) {
        return Scanner.scan(
                memory, form, Source.of(memory, text, Unit.WIDE), Unit.WIDE.read(memory, format), arguments);
    }

    /** Stores what fits, and returns the length of the whole. */
    private static int store(GuestMemory memory, Unit unit, long buffer, int size, String text) {
        if (size != 0) {
            unit.write(memory, buffer, size < 0 || text.length() < size ? text : text.substring(0, size - 1));
        }
        return text.length();
    }
}
