package axp.executive.rtl;

/** How much of the host's heap the libraries will fill on a guest's word. A small heap lowers the limits. */
public final class HostRoom {
    private static final int MOST = 64 << 20;

    /** Of a string that a routine works on as a whole, of which it may make several copies. */
    public static final int LONGEST_TEXT = shareOfHeap(32);

    /** Of what is held only once, such as the contents of a pipe. */
    public static final int LARGEST_BUFFER = shareOfHeap(8);

    private HostRoom() {}

    private static int shareOfHeap(int parts) {
        return (int) Math.min(MOST, Runtime.getRuntime().maxMemory() / parts);
    }
}
