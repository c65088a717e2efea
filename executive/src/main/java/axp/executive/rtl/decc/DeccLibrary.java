package axp.executive.rtl.decc;

import axp.executive.rtl.Library;
import java.util.List;

/** The classes that declare the routines of DECC$SHR and CMA$TIS_SHR. */
public final class DeccLibrary {
    public static final Library EXPORTS = new Library(List.of());

    private DeccLibrary() {}
}
