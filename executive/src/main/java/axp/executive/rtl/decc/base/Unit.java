package axp.executive.rtl.decc.base;

import axp.executive.memory.GuestMemory;
import axp.executive.rtl.Form;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** What a string is made of: {@code char} or {@code wchar_t}. One method serves a routine and its wide twin. */
public enum Unit {
    BYTE(1),
    WIDE(Integer.BYTES);

    /** The most that one call builds on the host, so that no guest can exhaust the host's heap. */
    public static final int LONGEST = 1 << 26;

    private static final int AFTER_PREFIX = "DECC$".length();

    private final int bytes;

    Unit(int bytes) {
        this.bytes = bytes;
    }

    /** For the families in which the wide names, and only those, begin with a W. */
    public static Unit of(Form form) {
        return form.name().charAt(AFTER_PREFIX) == 'W' ? WIDE : BYTE;
    }

    public int bytes() {
        return bytes;
    }

    /** The address of an element. */
    public long at(long address, long index) {
        return address + index * bytes;
    }

    /** The bytes in a {@code size_t} count of elements. */
    public long size(int count) {
        return Integer.toUnsignedLong(count) * bytes;
    }

    /** An {@code int} argument as an element. */
    public int narrow(int value) {
        return this == BYTE ? value & 0xFF : value;
    }

    /** How many elements come before the zero, or an unsigned limit if there are at least so many. */
    public int length(GuestMemory memory, long address, int limit) {
        int most = limit < 0 ? Integer.MAX_VALUE : limit;
        Cursor cursor = new Cursor(memory, address, this);
        int length = 0;
        while (length < most && cursor.next() != 0) {
            length++;
        }
        return length;
    }

    public int length(GuestMemory memory, long address) {
        return length(memory, address, Integer.MAX_VALUE);
    }

    public String read(GuestMemory memory, long address) {
        return read(memory, address, LONGEST);
    }

    /** Reads at most so many elements. Fails with EILSEQ on one that is no character. */
    public String read(GuestMemory memory, long address, int limit) {
        StringBuilder text = new StringBuilder();
        Cursor cursor = new Cursor(memory, address, this);
        for (int left = Math.min(limit, LONGEST); left > 0; left--) {
            int element = cursor.next();
            if (element == 0) {
                break;
            }
            Errno.EILSEQ.failIf(!Character.isValidCodePoint(element));
            text.appendCodePoint(element);
        }
        return text.toString();
    }

    /** Writes the text and its zero. */
    public void write(GuestMemory memory, long address, String text) {
        memory.writeBytes(address, encode(text.concat("\0")));
    }

    /** Fails with EILSEQ on a character that no element can hold. */
    public byte[] encode(String text) {
        if (this == WIDE) {
            int[] characters = text.codePoints().toArray();
            ByteBuffer encoded = ByteBuffer.allocate(characters.length * bytes).order(ByteOrder.LITTLE_ENDIAN);
            encoded.asIntBuffer().put(characters);
            return encoded.array();
        }
        for (int i = 0; i < text.length(); i++) {
            Errno.EILSEQ.failIf(text.charAt(i) > 0xFF);
        }
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }
}
