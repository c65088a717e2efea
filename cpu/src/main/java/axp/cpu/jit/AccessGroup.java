package axp.cpu.jit;

import axp.cpu.isa.Register;
import axp.cpu.memory.HitTable;
import java.util.ArrayList;
import java.util.List;

/** Accesses that lie at known, small distances from each other, and so share one look at the hit table. */
final class AccessGroup {
    /** An access and its offset from a base that the group's members have in common. */
    record Member(AccessGroup group, long offset) {}

    /** Its number in the region. */
    final int site;
    /** Where its first access is, which does the look-up and runs before each of the others. */
    final Node home;

    /** The addresses of its instructions. */
    final List<Long> members = new ArrayList<>();

    /** The register that its first access takes its address from. */
    final int base;

    long low;
    /** The offset after its last byte. */
    long high;

    boolean writes;
    /** Whether it has members in other nodes than its home. */
    boolean isSpread;
    /** The local that holds the host address of offset {@link #low}; zero until the look-up is written. */
    int hostAddress;

    AccessGroup(int site, Node home, int base, long offset) {
        this.base = base;
        this.site = site;
        this.home = home;
        this.low = offset;
        this.high = offset;
    }

    /** R29 is the frame pointer under OpenVMS and the global pointer under Linux. Like R30, it keeps to one place. */
    boolean suitsWindow() {
        return base == Register.SP || base == Register.FP;
    }

    int window() {
        return HitTable.window(base == Register.SP ? 0 : 1, writes);
    }
}
