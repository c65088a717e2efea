package axp.executive.rtl;

/** What a library has under one name. */
public sealed interface Export permits RoutineEntry, DataEntry {
    String name();
}
