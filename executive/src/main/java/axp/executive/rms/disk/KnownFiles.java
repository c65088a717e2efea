package axp.executive.rms.disk;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** The files that have been given an identifier, by path and by identifier. */
final class KnownFiles {
    /** Lower numbers belong to a volume's own files. */
    private static final int FIRST_NUMBER = 16;

    private final NavigableMap<String, KnownFile> byPath = new TreeMap<>();
    private final Map<FileId, KnownFile> byId = new HashMap<>();
    private int nextNumber = FIRST_NUMBER;

    KnownFiles() {
        add("/", FileId.TOP_NUMBER);
    }

    KnownFile at(String path) {
        KnownFile file = byPath.get(path);
        return file == null ? add(path, nextNumber++) : file;
    }

    Optional<String> pathOf(FileId id) {
        return Optional.ofNullable(byId.get(id)).map(file -> file.path);
    }

    int versionAt(String path) {
        KnownFile file = byPath.get(path);
        return file == null ? 0 : file.version;
    }

    void deleted(String path) {
        KnownFile file = byPath.remove(path);
        if (file != null) {
            byId.remove(file.id);
            file.path = null;
        }
    }

    void renamed(String from, String to) {
        deleted(to);
        // '0' follows '/', so this is all that is below a directory.
        List<KnownFile> moved =
                new ArrayList<>(byPath.subMap(from + "/", from + "0").values());
        moved.add(at(from));
        for (KnownFile file : moved) {
            byPath.remove(file.path);
            file.path = to + file.path.substring(from.length());
            byPath.put(file.path, file);
        }
    }

    private KnownFile add(String path, int number) {
        KnownFile file = new KnownFile(FileId.numbered(number), path);
        byPath.put(path, file);
        byId.put(file.id, file);
        return file;
    }
}
