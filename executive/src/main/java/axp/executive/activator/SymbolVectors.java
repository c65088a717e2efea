package axp.executive.activator;

import axp.executive.process.Kernel;
import axp.images.vms.LinkerMap;
import axp.images.vms.VmsImage;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Pattern;

/**
 * Which name is at which offset in the symbol vectors of OpenVMS's own shareable images. A line of a table in the jar
 * is an offset in hexadecimal, and then the names of consecutive entries. A lower-case twin has its upper-case name.
 */
public final class SymbolVectors {
    private static final List<String> TABLES = List.of(
            "CMA$TIS_SHR",
            "DEC$FORRTL",
            "DECC$SHR",
            "DPML$SHR",
            "LBRSHR",
            "LIBOTS",
            "LIBRTL",
            "SECURESHR",
            "SECURESHRP",
            "SMGSHR",
            "SYS$PUBLIC_VECTORS");

    /** The beginnings of names, and their image. The first that fits counts. */
    private static final String[][] HOMES = {
        {"SYS\\$(?!K_|[AG][A-Z]_)", "SYS$PUBLIC_VECTORS"},
        {"DECC\\$", "DECC$SHR"},
        {"CMA\\$TIS_", "CMA$TIS_SHR"},
        {"MATH\\$|MTH\\$|OTS\\$(POW|MULC|DIVC)", "DPML$SHR"},
        {"LIB\\$|STR\\$|OTS\\$(CVT_[LT]|CNVOUT|MOVE[35]|SCOPY|SFREE|SGET)", "LIBRTL"},
        {"OTS\\$", "LIBOTS"},
        {"SMG\\$", "SMGSHR"},
        {"LBR\\$", "LBRSHR"},
        {"DFOR\\$", "DEC$FORRTL"},
    };

    private final Map<String, Map<Long, String>> byImage = new HashMap<>();

    public static SymbolVectors of(Kernel kernel) {
        return kernel.scope().get(SymbolVectors.class, unused -> new SymbolVectors());
    }

    public Optional<String> nameAt(String image, long offset) {
        return Optional.ofNullable(table(image).get(offset));
    }

    /** The lowest offset that has the name. */
    public OptionalLong offsetOf(String image, String name) {
        return table(image).entrySet().stream()
                .filter(entry -> entry.getValue().equals(name))
                .mapToLong(Map.Entry::getKey)
                .min();
    }

    /** Names the offsets that have no name yet. */
    public void learn(LinkerMap map) {
        for (LinkerMap.External symbol : map.externals()) {
            String name = symbol.name().toUpperCase(Locale.ROOT);
            symbol.image()
                    .or(() -> imageThatHas(name))
                    .or(() -> likelyImage(name))
                    .ifPresent(image -> table(image).putIfAbsent(symbol.vectorOffset(), name));
        }
    }

    private Optional<String> imageThatHas(String name) {
        return TABLES.stream().filter(image -> table(image).containsValue(name)).findFirst();
    }

    private static Optional<String> likelyImage(String name) {
        return Arrays.stream(HOMES)
                .filter(home -> Pattern.compile(home[0]).matcher(name).lookingAt())
                .map(home -> home[1])
                .findFirst();
    }

    private Map<Long, String> table(String image) {
        Map<Long, String> table = byImage.get(image);
        if (table == null) {
            table = TABLES.contains(image) ? read(image) : new HashMap<>();
            byImage.put(image, table);
        }
        return table;
    }

    private static Map<Long, String> read(String image) {
        Map<Long, String> table = new HashMap<>();
        String resource = "vectors/".concat(image.replace('$', '_')).concat(".txt");
        try (BufferedReader lines = new BufferedReader(
                new InputStreamReader(SymbolVectors.class.getResourceAsStream(resource), StandardCharsets.US_ASCII))) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                String[] words = line.split(" ", -1);
                long first = Long.parseLong(words[0], 16);
                for (int i = 1; i < words.length; i++) {
                    table.put(first + (i - 1L) * VmsImage.VECTOR_ENTRY_SIZE, words[i]);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return table;
    }
}
