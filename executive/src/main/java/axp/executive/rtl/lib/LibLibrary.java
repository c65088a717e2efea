package axp.executive.rtl.lib;

import axp.executive.rtl.Library;
import java.util.List;

/** The classes that declare the routines of LIBRTL, but for those of {@link axp.executive.frames}. */
public final class LibLibrary {
    public static final Library EXPORTS = new Library(List.of());

    private LibLibrary() {}
}
