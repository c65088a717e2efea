package axp.executive.activator;

import static org.assertj.core.api.Assertions.assertThat;

import axp.cpu.EngineChoice;
import axp.executive.OnEveryEngine;
import axp.executive.activator.ImageWriter.Item;
import axp.executive.status.Status;
import axp.images.vms.Fixup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Makes the OpenVMS images that the console's fuzz targets start from. */
class FuzzSeedsTest {
    private static final Path SEEDS = Path.of("../console/src/test/resources/axp/console/fuzz");
    private static final int VERSION = 1 << 24 | 5;

    @OnEveryEngine
    void theProgramCallsItsShareableImage(EngineChoice engine, @TempDir Path directory) throws Exception {
        try (ImageRig rig = new ImageRig(engine, directory)) {
            rig.write("myshr.exe", shareable().bytes());
            rig.environment.put("MYSHR", "myshr.exe");
            assertThat(rig.run(program()).condition()).isEqualTo(Status.NORMAL.value());
            assertThat(rig.output()).startsWith("shared\n%SYSTEM-W-NOSUCHSEC");
        }
    }

    @Test
    void theSeedsAreCurrent() throws IOException {
        ImageWriter sleeper = ImageWriter.executable().main(main -> main.callImported("SYS$HIBER"));
        for (Map.Entry<String, ImageWriter> seed : Map.of(
                        "program.exe", program(), "myshr.exe", shareable(), "sleeper.exe", sleeper)
                .entrySet()) {
            Path file = SEEDS.resolve(seed.getKey());
            if (Boolean.getBoolean("fuzz.writeSeeds")) {
                Files.write(file, seed.getValue().bytes());
            }
            assertThat(file)
                    .as("refresh it with -Dfuzz.writeSeeds")
                    .hasBinaryContent(seed.getValue().bytes());
        }
    }

    /** It has a fixup of every kind, and signals a warning, for the sake of the traceback. */
    private static ImageWriter program() {
        ImageWriter image = ImageWriter.executable();
        image.linkAgainst("MYSHR", VERSION);
        Item greet = image.reference(Fixup.Kind.LINKAGE_PAIR, "MYSHR", 0, 0);
        image.reference(Fixup.Kind.CODE_ADDRESS, "MYSHR", 0, 0);
        image.reference(Fixup.Kind.QUADWORD, "MYSHR", 16, 8);
        image.reference(Fixup.Kind.LONGWORD, "DECC$SHR", 0x4D0, 0);
        return image.main(main -> main.callLinked(greet)
                .callImported("LIB$SIGNAL", Status.NOSUCHSEC)
                .returning(1));
    }

    private static ImageWriter shareable() {
        ImageWriter image = ImageWriter.shareable("MYSHR", VERSION);
        Item text = image.descriptor("shared");
        image.initializer(image.procedure("START", start -> start.returning(1)));
        return image.export(
                "GREET", image.procedure("GREET", greet -> greet.callImported("LIB$PUT_OUTPUT", text)), "TEXT", text);
    }
}
