package axp.executive.rtl;

import java.lang.reflect.Method;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The routines and variables that some classes declare, by name. */
public final class Library {
    private final Map<String, Export> exports = new HashMap<>();

    private final FailureResult failures;

    public Library(List<Class<?>> holders) {
        this(holders, FailureResult.STATUS);
    }

    public Library(List<Class<?>> holders, FailureResult failures) {
        this.failures = failures;
        for (Class<?> holder : holders) {
            for (Method method : holder.getDeclaredMethods()) {
                declare(method);
            }
        }
    }

    /** By its name in upper case. */
    public Optional<Export> named(String name) {
        return Optional.ofNullable(exports.get(name));
    }

    public Collection<Export> all() {
        return Collections.unmodifiableCollection(exports.values());
    }

    private void declare(Method method) {
        Routine routine = method.getAnnotation(Routine.class);
        Data data = method.getAnnotation(Data.class);
        if (routine != null) {
            for (String pattern : routine.value()) {
                for (Form form : Form.expand(pattern)) {
                    add(new RoutineEntry(method, form, routine.required(), failures));
                }
            }
        } else if (data != null) {
            for (String name : data.value()) {
                add(new DataEntry(name, method));
            }
        }
    }

    private void add(Export export) {
        if (exports.put(export.name(), export) != null) {
            throw new IllegalArgumentException(export.name() + " is declared twice");
        }
    }
}
