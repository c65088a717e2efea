package axp.executive.services.names;

import java.util.List;

/** The classes that declare services 320 to 329. */
public final class NameFamily {
    public static final List<Class<?>> HOLDERS = List.of(LogicalNameServices.class, OldNameServices.class);

    private NameFamily() {}
}
