package axp.executive.frames;

import java.util.List;

/** The classes that declare services 500 to 519. */
public final class FrameFamily {
    public static final List<Class<?>> HOLDERS = List.of(UnwindServices.class);

    private FrameFamily() {}
}
