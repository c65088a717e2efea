package axp.executive.services.text;

import java.util.List;

/** The classes that declare services 330 to 399. */
public final class TextFamily {
    public static final List<Class<?>> HOLDERS = List.of(TimeServices.class, TextServices.class);

    private TextFamily() {}
}
