package axp.executive.activator;

import axp.executive.process.Image;
import axp.executive.process.ImageLoader;
import axp.executive.process.Launch;
import axp.executive.process.Stacks;
import axp.images.ImageFile;
import axp.images.ImageFormatException;
import axp.images.elf.ElfImage;

/** Loads an image of any kind that axp runs. */
public final class Activator implements ImageLoader {
    @Override
    public void load(Image image, Launch launch) throws ImageFormatException {
        ElfImage program = ElfImage.parse(ImageFile.read(launch.file()));
        Stacks.create(image.space());
        new ElfLoader(image).load(program);
    }
}
