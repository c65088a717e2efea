package axp.console.dcl.shell;

import axp.console.dcl.syntax.DclFailure;
import axp.console.dcl.syntax.DclStatus;
import axp.console.dcl.syntax.Text;
import axp.executive.files.FileError;
import axp.executive.process.GuestProcess;
import axp.executive.rms.FileSpecs;
import axp.executive.rms.disk.RmsFailure;
import axp.executive.status.StatusException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The files that commands name, which are those that guests see. */
public final class GuestFiles {
    private static final int LARGEST_PROCEDURE = 16 << 20;

    private GuestFiles() {}

    /** The guest path of a file with a default type, or failing that with none. */
    public static String find(GuestProcess process, String name, String defaultType) {
        FileSpecs specs = FileSpecs.of(process);
        try {
            return specs.parse(name, defaultType).find().path();
        } catch (RmsFailure missing) {
            for (String other : List.of(name + defaultType, name)) {
                if (exists(process, other)) {
                    return specs.path(other);
                }
            }
            throw missing;
        }
    }

    public static boolean exists(GuestProcess process, String name) {
        try {
            return FileSpecs.of(process).path(name) != null;
        } catch (StatusException missing) {
            return false;
        }
    }

    /** Whether a word with slashes in it is better read as a Unix file name than as a name with qualifiers. */
    public static boolean looksLikePath(GuestProcess process, String word) {
        return word.matches("[^=\"]*/[^/=]*[.*][^/=]*") || exists(process, word) || exists(process, word + ".exe");
    }

    /** Reads a command procedure from the host. */
    public static byte[] readProcedure(Path file) {
        String problem = Files.exists(file) ? "not a regular file" : "no such file";
        try {
            if (Files.isRegularFile(file) && Files.size(file) <= LARGEST_PROCEDURE) {
                return Files.readAllBytes(file);
            }
            problem = Files.isRegularFile(file) ? "larger than 16 MB" : problem;
        } catch (IOException e) {
            problem = FileError.of(e).description();
        }
        throw cannotOpen(Text.ofHost(file.toString()), "-AXP-E-BADFILE, " + problem);
    }

    public static DclFailure cannotOpen(String name, StatusException cause) {
        return cannotOpen(name, "-" + DclFailure.messageOf(cause.status()).substring(1));
    }

    private static DclFailure cannotOpen(String name, String cause) {
        return DclStatus.OPENIN.because(" \\" + name + "\\\n" + cause);
    }
}
