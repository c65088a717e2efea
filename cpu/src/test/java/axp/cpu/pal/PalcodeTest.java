package axp.cpu.pal;

import static axp.cpu.Machine.CODE;
import static axp.cpu.Machine.DATA;
import static axp.cpu.Machine.HOLE;
import static axp.cpu.isa.Register.A2;
import static axp.cpu.isa.Register.SP;
import static org.assertj.core.api.Assertions.assertThat;

import axp.cpu.Machine;
import axp.cpu.OnEveryEngine;
import axp.cpu.core.Context;
import axp.cpu.core.Trap;
import axp.cpu.core.Trap.Event;
import axp.cpu.isa.PalFunction;
import axp.cpu.memory.AccessMode;
import axp.cpu.memory.Page;
import axp.cpu.memory.Pte;
import java.util.Arrays;

/** The unprivileged calls, queues aside. */
class PalcodeTest {
    @OnEveryEngine
    void trapsLeaveThePcPastTheCall(Machine m) {
        assertTraps(m, PalFunction.BPT, Event.BREAKPOINT);
        assertTraps(m, PalFunction.BUGCHK, Event.BUGCHECK);
        assertTraps(m, PalFunction.GENTRAP, Event.SOFTWARE_TRAP);
        for (AccessMode mode : AccessMode.values()) {
            assertTraps(m, PalFunction.valueOf("CHM" + mode.name().charAt(0)), new Trap.ChangeMode(mode));
        }
    }

    @OnEveryEngine
    void privilegedCallsNeedKernelMode(Machine m) {
        for (int mode = 1; mode <= 3; mode++) {
            m.mmu.setMode(AccessMode.of(mode));
            for (PalFunction function : PalFunction.values()) {
                if (function.code() < 0x40) {
                    assertTraps(m, function, Event.ILLEGAL_INSTRUCTION);
                }
            }
        }
    }

    @OnEveryEngine
    void statusAndThreadRegisters(Machine m) {
        m.call(PalFunction.WR_PS_SW, -2);
        assertThat(result(m, PalFunction.RD_PS)).isEqualTo(0x1A);
        m.call(PalFunction.WRITE_UNQ, Long.MIN_VALUE + 5);
        assertThat(result(m, PalFunction.READ_UNQ)).isEqualTo(Long.MIN_VALUE + 5);
        long cycles = result(m, PalFunction.RSCC);
        assertThat(result(m, PalFunction.RSCC)).isEqualTo(cycles + 2);
        m.call(PalFunction.CLRFEN);
        assertThat(m.cpu.control.floatingEnabled).isFalse();
    }

    @OnEveryEngine
    void contextUndoesWhatAHandlerChanged(Machine m) {
        m.call(PalFunction.WRITE_UNQ, 5);
        m.r[SP] = DATA;
        Context context = new Context(m.cpu);
        long[] registers = m.r.clone();
        long fpcr = m.cpu.fpcr.read();
        m.cpu.switchMode(AccessMode.KERNEL);
        m.cpu.fpcr.write(-1);
        m.call(PalFunction.WRITE_UNQ, 6);
        m.call(PalFunction.CLRFEN);
        m.call(PalFunction.MTPR_IPL, 7);
        context.restore(m.cpu);
        assertThat(m.r).isEqualTo(registers);
        assertThat(m.cpu.pc).isEqualTo(CODE + 8);
        assertThat(m.cpu.fpcr.read()).isEqualTo(fpcr);
        assertThat(m.cpu.control.floatingEnabled).isTrue();
        assertThat(result(m, PalFunction.RD_PS)).isEqualTo(0x18);
        assertThat(result(m, PalFunction.READ_UNQ)).isEqualTo(5);
    }

    @OnEveryEngine
    void swastenChangesOnlyTheCurrentModesBit(Machine m) {
        m.cpu.control.astEnable = 0b0101;
        assertThat(m.call(PalFunction.SWASTEN, 1)).isEqualTo(Event.INTERRUPT_WINDOW);
        assertThat(m.r[0]).isZero();
        assertThat(m.cpu.control.astEnable).isEqualTo(0b1101);
        assertThat(result(m, PalFunction.SWASTEN, 2)).isOne();
        assertThat(m.cpu.control.astEnable).isEqualTo(0b0101);
    }

    @OnEveryEngine
    void probesTestTheProtectionOfBothEnds(Machine m) {
        long end = DATA + 2 * Page.SIZE;
        m.setPte(end, 0x1F00 | Pte.FAULT_ON_READ);
        assertThat(result(m, PalFunction.PROBER, DATA, end - DATA, 3)).isOne();
        assertThat(result(m, PalFunction.PROBER, DATA, Page.SIZE, 3)).isZero();
        assertThat(result(m, PalFunction.PROBEW, HOLE - 1, -5, 3)).isOne();
        assertThat(result(m, PalFunction.PROBEW, end, 0, 0)).isZero();
        m.mmu.setMode(AccessMode.KERNEL);
        assertThat(result(m, PalFunction.PROBEW, end, 0, 0)).isOne();
        assertThat(result(m, PalFunction.PROBEW, end, 0, 1)).isZero();
        assertThat(result(m, PalFunction.PROBER, 1L << 50, 0, 0)).isZero();
    }

    @OnEveryEngine
    void reiRestoresTheFrameAndSwitchesStacks(Machine m) {
        m.mmu.setMode(AccessMode.KERNEL);
        m.cpu.control.ipl = 8;
        m.cpu.control.stackPointers[3] = 0x7000;
        assertThat(returnWith(m, DATA, 24L << 56 | 0x19)).isEqualTo(Event.INTERRUPT_WINDOW);
        assertThat(Arrays.copyOfRange(m.r, 2, 8)).containsExactly(2, 3, 4, 5, 6, 7);
        assertThat(m.cpu.pc).isEqualTo(0x1234);
        assertThat(m.cpu.processorStatus()).isEqualTo(0x19);
        assertThat(m.r[SP]).isEqualTo(0x7000);
        assertThat(m.cpu.control.stackPointers[0]).isEqualTo(DATA + 64 + 24);
    }

    @OnEveryEngine
    void reiGainsNoPrivilege(Machine m) {
        assertThat(returnWith(m, DATA, 0x10)).isEqualTo(Event.ILLEGAL_OPERAND);
        assertThat(returnWith(m, DATA, 0x118)).isEqualTo(Event.ILLEGAL_OPERAND);
        assertThat(returnWith(m, DATA + 32, 0x18)).isEqualTo(Event.ILLEGAL_OPERAND);
        assertThat(m.cpu.processorStatus()).isEqualTo(0x18);
        assertThat(m.r[2]).isZero();
        assertThat(returnWith(m, DATA, 0x18)).isEqualTo(Event.INTERRUPT_WINDOW);
        assertThat(m.r[SP]).isEqualTo(DATA + 64);
    }

    @OnEveryEngine
    void atomicMovesStoreInOrderOrNotAtAll(Machine m) {
        m.call(PalFunction.AMOVRR, -1, DATA, 3, 0, DATA + 1, 1);
        assertThat(m.r[A2]).isZero();
        m.cpu.swapInterruptFlag(true);
        assertThat(m.call(PalFunction.AMOVRR, -1, DATA, 3, 0, HOLE, 1)).isInstanceOf(Trap.Memory.class);
        m.cpu.swapInterruptFlag(true);
        assertThat(m.call(PalFunction.AMOVRM, -1, DATA, 3, HOLE - 4, DATA, 2)).isInstanceOf(Trap.Memory.class);
        m.cpu.swapInterruptFlag(true);
        assertThat(m.call(PalFunction.AMOVRM, -1, DATA, 3, DATA, DATA + 2, 2)).isEqualTo(Event.ILLEGAL_OPERAND);
        assertThat(m.page(DATA)).containsOnly(0);

        m.cpu.swapInterruptFlag(true);
        m.call(PalFunction.AMOVRR, -1, DATA, 3, 0, DATA + 1, 1);
        assertThat(m.r[A2]).isOne();
        assertThat(m.mmu.readQuadword(DATA)).isEqualTo(0xFFFFFFFFFF0000FFL);
        m.cpu.swapInterruptFlag(true);
        m.call(PalFunction.AMOVRM, 0x1234, DATA + 16, 0, DATA, DATA + 20, 1);
        assertThat(m.r[A2]).isOne();
        assertThat(m.mmu.readQuadword(DATA + 16)).isEqualTo(0xFF0000FF00000034L);
    }

    private static Trap returnWith(Machine m, long frame, long status) {
        long[] slots = {2, 3, 4, 5, 6, 7, 0x1237, status};
        for (int i = 0; i < slots.length; i++) {
            m.mmu.writeQuadword(frame + 8L * i, slots[i]);
        }
        m.r[SP] = frame;
        return m.call(PalFunction.REI);
    }

    static long result(Machine m, PalFunction function, long... arguments) {
        m.r[0] = 0xBAD;
        m.call(function, arguments);
        return m.r[0];
    }

    static void assertTraps(Machine m, PalFunction function, Trap trap) {
        assertThat(m.call(function)).as(function.name()).isEqualTo(trap);
        assertThat(m.cpu.pc).isEqualTo(CODE + 4);
    }
}
