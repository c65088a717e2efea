package axp.executive.rtl;

import axp.executive.memory.GuestMemory;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Strings that a zero byte ends. Each character is one of the guest's bytes. */
public final class CStrings {
    /** A string is cut here, so that no guest can exhaust the host's heap with one. */
    private static final int LONGEST = 1 << 26;

    private CStrings() {}

    public static String read(GuestMemory memory, long address) {
        byte[] bytes = new byte[memory.stringLength(address, LONGEST)];
        memory.read(address, bytes, 0, bytes.length);
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }

    /** Writes the text and its zero. */
    public static void write(GuestMemory memory, long address, String text) {
        memory.writeBytes(address, Arrays.copyOf(text.getBytes(StandardCharsets.ISO_8859_1), text.length() + 1));
    }
}
