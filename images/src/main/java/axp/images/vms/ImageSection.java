package axp.images.vms;

/**
 * Addresses of an image that have the same attributes.
 *
 * @param fileOffset where its contents are; meaningless if it is demand-zero
 */
public record ImageSection(long address, long size, int flags, long fileOffset) {
    public static final int GLOBAL = 0x1;
    public static final int COPY_ON_REFERENCE = 0x2;
    public static final int DEMAND_ZERO = 0x4;
    public static final int WRITABLE = 0x8;
    public static final int FIXUPS = 0x40;
    public static final int VECTOR = 0x100;
    public static final int CODE = 0x800;

    public boolean is(int flag) {
        return (flags & flag) != 0;
    }

    public long end() {
        return address + size;
    }

    public boolean holds(long start, long length) {
        return start >= address && start <= end() - length;
    }
}
