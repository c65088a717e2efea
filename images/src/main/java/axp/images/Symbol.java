package axp.images;

/** A named range of an image's addresses. A label, whose size is 0, covers its own address only. */
public record Symbol(String name, long address, long size) {
    public boolean contains(long other) {
        return Long.compareUnsigned(address, other) <= 0 && Long.compareUnsigned(other, lastAddress()) <= 0;
    }

    long lastAddress() {
        long last = size == 0 ? address : address + size - 1;
        return Long.compareUnsigned(last, address) < 0 ? -1L : last;
    }
}
