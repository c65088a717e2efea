package axp.executive.rms.spec;

/**
 * A specification cut at its delimiters, and not yet checked. Each field keeps its delimiters and is empty if absent.
 * Together they are the start of the text, or all of it.
 */
public record SpecFields(
        String node, String device, String root, String directory, String name, String type, String version) {
    /** What ends a specification that is followed by other text. */
    private static final String TERMINATORS = " \t,+/=()\"'!@&|\\:<>[]\0\r\n";

    /** Cuts a text that is one specification. Anything amiss ends up in the name, the type or the version. */
    public static SpecFields of(String text) {
        return cut(text, "");
    }

    /** Cuts the specification with which a text begins, as $FILESCAN does. */
    public static SpecFields atStartOf(String text) {
        return cut(text, TERMINATORS);
    }

    /** All the fields together. */
    public String text() {
        return node + device + root + directory + name + type + version;
    }

    private static SpecFields cut(String text, String terminators) {
        int device = 0;
        for (int end = nodeEnd(text, 0); end > device; end = nodeEnd(text, end)) {
            device = end;
        }
        int colon = wordEnd(text, device);
        int root = colon > device && text.startsWith(":", colon) ? colon + 1 : device;
        int first = directoryEnd(text, root);
        boolean rooted = first > root && endsInOneDot(text.substring(root + 1, first - 1));
        int directory = rooted ? first : root;
        int name = rooted ? directoryEnd(text, first) : first;
        int terminator = Escapes.indexOf(text, terminators, name);
        int end = terminator < 0 ? text.length() : terminator;
        String file = text.substring(name, end);
        int version = versionStart(file);
        int dot = lastDot(file, version);
        int type = dot < 0 ? version : dot;
        return new SpecFields(
                text.substring(0, device),
                text.substring(device, root),
                text.substring(root, directory),
                text.substring(directory, name),
                file.substring(0, type),
                file.substring(type, version),
                file.substring(version));
    }

    private static int nodeEnd(String text, int from) {
        int end = wordEnd(text, from);
        if (end > from && text.startsWith("\"", end)) {
            end = text.indexOf('"', end + 1) + 1;
        }
        return end > from && text.startsWith("::", end) ? end + 2 : from;
    }

    private static int wordEnd(String text, int from) {
        int end = from;
        while (end < text.length()
                && (Character.isLetterOrDigit(text.charAt(end)) || "$_-".indexOf(text.charAt(end)) >= 0)) {
            end++;
        }
        return end;
    }

    private static int directoryEnd(String text, int from) {
        String closer = text.startsWith("[", from) ? "]" : text.startsWith("<", from) ? ">" : "";
        return Math.max(from, Escapes.indexOf(text, closer, from) + 1);
    }

    private static boolean endsInOneDot(String inside) {
        return !inside.isEmpty() && lastDot(inside, inside.length()) == inside.length() - 1 && !inside.endsWith("...");
    }

    /** A version follows a semicolon, or a second dot if it is a number. */
    private static int versionStart(String file) {
        int semicolon = Escapes.indexOf(file, ";", 0);
        if (semicolon >= 0) {
            return semicolon;
        }
        int dot = lastDot(file, file.length());
        boolean isVersion = dot > 0 && lastDot(file, dot) >= 0 && FileSpec.isVersion(file.substring(dot + 1));
        return isVersion ? dot : file.length();
    }

    private static int lastDot(String text, int before) {
        int last = -1;
        for (int at = Escapes.indexOf(text, ".", 0); at >= 0 && at < before; at = Escapes.indexOf(text, ".", at + 1)) {
            last = at;
        }
        return last;
    }
}
