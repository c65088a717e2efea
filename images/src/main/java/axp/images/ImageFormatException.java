package axp.images;

/** An image cannot be used. The message is one clause that names the cause; the caller adds the file name. */
public final class ImageFormatException extends Exception {
    private static final long serialVersionUID = 1L;

    public ImageFormatException(String message) {
        super(message);
    }

    public ImageFormatException(String message, Throwable cause) {
        super(message, cause);
    }

    /** For an allocation whose size the file chose, and which has been given up. */
    public static ImageFormatException outOfHeap(String what, OutOfMemoryError cause) {
        return new ImageFormatException(what + " do not fit in the Java heap, which -Xmx can enlarge", cause);
    }

    /** Refuses an image that has too many of something. */
    public static void requireAtMost(int limit, long count, String things) throws ImageFormatException {
        if (count > limit) {
            throw new ImageFormatException("it has more " + things + " than the limit of " + limit);
        }
    }
}
