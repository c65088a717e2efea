package axp.executive.activator;

import axp.executive.process.Image;
import axp.executive.process.ImageLoader;
import axp.executive.process.Launch;
import axp.executive.process.Stacks;
import axp.images.ImageFile;
import axp.images.ImageFormatException;
import axp.images.elf.ElfImage;
import axp.images.vms.VmsFormats;
import axp.images.vms.VmsImage;
import java.nio.ByteBuffer;

/** Loads an image of any kind that axp runs. */
public final class Activator implements ImageLoader {
    @Override
    public void load(Image image, Launch launch) throws ImageFormatException {
        ByteBuffer file = ImageFile.read(launch.file());
        Stacks.create(image.space());
        if (VmsFormats.recognises(file)) {
            new VmsLoader(image).load(VmsImage.parse(file));
        } else {
            new ElfLoader(image).load(ElfImage.parse(file));
        }
    }
}
