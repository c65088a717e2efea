package axp.console.fuzz;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** OpenVMS images. The seeds are a program and the shareable image that it calls; the input takes one's place. */
final class VmsTarget extends ImageTarget {
    private static final int TYPE = 52;
    private static final byte SHAREABLE = 2;

    @Override
    public List<byte[]> seeds() throws IOException {
        return List.of(resource("program.exe"), resource("myshr.exe"));
    }

    @Override
    public void read(byte[] input, Sandbox sandbox) throws Exception {
        if (inspect(input)) {
            boolean isShareable = input[TYPE] == SHAREABLE;
            sandbox.write("myshr.exe", isShareable ? input : resource("myshr.exe"));
            Path program = sandbox.write("program.exe", isShareable ? resource("program.exe") : input);
            run(program, Map.of("MYSHR", "myshr.exe"), sandbox);
        }
    }
}
