package axp.console.cli;

import axp.images.ImageFile;
import axp.images.ImageFormatException;
import axp.images.vms.LinkerMap;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The option that names more of the routines that OpenVMS images import. */
final class VectorOptions {
    @Option(
            names = "--vectors",
            paramLabel = "FILE",
            description = "Learn symbol vector offsets from an OpenVMS Alpha linker map (LINK/MAP/FULL).")
    private List<Path> maps = new ArrayList<>();

    List<LinkerMap> read() {
        List<LinkerMap> read = new ArrayList<>();
        for (Path map : maps) {
            try {
                read.add(LinkerMap.parse(ImageFile.read(map)));
            } catch (ImageFormatException e) {
                throw new CommandFailure(map + ": " + e.getMessage(), e);
            }
        }
        return read;
    }
}
