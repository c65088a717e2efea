package axp.images.elf;

/** A loadable segment: {@code fileSize} bytes of the file, then zeros up to {@code memorySize}. */
public record Segment(
        long address,
        long fileOffset,
        long fileSize,
        long memorySize,
        long alignment,
        boolean readable,
        boolean writable,
        boolean executable) {

    /** The address after the last byte. */
    public long end() {
        return address + memorySize;
    }
}
