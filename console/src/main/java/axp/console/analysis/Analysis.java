package axp.console.analysis;

import axp.executive.activator.SymbolVectors;
import axp.images.ImageFormatException;
import axp.images.elf.ElfImage;
import axp.images.vms.VmsFormats;
import axp.images.vms.VmsImage;
import java.nio.ByteBuffer;

/** Describes an image of either kind. */
public final class Analysis {
    private Analysis() {}

    public static String of(ByteBuffer file, SymbolVectors vectors) throws ImageFormatException {
        try {
            return VmsFormats.recognises(file)
                    ? VmsAnalysis.of(VmsImage.parse(file), vectors)
                    : ElfAnalysis.of(ElfImage.parse(file));
        } catch (OutOfMemoryError e) {
            throw ImageFormatException.outOfHeap("its tables", e);
        }
    }
}
