package axp.console.fuzz;

import com.code_intelligence.jazzer.api.BugDetectors;
import java.io.IOException;
import java.nio.file.Path;

/** What Jazzer calls, in a JVM of its own. */
public final class JazzerEntry {
    private static FuzzTarget target;
    private static Sandbox sandbox;

    private JazzerEntry() {}

    /** The arguments are a subject and an empty directory. */
    public static void fuzzerInitialize(String[] arguments) throws IOException {
        target = Subject.valueOf(arguments[0]).target();
        sandbox = new Sandbox(Path.of(arguments[1]));
        if (target instanceof GdbTarget gdb) {
            // Any other connection is a finding.
            BugDetectors.allowNetworkConnections(gdb::isOwnServer);
        }
    }

    public static void fuzzerTestOneInput(byte[] input) throws Exception {
        target.read(input, sandbox);
    }
}
