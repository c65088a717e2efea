package axp.cpu.jit;

import axp.cpu.core.Cpu;
import axp.cpu.interpreter.Block;
import axp.cpu.interpreter.BlockCache;
import java.lang.invoke.MethodHandles;

/** Makes a loaded class of the region that starts at a block. Only this class and those it calls need ASM. */
final class Translator {
    private final Cpu cpu;
    private final BlockCache blocks;
    private final Semantics semantics = new Semantics();

    Translator(Cpu cpu, BlockCache blocks) {
        this.cpu = cpu;
        this.blocks = blocks;
    }

    Translation translate(Block entry, MissLog misses) {
        for (int limit = Region.MOST_INSTRUCTIONS; ; limit = limit * 3 / 4) {
            Region region = new RegionBuilder(blocks, limit).build(entry);
            byte[] classFile = new RegionCompiler(region, semantics, misses, cpu.mmu.memory()).compile();
            if (classFile != null) {
                Translation translation = load(classFile);
                translation.pc = entry.pc();
                translation.region = region;
                translation.misses = misses;
                return translation;
            }
            limit = region.size();
        }
    }

    private Translation load(byte[] classFile) {
        try {
            Class<?> loaded = MethodHandles.lookup()
                    .defineHiddenClassWithClassData(classFile, cpu.registers, true)
                    .lookupClass();
            return (Translation) loaded.getDeclaredConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("a translated region does not load", e);
        }
    }
}
