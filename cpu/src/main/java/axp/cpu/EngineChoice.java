package axp.cpu;

/**
 * How a processor runs instructions.
 *
 * @param threshold how often the translator lets a block be interpreted before it translates from there
 */
public record EngineChoice(boolean translates, int threshold) {
    public static final int DEFAULT_THRESHOLD = 5000;

    public static final EngineChoice INTERPRETER = new EngineChoice(false, 0);
    public static final EngineChoice JIT = jit(DEFAULT_THRESHOLD);
    /** Translates all code at first sight, which is slow but tests the translator. */
    public static final EngineChoice EAGER_JIT = jit(0);

    public static EngineChoice jit(int threshold) {
        return new EngineChoice(true, threshold);
    }

    @Override
    public String toString() {
        return translates ? "jit after " + threshold : "interpreter";
    }
}
