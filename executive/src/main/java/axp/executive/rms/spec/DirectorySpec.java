package axp.executive.rms.spec;

import axp.executive.status.RmsStatus;
import java.util.ArrayList;
import java.util.List;

/**
 * What stands between the brackets of a specification.
 *
 * @param up how many levels a relative directory climbs before its names apply
 * @param names spelled with escapes and wildcards; {@link #ELLIPSIS} is any number of levels
 */
public record DirectorySpec(boolean isRelative, int up, List<String> names) {
    public static final String ELLIPSIS = "...";
    public static final DirectorySpec TOP = new DirectorySpec(false, 0, List.of());
    public static final DirectorySpec HERE = new DirectorySpec(true, 0, List.of());

    private static final String TOP_NAME = "000000";

    /** The directory at an absolute guest path. */
    public static DirectorySpec ofPath(String path) {
        List<String> names = new ArrayList<>();
        for (String name : path.split("/", -1)) {
            if (!name.isEmpty()) {
                names.add(spell(name));
            }
        }
        return new DirectorySpec(false, 0, List.copyOf(names));
    }

    /** Parses a directory without its brackets. */
    static DirectorySpec parse(String text) {
        if (text.indexOf(',') >= 0 && text.matches("[0-7]{1,3},[0-7]{1,3}")) {
            int comma = text.indexOf(',');
            return parse("0".repeat(3 - comma)
                    + text.substring(0, comma)
                    + "0".repeat(4 + comma - text.length())
                    + text.substring(comma + 1));
        }
        int firstDot = Escapes.indexOf(text, ".", 0);
        boolean relative =
                text.isEmpty() || firstDot == 0 || isClimb(firstDot < 0 ? text : text.substring(0, firstDot));
        DirectorySpec directory = relative ? HERE : TOP;
        for (int at = 0; at < text.length(); ) {
            if (text.startsWith(ELLIPSIS, at)) {
                directory = directory.child(ELLIPSIS);
                at += ELLIPSIS.length();
                RmsStatus.DIR.failIf(text.startsWith(".", at));
                continue;
            }
            int start = text.startsWith(".", at) ? at + 1 : at;
            int dot = Escapes.indexOf(text, ".", start);
            at = dot < 0 ? text.length() : dot;
            directory = directory.step(text.substring(start, at));
        }
        return directory;
    }

    /** A host name as one level of a directory. */
    static String spell(String hostName) {
        if (hostName.equals(TOP_NAME)) {
            return "^30" + hostName.substring(1);
        }
        return isClimb(hostName) ? Escapes.ESCAPE + hostName : Escapes.escape(hostName);
    }

    public boolean isWild() {
        return firstWildLevel() >= 0;
    }

    /** Counted from zero; -1 if there is no wildcard. */
    public int firstWildLevel() {
        for (int level = 0; level < names.size(); level++) {
            if (isWild(level)) {
                return level;
            }
        }
        return -1;
    }

    public boolean isWild(int level) {
        return names.get(level).equals(ELLIPSIS) || Wildcards.isWild(names.get(level));
    }

    /** This directory as seen from another. One that is not relative stays as it is. */
    public DirectorySpec from(DirectorySpec base) {
        return isRelative ? under(base) : this;
    }

    /** This directory with another as its top. */
    public DirectorySpec under(DirectorySpec root) {
        DirectorySpec start = root;
        for (int i = 0; i < up; i++) {
            start = start.parent();
        }
        List<String> all = new ArrayList<>(start.names);
        all.addAll(names);
        return new DirectorySpec(start.isRelative, start.up, List.copyOf(all));
    }

    /** What is left without some levels at the top. */
    public DirectorySpec below(int levels) {
        return new DirectorySpec(false, 0, names.subList(Math.min(levels, names.size()), names.size()));
    }

    DirectorySpec child(String name) {
        return new DirectorySpec(true, 0, List.of(name)).under(this);
    }

    DirectorySpec parent() {
        if (names.isEmpty()) {
            RmsStatus.DIR.failIf(!isRelative);
            return new DirectorySpec(true, up + 1, names);
        }
        RmsStatus.DIR.failIf(names.get(names.size() - 1).equals(ELLIPSIS));
        return new DirectorySpec(isRelative, up, names.subList(0, names.size() - 1));
    }

    /** With its brackets. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder("[").append("-".repeat(up));
        if (!isRelative && (names.isEmpty() || names.get(0).equals(ELLIPSIS))) {
            text.append(TOP_NAME);
        }
        boolean needsDot = isRelative;
        for (String name : names) {
            boolean isEllipsis = name.equals(ELLIPSIS);
            text.append(needsDot && !isEllipsis ? "." : "").append(name);
            needsDot = !isEllipsis;
        }
        return text.append(']').toString();
    }

    private DirectorySpec step(String name) {
        RmsStatus.DIR.failIf(name.isEmpty() || !Escapes.isWellFormed(name));
        if (isClimb(name)) {
            return new DirectorySpec(true, name.length(), List.of()).under(this);
        }
        String meant = Escapes.unescape(name);
        RmsStatus.DIR.failIf(meant.equals(".") || meant.equals(".."));
        return name.equals(TOP_NAME) && equals(TOP) ? this : child(name);
    }

    private static boolean isClimb(String name) {
        return name.replace("-", "").isEmpty();
    }
}
