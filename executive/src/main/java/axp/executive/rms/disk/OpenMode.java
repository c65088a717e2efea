package axp.executive.rms.disk;

/** What one who opens a file does with it, and lets others do. Anyone who may write may also read. */
public record OpenMode(boolean writes, boolean othersMayRead, boolean othersMayWrite) {
    /** Reads, and shuts no one out. */
    public static final OpenMode READ = new OpenMode(false, true, true);
    /** Reads and writes, and shuts no one out. */
    public static final OpenMode WRITE = new OpenMode(true, true, true);

    boolean admits(OpenMode other) {
        return other.writes ? othersMayWrite : othersMayRead;
    }

    // Written out, since the JVM takes many milliseconds to generate these two at their first use.

    @Override
    public boolean equals(Object other) {
        return other instanceof OpenMode mode
                && mode.writes == writes
                && mode.othersMayRead == othersMayRead
                && mode.othersMayWrite == othersMayWrite;
    }

    @Override
    public int hashCode() {
        return (writes ? 1 : 0) | (othersMayRead ? 2 : 0) | (othersMayWrite ? 4 : 0);
    }
}
