package axp.executive.limits;

import axp.executive.status.Status;

/** A quota or a system parameter. */
public interface Limit {
    /** Limits are given in OpenVMS's units, and accounted in whole things. */
    enum Unit {
        COUNT(1),
        BYTES(1),
        PAGES(1),
        /** 512 bytes each; accounted in pages. */
        PAGELETS(16);

        private final int perAccounted;

        Unit(int perAccounted) {
            this.perAccounted = perAccounted;
        }

        public int perAccounted() {
            return perAccounted;
        }
    }

    Unit unit();

    long defaultValue();

    /** What a request gets that would go past the limit. */
    Status whenExceeded();
}
