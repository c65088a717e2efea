package axp.executive.services.memory;

import axp.cpu.memory.Page;
import axp.executive.memory.Pages;
import axp.executive.memory.Range;
import axp.executive.sections.GlobalSection;
import axp.executive.status.Status;

/** Maps part of a global section. */
final class SectionMapper {
    private SectionMapper() {}

    /**
     * Returns the usable addresses.
     *
     * @param length zero, or anything that runs past the section, maps to its end
     */
    static Range map(GlobalSection section, long offset, long length, Placement placement, boolean writable) {
        Status.OFF_NOTPAGALGN.failIf(!Page.isAligned(offset));
        Status.LEN_NOTPAGMULT.failIf(!Page.isAligned(length));
        Status.OFFSET_TOO_BIG.failIf(Long.compareUnsigned(offset, section.length()) >= 0);
        long rest = section.length() - offset;
        long mapped = length == 0 || Long.compareUnsigned(length, rest) > 0 ? rest : length;
        return placement.map(Pages.of(section.backing(), Page.count(offset), placement.owner(), writable), mapped);
    }
}
