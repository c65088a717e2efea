package axp.executive.standalone;

import axp.cpu.arithmetic.Fpcr;
import axp.cpu.core.Cpu;
import axp.cpu.isa.Register;
import axp.cpu.memory.AccessMode;
import axp.cpu.memory.Page;
import axp.cpu.memory.PageTableWalker;
import axp.cpu.memory.PhysicalMemory;
import axp.cpu.memory.Pte;
import axp.cpu.pal.ProcessBlock;
import axp.images.ImageFile;
import axp.images.ImageFormatException;
import axp.images.elf.ElfImage;
import axp.images.elf.Segment;
import java.nio.ByteBuffer;
import java.nio.file.Path;

/** Puts an image in physical memory, from frame 0 up, and the processor in the state that a kernel starts in. */
final class BootLoader {
    private static final long STACK_TOP = 0xFFFF_FFFF_FFFF_0000L;
    private static final long STACK_BOTTOM = STACK_TOP - 8L * Page.SIZE;
    private static final int HIGHEST_IPL = 31;
    private static final long READABLE = Pte.VALID | Pte.readEnable(AccessMode.KERNEL);
    private static final long WRITABLE = READABLE | Pte.writeEnable(AccessMode.KERNEL);

    private final Cpu cpu;
    private final PhysicalMemory memory;
    private long nextFrame;

    BootLoader(Cpu cpu) {
        this.cpu = cpu;
        this.memory = cpu.mmu.memory();
    }

    void load(Path file) throws ImageFormatException {
        ElfImage image = read(file);
        long processBlock = PhysicalMemory.addressOf(newFrame());
        cpu.mmu.switchSpace(newFrame(), 0);
        for (Segment segment : image.segments()) {
            load(segment, image.contents(segment));
        }
        for (long page = STACK_BOTTOM; page != STACK_TOP; page += Page.SIZE) {
            map(page, WRITABLE);
        }
        cpu.pc = image.entry();
        cpu.registers[Register.PV] = image.entry();
        cpu.registers[Register.SP] = STACK_TOP;
        cpu.registers[Register.A0] = memory.frameCount();
        cpu.registers[Register.A1] = nextFrame;
        cpu.registers[Register.A2] = IntervalTimer.TICKS_PER_SECOND;
        cpu.fpcr.write(Fpcr.DYN_NORMAL);
        cpu.control.ipl = HIGHEST_IPL;
        ProcessBlock.adopt(cpu, processBlock);
    }

    private static ElfImage read(Path file) throws ImageFormatException {
        ByteBuffer bytes = ImageFile.read(file);
        if (!ElfImage.isElf(bytes)) {
            throw new ImageFormatException("a standalone image must be an ELF file");
        }
        ElfImage image = ElfImage.parse(bytes);
        if (image.positionIndependent() || image.interpreter().isPresent()) {
            throw new ImageFormatException("a standalone image must be linked statically, at a fixed address");
        }
        return image;
    }

    private void load(Segment segment, ByteBuffer contents) throws ImageFormatException {
        byte[] bytes = new byte[Page.SIZE];
        for (long done = 0; done < segment.memorySize(); ) {
            long address = segment.address() + done;
            if (!Page.isCanonical(address) || (address >= STACK_BOTTOM && address < STACK_TOP)) {
                throw new ImageFormatException(
                        String.format("its address %016X is on the boot stack or outside the address space", address));
            }
            long page = map(address, segment.writable() ? WRITABLE : READABLE);
            int room = Page.SIZE - Page.offset(address);
            int count = Math.min(room, contents.remaining());
            contents.get(bytes, 0, count);
            memory.write(page + Page.offset(address), bytes, 0, count);
            done += room;
        }
    }

    /** Returns the page's physical address. A page that two segments share has the rights of both. */
    private long map(long address, long rights) throws ImageFormatException {
        long frame = cpu.mmu.rootFrame();
        for (int level = 1; level <= Page.LEVELS; level++) {
            long entry = PageTableWalker.entryAddress(frame, address, level);
            long pte = memory.readQuadword(entry);
            frame = Pte.isValid(pte) ? Pte.frame(pte) : newFrame();
            memory.writeQuadword(entry, pte | Pte.ofFrame(frame) | (level == Page.LEVELS ? rights : WRITABLE));
        }
        return PhysicalMemory.addressOf(frame);
    }

    private long newFrame() throws ImageFormatException {
        if (nextFrame == memory.frameCount()) {
            throw new ImageFormatException("it does not fit in the machine's memory; give a larger --memory");
        }
        memory.zeroFrame(nextFrame);
        return nextFrame++;
    }
}
