package axp.cpu.pal;

import static axp.cpu.Machine.CODE;
import static axp.cpu.Machine.DATA;
import static axp.cpu.Machine.HOLE;
import static axp.cpu.isa.Register.SP;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import axp.cpu.Machine;
import axp.cpu.OnEveryEngine;
import axp.cpu.isa.Assembler;
import axp.cpu.isa.Opcode;
import axp.cpu.isa.PalFunction;
import axp.cpu.memory.AccessMode;
import axp.cpu.memory.Page;
import axp.cpu.memory.PhysicalMemory;
import axp.cpu.memory.Pte;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;

class SystemControlBlockTest {
    private static final long HANDLER = 0x20000;
    private static final long KERNEL_STACK = DATA + 0x1000;
    private static final long WRITE = Long.MIN_VALUE;

    @OnEveryEngine
    void aFrameIsArchitectedAndReiUndoesIt(Machine m) {
        SystemControlBlock scb = install(m);
        m.cpu.control.stackPointers[0] = KERNEL_STACK + 24;
        m.cpu.control.softwareStatus = 2;
        m.r[SP] = 0x1234;
        Arrays.setAll(m.r, i -> i >= 2 && i <= 7 ? 100 + i : m.r[i]);
        long[] before = m.r.clone();

        scb.deliver(m.call(PalFunction.CHMK));

        assertThat(new long[] {m.cpu.pc, m.r[2], m.r[3], m.r[SP], m.cpu.processorStatus()})
                .containsExactly(HANDLER, HANDLER, 0x480, KERNEL_STACK - 64, 0);
        assertThat(LongStream.range(0, 8).map(slot -> m.mmu.readQuadword(m.r[SP] + 8 * slot)))
                .containsExactly(102L, 103L, 104L, 105L, 106L, 107L, CODE + 4, 24L << 56 | 0x1A);
        m.runFrom(HANDLER);
        assertThat(m.r).startsWith(Arrays.copyOf(before, 32));
        assertThat(m.cpu.processorStatus()).isEqualTo(0x1A);
        assertThat(m.cpu.control.stackPointers[0]).isEqualTo(KERNEL_STACK + 24);
    }

    @OnEveryEngine
    void eachTrapHasItsVector(Machine m) {
        SystemControlBlock scb = install(m);
        Map.of(PalFunction.BPT, 0x400, PalFunction.BUGCHK, 0x410, PalFunction.HALT, 0x420, PalFunction.GENTRAP, 0x440)
                .forEach((function, vector) -> assertDelivers(m, scb, new Assembler().pal(function), vector));
        m.cpu.switchMode(AccessMode.USER);
        m.r[SP] = 8;
        assertDelivers(m, scb, new Assembler().pal(PalFunction.REI), 0x430);
        m.r[1] = Long.MAX_VALUE;
        assertDelivers(m, scb, new Assembler().operate(Opcode.ADDQ_V, 1, 1, 9), 0x200, 1 << 9, 0x40);
        m.cpu.control.floatingEnabled = false;
        assertDelivers(m, scb, new Assembler().memory(Opcode.LDT, 1, 0, 1), 0x010);
    }

    @OnEveryEngine
    void memoryFaultsGiveTheAddressAndTheAccess(Machine m) {
        SystemControlBlock scb = install(m);
        Assembler load = new Assembler().memory(Opcode.LDQ, 0, 0, 1);
        Assembler store = new Assembler().memory(Opcode.STQ, 0, 0, 1);
        m.r[1] = HOLE;
        assertDelivers(m, scb, load, 0x080, HOLE, 0);
        m.map(HOLE, Pte.PROTECTION);
        assertDelivers(m, scb, store, 0x090, HOLE, WRITE);
        m.protect(HOLE, Machine.WRITABLE | Pte.FAULT_ON_READ | Pte.FAULT_ON_WRITE | Pte.FAULT_ON_EXECUTE);
        assertDelivers(m, scb, load, 0x0A0, HOLE, 0);
        assertDelivers(m, scb, store, 0x0B0, HOLE, WRITE);
        assertDelivers(m, scb, new Assembler().jump(Opcode.JMP, 31, 1), 0x0C0, HOLE, 1);
        assertDelivers(m, scb, new Assembler().memory(Opcode.STQ_C, 0, 1, 1), 0x280, HOLE + 1, 1);
        m.setPte(HOLE, Pte.ofFrame(1 << 20) | Machine.WRITABLE);
        assertDelivers(m, scb, load, 0x670, HOLE, 0);
        assertThat(m.cpu.control.ipl).isEqualTo(31);
        assertThatThrownBy(() -> scb.deliver(m.run(load))).hasMessageContaining("another in progress");
    }

    @OnEveryEngine
    void aChangeOfModeNeverLosesPrivilegeAndNeedsAStack(Machine m) {
        SystemControlBlock scb = install(m);
        m.cpu.control.stackPointers[1] = DATA + 0x800;
        m.cpu.control.stackPointers[2] = HOLE + 64;
        assertDelivers(m, scb, new Assembler().pal(PalFunction.CHMS), 0x080, HOLE, WRITE);
        assertThat(m.mmu.readQuadword(m.r[SP] + 48)).isEqualTo(CODE);
        assertDelivers(m, scb, new Assembler().pal(PalFunction.CHME), 0x490);
        scb.deliver(m.call(PalFunction.CHMU));
        assertThat(m.r[3]).isEqualTo(0x4B0);
        assertThat(m.cpu.mode()).isEqualTo(AccessMode.EXECUTIVE);
    }

    @OnEveryEngine
    void interruptsComeInOrderOfPriority(Machine m) {
        SystemControlBlock scb = install(m);
        scb.requestTimerInterrupt();
        m.cpu.control.interprocessorInterrupt = true;
        m.cpu.control.softwareInterrupts = 1 << 15 | 1 << 2 | 1 << 1;
        m.cpu.control.astSummary = 0b1101;
        m.cpu.control.astEnable = 0b1011;
        List<String> taken = new ArrayList<>();
        for (scb.deliverInterrupt(); m.cpu.pc == HANDLER; scb.deliverInterrupt()) {
            scb.deliverInterrupt();
            taken.add(String.format("%X with PS %X", m.r[3], m.cpu.processorStatus()));
            m.runFrom(HANDLER);
        }
        assertThat(taken)
                .containsExactly(
                        "600 with PS 1604",
                        "610 with PS 1604",
                        "5F0 with PS F04",
                        "520 with PS 204",
                        "240 with PS 204",
                        "270 with PS 204",
                        "510 with PS 104");
    }

    @OnEveryEngine
    void whatCannotBeDeliveredHalts(Machine m) {
        SystemControlBlock scb = install(m);
        m.cpu.control.stackPointers[0] = HOLE + 64;
        assertThatThrownBy(() -> scb.deliver(m.call(PalFunction.CHMK))).hasMessageContaining("kernel stack not valid");
        m.memory.zeroFrame(m.cpu.control.controlBlockFrame);
        assertThatThrownBy(() -> scb.deliver(m.call(PalFunction.CHMK))).hasMessageContaining("vector 480 is empty");
    }

    /** Every vector leads to an REI, with its own offset as the parameter. */
    private static SystemControlBlock install(Machine m) {
        m.load(HANDLER, new Assembler().pal(PalFunction.REI));
        m.cpu.control.controlBlockFrame = m.newFrame();
        long base = PhysicalMemory.addressOf(m.cpu.control.controlBlockFrame);
        for (int offset = 0; offset < Page.SIZE; offset += 16) {
            m.memory.writeQuadword(base + offset, HANDLER);
            m.memory.writeQuadword(base + offset + 8, offset);
        }
        m.cpu.control.stackPointers[0] = KERNEL_STACK;
        return new SystemControlBlock(m.cpu);
    }

    private static void assertDelivers(Machine m, SystemControlBlock scb, Assembler code, int vector, long... details) {
        m.cpu.switchMode(AccessMode.USER);
        scb.deliver(m.run(code));
        assertThat(m.r[3]).isEqualTo(vector);
        assertThat(Arrays.copyOfRange(m.r, 4, 4 + details.length)).isEqualTo(details);
    }
}
