package axp.executive.rms.disk;

/** How a file is to be made: its records, its protection mask, and how it is shared until it is closed. */
public record NewFile(RecordAttributes attributes, int protection, OpenMode mode) {}
