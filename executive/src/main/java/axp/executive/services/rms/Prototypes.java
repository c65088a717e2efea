package axp.executive.services.rms;

import axp.executive.rms.disk.RecordFormat;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/** The initialised control blocks that C programs copy, such as {@code cc$rms_fab}, with 32-bit pointers. */
public final class Prototypes {
    private Prototypes() {}

    /** By the name that follows {@code DECC$GA_RMS_}: FAB, RAB, RAB64, NAM, NAML, XABDAT and so on. */
    public static Map<String, byte[]> all() {
        Map<String, byte[]> blocks = new LinkedHashMap<>();
        blocks.put("FAB", block(Fab.CODE, Fab.BYTES));
        blocks.put("RAB", block(Rab.CODE, Rab.BYTES));
        blocks.put("RAB64", block(Rab.CODE, Rab.BYTES_64));
        blocks.put("NAM", block(Nam.CODE, Nam.BYTES));
        blocks.put("NAML", block(Nam.LONG_CODE, Nam.LONG_BYTES));
        for (Xabs.Kind kind : Xabs.Kind.values()) {
            blocks.put("XAB" + kind, block(kind.code, kind.bytes));
        }
        blocks.get("FAB")[Fab.ACCESS.offset()] = Fab.GET;
        blocks.get("FAB")[Fab.RECORD_FORMAT.offset()] = (byte) RecordFormat.VARIABLE.code();
        ByteBuffer.wrap(blocks.get("XABPRO")).putShort(Xabs.PROTECTION.offset(), (short) Xabs.NO_PROTECTION_GIVEN);
        return blocks;
    }

    static byte[] block(int code, int length) {
        return Arrays.copyOf(new byte[] {(byte) code, (byte) length}, length);
    }
}
