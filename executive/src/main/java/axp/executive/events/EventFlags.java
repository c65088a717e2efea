package axp.executive.events;

import axp.executive.process.GuestProcess;
import axp.executive.process.GuestThread;
import axp.executive.status.Status;
import java.util.function.IntPredicate;

/**
 * The event flags that a process can name: 0 to 63 are its own, and 64 to 127 are those of the two common clusters that
 * it is associated with. Only the low byte of a flag's number counts.
 */
public final class EventFlags {
    /** EFN$C_ENF, which stands for no flag: it is always set, and changing it does nothing. */
    public static final int NO_FLAG = 128;

    private static final int LOCAL_CLUSTERS = 2;
    private static final int NUMBER_BITS = 0xFF;

    private final Cluster[] clusters = {new Cluster(), new Cluster(), null, null};

    private EventFlags() {}

    public static EventFlags of(GuestProcess process) {
        return process.scope().get(EventFlags.class, owner -> new EventFlags());
    }

    public static boolean isNoFlag(int efn) {
        return (efn & NUMBER_BITS) == NO_FLAG;
    }

    /** Returns whether it was set before. Like the methods below, it fails with ILLEFC or UNASEFC. */
    public boolean set(int efn) {
        return change(efn, true);
    }

    /** Returns whether it was set before. */
    public boolean clear(int efn) {
        return change(efn, false);
    }

    public boolean isSet(int efn) {
        return isNoFlag(efn) || (cluster(efn).flags & bit(efn)) != 0;
    }

    /** All the flags of the cluster that a flag is in. */
    public int readCluster(int efn) {
        return cluster(efn).flags;
    }

    public void await(GuestThread thread, int efn) {
        if (!isNoFlag(efn)) {
            awaitAll(thread, efn, bit(efn));
        }
    }

    public void awaitAll(GuestThread thread, int efn, int mask) {
        awaitCluster(thread, efn, flags -> (flags & mask) == mask);
    }

    public void awaitAny(GuestThread thread, int efn, int mask) {
        awaitCluster(thread, efn, flags -> (flags & mask) != 0);
    }

    /** For a request that ends when its cluster may have been given up. */
    void setIfAssociated(int efn) {
        if (!isNoFlag(efn) && clusters[index(efn)] != null) {
            set(efn);
        }
    }

    /** Makes a cluster, or none if it is null, the common one that a flag is in. Returns the one that it replaces. */
    Cluster associate(int efn, Cluster cluster) {
        Cluster former = clusters[commonIndex(efn)];
        clusters[index(efn)] = cluster;
        return former;
    }

    static int commonIndex(int efn) {
        Status.ILLEFC.failIf(index(efn) < LOCAL_CLUSTERS);
        return index(efn);
    }

    /** An AST that gives up the cluster ends the wait with UNASEFC. */
    private void awaitCluster(GuestThread thread, int efn, IntPredicate satisfies) {
        int index = index(efn);
        thread.await(
                index < LOCAL_CLUSTERS ? "LEF" : "CEF",
                () -> clusters[index] == null || satisfies.test(clusters[index].flags));
        Status.UNASEFC.failIf(clusters[index] == null);
    }

    private boolean change(int efn, boolean value) {
        boolean wasSet = isSet(efn);
        if (wasSet != value && !isNoFlag(efn)) {
            cluster(efn).flags ^= bit(efn);
        }
        return wasSet;
    }

    private Cluster cluster(int efn) {
        Cluster cluster = clusters[index(efn)];
        Status.UNASEFC.failIf(cluster == null);
        return cluster;
    }

    private static int index(int efn) {
        Status.ILLEFC.failIf((efn & NUMBER_BITS) >= NO_FLAG);
        return (efn & NUMBER_BITS) / Cluster.SIZE;
    }

    private static int bit(int efn) {
        return 1 << (efn & (Cluster.SIZE - 1));
    }
}
