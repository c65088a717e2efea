package axp.cpu.memory;

import static axp.cpu.Machine.CODE;
import static axp.cpu.Machine.DATA;
import static axp.cpu.Machine.HOLE;
import static axp.cpu.Machine.READABLE;
import static axp.cpu.Machine.WRITABLE;
import static axp.cpu.Machine.describe;
import static axp.cpu.Machine.fault;
import static org.assertj.core.api.Assertions.assertThat;

import axp.cpu.Machine;
import axp.cpu.OnEveryEngine;
import axp.cpu.isa.Assembler;
import axp.cpu.isa.Opcode;
import axp.cpu.isa.PalFunction;
import axp.cpu.memory.MemoryFault.Kind;
import java.util.List;

class MmuTest {
    private static final String COMPLETED = "BREAKPOINT";

    @OnEveryEngine
    void everyProtectionAndFaultBitInEveryMode(Machine m) {
        prepare(m);
        m.load(DATA, new Assembler().word(0).word(0).pal(PalFunction.BPT));
        for (long protection = 0; protection < 256; protection++) {
            for (long flags = 0; flags < 16; flags++) {
                m.protect(DATA, protection << 8 | flags);
                for (AccessMode mode : AccessMode.values()) {
                    m.mmu.setMode(mode);
                    for (Access access : Access.values()) {
                        long address = access == Access.EXECUTE ? DATA + 8 : DATA;
                        int enable = (access == Access.WRITE ? 16 : 1) << mode.ordinal();
                        Kind kind = firstFault((protection & enable) != 0, flags, 2 << access.ordinal());
                        assertThat(attempt(m, access, address))
                                .isEqualTo(kind == null ? COMPLETED : fault(kind, access, address));
                    }
                }
            }
        }
    }

    private static Kind firstFault(boolean enabled, long flags, int faultBit) {
        if (!enabled) {
            return Kind.ACCESS_VIOLATION;
        }
        if ((flags & 1) == 0) {
            return Kind.TRANSLATION_NOT_VALID;
        }
        return (flags & faultBit) == 0 ? null : Kind.FAULT_ON_ACCESS;
    }

    @OnEveryEngine
    void onlyCanonicalAddressesTranslate(Machine m) {
        prepare(m);
        for (long page : new long[] {0, DATA, -Page.SIZE, -1L << 42, (1L << 42) - Page.SIZE}) {
            m.map(page, WRITABLE);
            assertThat(attempt(m, Access.WRITE, page)).isEqualTo(COMPLETED);
            for (int bit = 43; bit < Long.SIZE; bit++) {
                assertFaults(m, page ^ 1L << bit, Kind.ACCESS_VIOLATION);
            }
        }
        assertThat(attempt(m, Access.WRITE, -4)).isEqualTo(COMPLETED);
        assertThat(attempt(m, Access.READ, (1L << 42) - 4))
                .isEqualTo(fault(Kind.ACCESS_VIOLATION, Access.READ, 1L << 42));
    }

    @OnEveryEngine
    void missingTablesAndFramesFaultAtTheVirtualAddress(Machine m) {
        prepare(m);
        long address = 1L << 40;
        for (int level = Page.LEVELS; level >= 1; level--) {
            long entry = m.entryAddress(address, level);
            for (long frame : new long[] {m.memory.frameCount(), 0xFFFF_FFFFL}) {
                m.memory.writeQuadword(entry, Pte.ofFrame(frame) | WRITABLE);
                assertFaults(m, address, Kind.NONEXISTENT_MEMORY);
            }
            m.memory.writeQuadword(entry, level == Page.LEVELS ? Pte.PROTECTION : Pte.readEnable(AccessMode.KERNEL));
            assertFaults(m, address, Kind.TRANSLATION_NOT_VALID);
            m.memory.writeQuadword(entry, 0);
            assertFaults(m, address, Kind.ACCESS_VIOLATION);
        }
    }

    @OnEveryEngine
    void storeAcrossAPageEndIsAllOrNothing(Machine m) {
        m.map(HOLE, READABLE);
        m.r[2] = -1;
        for (Opcode store : List.of(Opcode.STW, Opcode.STL, Opcode.STQ)) {
            m.r[1] = HOLE - 1;
            assertThat(describe(m.run(new Assembler().memory(store, 2, 0, 1))))
                    .isEqualTo(fault(Kind.ACCESS_VIOLATION, Access.WRITE, HOLE));
            assertThat(m.cpu.pc).isEqualTo(CODE);
        }
        assertThat(m.page(DATA)).containsOnly(0);
        m.protect(HOLE, WRITABLE);
        m.runFrom(CODE);
        assertThat(m.mmu.readQuadword(HOLE)).isEqualTo(-1L >>> 8);
    }

    @OnEveryEngine
    void mendedEntryNeedsNoInvalidation(Machine m) {
        prepare(m);
        m.protect(DATA, WRITABLE | Pte.FAULT_ON_WRITE);
        assertThat(attempt(m, Access.READ, DATA)).isEqualTo(COMPLETED);
        assertThat(attempt(m, Access.WRITE, DATA)).isEqualTo(fault(Kind.FAULT_ON_ACCESS, Access.WRITE, DATA));
        m.memory.writeQuadword(m.entryAddress(DATA, Page.LEVELS), Pte.ofFrame(m.frameOf(DATA)) | WRITABLE);
        assertThat(attempt(m, Access.WRITE, DATA)).isEqualTo(COMPLETED);
    }

    @OnEveryEngine
    void spacesStayApartWhenThereAreMoreThanAreCached(Machine m) {
        long[] roots = new long[20];
        for (int i = 0; i < roots.length; i++) {
            roots[i] = m.newFrame();
            m.mmu.switchSpace(roots[i], i + 1);
            m.map(DATA, WRITABLE);
            prepare(m);
            m.mmu.writeQuadword(DATA, i);
        }
        for (int turn = 0; turn < 200; turn++) {
            int i = turn * turn / 3 % roots.length;
            m.mmu.switchSpace(roots[i], i + 1);
            m.mmu.setMode(AccessMode.of(turn / 7));
            assertThat(read(m, DATA)).isEqualTo(i);
        }
    }

    @OnEveryEngine
    void addressSpaceMatchServesEverySpaceUntilInvalidated(Machine m) {
        m.protect(DATA, WRITABLE | Pte.ADDRESS_SPACE_MATCH);
        m.mmu.writeQuadword(DATA, 7);
        m.mmu.switchSpace(m.newFrame(), 1);
        prepare(m);
        assertThat(read(m, DATA)).isEqualTo(7);
        m.mmu.invalidateProcessEntries();
        assertThat(read(m, DATA)).isEqualTo(7);
        m.mmu.invalidate(0, DATA);
        assertFaults(m, DATA, Kind.ACCESS_VIOLATION);
    }

    @OnEveryEngine
    void granularityHintServesItsBlockWithOneWalk(Machine m) {
        prepare(m);
        read(m, DATA);
        for (int hint = 1; hint <= 3; hint++) {
            int pages = 1 << 3 * hint;
            long block = (long) hint << 30;
            for (long page = 0; page < pages; page++) {
                m.setPte(block + page * Page.SIZE, Pte.ofFrame(512 + page) | Pte.ofGranularityHint(hint) | READABLE);
                m.memory.writeQuadword(PhysicalMemory.addressOf(512 + page), page);
            }
            m.mmu.translate(block + 3 * Page.SIZE, Access.READ);
            long walks = m.mmu.walks();
            for (long page = 0; page < pages; page++) {
                assertThat(m.mmu.readQuadword(block + page * Page.SIZE)).isEqualTo(page);
            }
            assertThat(m.mmu.walks()).isEqualTo(walks);
            assertThat(read(m, block + 5 * Page.SIZE)).isEqualTo(5);
            assertFaults(m, block + (long) pages * Page.SIZE, Kind.ACCESS_VIOLATION);
        }
    }

    @OnEveryEngine
    void eachInvalidationReachesEveryMode(Machine m) {
        for (PalFunction invalidation : List.of(
                PalFunction.MTPR_TBIA,
                PalFunction.MTPR_TBIAP,
                PalFunction.MTPR_TBIS,
                PalFunction.MTPR_TBISD,
                PalFunction.MTPR_TBISI)) {
            m.mmu.setMode(AccessMode.USER);
            m.mmu.writeQuadword(DATA, 7);
            m.memory.writeQuadword(m.entryAddress(DATA, Page.LEVELS), Pte.ofFrame(m.newFrame()) | WRITABLE);
            assertThat(m.mmu.readQuadword(DATA)).isEqualTo(7);
            m.mmu.setMode(AccessMode.KERNEL);
            m.call(invalidation, DATA + 100);
            m.mmu.setMode(AccessMode.USER);
            prepare(m);
            assertThat(read(m, DATA)).as(invalidation.name()).isZero();
        }
    }

    @OnEveryEngine
    void invalidationForgetsThousandsOfPages(Machine m) {
        prepare(m);
        long first = 1L << 30;
        long end = first + 5000L * Page.SIZE;
        for (long page = first; page < end; page += Page.SIZE) {
            m.setPte(page, Pte.ofFrame(m.frameOf(DATA)) | WRITABLE);
            read(m, page);
        }
        m.memory.writeQuadword(m.entryAddress(end - 8, Page.LEVELS), 0);
        m.mmu.invalidateAll();
        assertFaults(m, end - 8, Kind.ACCESS_VIOLATION);
    }

    private static void prepare(Machine m) {
        Assembler code = new Assembler().memory(Opcode.LDQ, 2, 0, 1).pal(PalFunction.BPT);
        m.load(CODE, code.memory(Opcode.STQ, 2, 0, 1).pal(PalFunction.BPT));
    }

    private static String attempt(Machine m, Access access, long address) {
        m.r[1] = address;
        return describe(m.runFrom(
                switch (access) {
                    case READ -> CODE;
                    case WRITE -> CODE + 8;
                    case EXECUTE -> address;
                }));
    }

    private static long read(Machine m, long address) {
        assertThat(attempt(m, Access.READ, address)).isEqualTo(COMPLETED);
        return m.r[2];
    }

    private static void assertFaults(Machine m, long address, Kind kind) {
        for (Access access : Access.values()) {
            assertThat(attempt(m, access, address)).isEqualTo(fault(kind, access, address));
        }
    }
}
