package axp.executive.limits;

import java.util.Map;

/** How much of each limit is in use. Amounts are in pages where the limit is in pagelets. */
public final class Accounts<L extends Enum<L> & Limit> {
    private final long[] limits;
    private final long[] used;

    /** Limits that {@code settings} leaves out have their default values. */
    public Accounts(Class<L> kind, Map<L, Long> settings) {
        L[] all = kind.getEnumConstants();
        limits = new long[all.length];
        used = new long[all.length];
        for (L limit : all) {
            limits[limit.ordinal()] = settings.getOrDefault(limit, limit.defaultValue());
        }
    }

    /** In the limit's own unit. */
    public long limit(L limit) {
        return limits[limit.ordinal()];
    }

    public void setLimit(L limit, long value) {
        limits[limit.ordinal()] = value;
    }

    /** In the limit's own unit. */
    public long remaining(L limit) {
        return Math.max(0, limit(limit) - used(limit) * limit.unit().perAccounted());
    }

    public long used(L limit) {
        return used[limit.ordinal()];
    }

    public boolean hasRoom(L limit, long amount) {
        return amount <= remaining(limit) / limit.unit().perAccounted();
    }

    public void requireRoom(L limit, long amount) {
        limit.whenExceeded().failIf(!hasRoom(limit, amount));
    }

    public void charge(L limit, long amount) {
        requireRoom(limit, amount);
        used[limit.ordinal()] += amount;
    }

    public void credit(L limit, long amount) {
        used[limit.ordinal()] -= amount;
    }
}
