package axp.executive.rtl.ots;

import axp.executive.memory.GuestMemory;
import axp.executive.memory.Range;
import axp.executive.rtl.Form;
import axp.executive.rtl.Routine;
import java.util.BitSet;

/**
 * Comparing and searching strings that are given as an address and a length. A name that ends in P pads the shorter
 * string with a character, and one that ends in S has one length for both.
 */
final class Texts {
    private static final int NO_PADDING = -1;
    private static final int NOT_FOUND = -1;

    private Texts() {}

    @Routine({"OTS$STRCMP_EQL", "OTS$STRCMP_LEQ", "OTS$STRCMP_LSS"})
    static boolean compare(GuestMemory memory, Form form, long left, long leftLength, long right, long rightLength) {
        return holds(form, order(memory, new Range(left, leftLength), new Range(right, rightLength), NO_PADDING));
    }

    @Routine({"OTS$STRCMP_EQLP", "OTS$STRCMP_LEQP", "OTS$STRCMP_LSSP"})
    static boolean comparePadded(
            GuestMemory memory, Form form, long left, long leftLength, long right, long rightLength, int pad) {
        return holds(form, order(memory, new Range(left, leftLength), new Range(right, rightLength), pad & 0xFF));
    }

    @Routine({"OTS$STRCMP_EQLS", "OTS$STRCMP_LEQS", "OTS$STRCMP_LSSS"})
    static boolean compareSameLength(GuestMemory memory, Form form, long left, long length, long right) {
        return compare(memory, form, left, length, right, length);
    }

    /** The offset of a pattern in a string, or -1. */
    @Routine("OTS$INDEX")
    static long index(GuestMemory memory, long text, long length, long pattern, long patternLength) {
        Range wanted = new Range(pattern, Math.max(0, patternLength));
        for (long offset = 0; offset <= length - wanted.length(); offset++) {
            if (order(memory, new Range(text + offset, wanted.length()), wanted, NO_PADDING) == 0) {
                return offset;
            }
        }
        return NOT_FOUND;
    }

    /** The offset of the first character that is in a set, or -1. */
    @Routine("OTS$SEARCH")
    static long search(GuestMemory memory, long text, long length, long set, long setLength) {
        return first(memory, text, length, characters(memory, set, setLength));
    }

    /** The offset of the first character that is not in a set, or -1. */
    @Routine("OTS$VERIFY")
    static long verify(GuestMemory memory, long text, long length, long set, long setLength) {
        BitSet others = characters(memory, set, setLength);
        others.flip(0, 1 << Byte.SIZE);
        return first(memory, text, length, others);
    }

    private static boolean holds(Form form, int order) {
        char relation = form.name().charAt("OTS$STRCMP_L".length());
        return relation == 'Q' ? order == 0 : relation == 'E' ? order <= 0 : order < 0;
    }

    private static int order(GuestMemory memory, Range left, Range right, int pad) {
        for (long i = 0; i < left.length() || i < right.length(); i++) {
            int difference = characterAt(memory, left, i, pad) - characterAt(memory, right, i, pad);
            if (difference != 0) {
                return difference;
            }
        }
        return 0;
    }

    private static int characterAt(GuestMemory memory, Range text, long index, int pad) {
        return index < text.length() ? memory.readByte(text.start() + index) : pad;
    }

    private static BitSet characters(GuestMemory memory, long address, long length) {
        BitSet set = new BitSet();
        for (long i = 0; i < length; i++) {
            set.set(memory.readByte(address + i));
        }
        return set;
    }

    private static long first(GuestMemory memory, long text, long length, BitSet wanted) {
        for (long offset = 0; offset < length; offset++) {
            if (wanted.get(memory.readByte(text + offset))) {
                return offset;
            }
        }
        return NOT_FOUND;
    }
}
