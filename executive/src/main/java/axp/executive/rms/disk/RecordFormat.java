package axp.executive.rms.disk;

import axp.executive.status.RmsStatus;

/** How a file's bytes are divided into records, in the order of the FAB$C_ codes. */
public enum RecordFormat {
    UNDEFINED,
    FIXED,
    VARIABLE,
    /** Variable, with a fixed control area before each record's data. */
    VFC,
    STREAM,
    STREAM_LF,
    STREAM_CR;

    public static RecordFormat of(int code) {
        RmsStatus.RFM.failIf(code < 0 || code >= values().length);
        return values()[code];
    }

    public int code() {
        return ordinal();
    }

    /** Whether each record follows a word that holds its length. */
    public boolean isCounted() {
        return this == VARIABLE || this == VFC;
    }

    public boolean isStream() {
        return this == STREAM || this == STREAM_LF || this == STREAM_CR;
    }
}
