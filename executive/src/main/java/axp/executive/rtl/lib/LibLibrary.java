package axp.executive.rtl.lib;

import axp.executive.rtl.Library;
import axp.executive.rtl.lib.files.Changes;
import axp.executive.rtl.lib.files.Finding;
import axp.executive.rtl.lib.files.Specifications;
import axp.executive.rtl.lib.memory.ZoneRoutines;
import axp.executive.rtl.lib.process.Formatting;
import axp.executive.rtl.lib.process.Information;
import axp.executive.rtl.lib.process.Lines;
import axp.executive.rtl.lib.process.Resources;
import axp.executive.rtl.lib.process.SymbolsAndNames;
import axp.executive.rtl.lib.strings.Copying;
import axp.executive.rtl.lib.strings.Editing;
import axp.executive.rtl.lib.strings.Searching;
import java.util.List;

/** The classes that declare the routines of LIBRTL, but for those of {@link axp.executive.frames}. */
public final class LibLibrary {
    public static final Library EXPORTS = new Library(List.of(
            Copying.class,
            Editing.class,
            Searching.class,
            ZoneRoutines.class,
            Lines.class,
            SymbolsAndNames.class,
            Resources.class,
            Formatting.class,
            Information.class,
            Finding.class,
            Specifications.class,
            Changes.class));

    private LibLibrary() {}
}
