package axp.executive.rms.disk;

/** Converts between a host mode and a mask of four denying bits for each of system, owner, group and world. */
public final class FileProtection {
    /** S:RWED,O:RWED,G:RE,W:RE. */
    public static final int DEFAULT = 0xAA00;

    private static final int READ = 1;
    private static final int WRITE = 2;
    private static final int EXECUTE = 4;
    private static final int DELETE = 8;

    private FileProtection() {}

    public static int maskOf(int mode) {
        int owner = denied(mode >> 6);
        return owner | owner << 4 | denied(mode >> 3) << 8 | denied(mode) << 12;
    }

    /** Nearly every OpenVMS file allows execution, so a mask can keep the host's execute bits but never sets them. */
    public static int modeOf(int mask, int oldMode) {
        int allowed = allowed(mask >> 4) << 6 | allowed(mask >> 8) << 3 | allowed(mask >> 12);
        return allowed & (oldMode | 0666);
    }

    private static int denied(int rwx) {
        return ((rwx & 4) == 0 ? READ : 0) | ((rwx & 2) == 0 ? WRITE | DELETE : 0) | ((rwx & 5) == 0 ? EXECUTE : 0);
    }

    private static int allowed(int denied) {
        return ((denied & READ) == 0 ? 4 : 0) | ((denied & WRITE) == 0 ? 2 : 0) | ((denied & EXECUTE) == 0 ? 1 : 0);
    }
}
