package axp.executive.rtl;

import java.util.ArrayList;
import java.util.List;

/** One name of a routine, and the floating-point format that goes with it. */
public record Form(String name, FloatFormat format) {
    /** The forms that one of {@link Routine#value()} stands for. */
    static List<Form> expand(String pattern) {
        int open = pattern.indexOf('{');
        if (open < 0) {
            int slash = pattern.indexOf('/');
            return List.of(
                    slash < 0
                            ? new Form(pattern, FloatFormat.G)
                            : new Form(pattern.substring(0, slash), FloatFormat.of(pattern.charAt(slash + 1))));
        }
        int close = pattern.indexOf('}');
        List<Form> forms = new ArrayList<>();
        for (char letter : pattern.substring(open + 1, close).toCharArray()) {
            String name = new StringBuilder(pattern)
                    .replace(open, close + 1, String.valueOf(letter))
                    .toString();
            forms.add(new Form(name, FloatFormat.of(letter)));
        }
        return forms;
    }
}
