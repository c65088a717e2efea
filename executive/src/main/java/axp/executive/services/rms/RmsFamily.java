package axp.executive.services.rms;

import java.util.List;

/** The classes that declare services 400 to 499. */
public final class RmsFamily {
    public static final List<Class<?>> HOLDERS = List.of(FileServices.class, RecordServices.class, SpecServices.class);

    private RmsFamily() {}
}
