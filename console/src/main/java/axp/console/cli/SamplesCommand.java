package axp.console.cli;

import axp.images.SampleFiles;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code axp samples}. */
@Command(
        name = "samples",
        description = "Write the sample programs, with their sources, to a directory.",
        footer = {"  axp samples demo"})
final class SamplesCommand implements Runnable {
    @Parameters(paramLabel = "DIR", description = "A directory that is empty or does not exist yet.")
    private Path directory;

    @Override
    public void run() {
        try {
            SampleFiles.copyTo(directory);
        } catch (IOException e) {
            throw CommandFailure.ofFile("cannot write the samples to", directory, e);
        }
    }
}
