package axp.cpu;

import static axp.cpu.Machine.CODE;
import static axp.cpu.Machine.DATA;
import static axp.cpu.Machine.HOLE;
import static axp.cpu.Machine.describe;
import static axp.cpu.Machine.fault;
import static axp.cpu.arithmetic.ArithmeticTrap.INTEGER_OVERFLOW;
import static axp.cpu.isa.Register.F0;
import static axp.cpu.isa.Register.ZERO;
import static org.assertj.core.api.Assertions.assertThat;

import axp.cpu.arithmetic.Fpcr;
import axp.cpu.core.Trap;
import axp.cpu.core.Trap.Event;
import axp.cpu.isa.Assembler;
import axp.cpu.isa.Format;
import axp.cpu.isa.Opcode;
import axp.cpu.isa.PalFunction;
import axp.cpu.memory.Access;
import axp.cpu.memory.MemoryFault.Kind;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;

/** Known results, among them those that other Alpha emulators have got wrong. */
class InstructionsTest {
    @OnEveryEngine
    void integerOperations(Machine m) {
        assertThat(result(m, Opcode.INSQH, 0x1122334455667788L, 3)).isEqualTo(0x112233);
        assertThat(result(m, Opcode.EXTQH, 0x1122334455667788L, 3)).isEqualTo(0x6677880000000000L);
        for (Opcode insertHigh : List.of(Opcode.INSWH, Opcode.INSLH, Opcode.INSQH)) {
            assertThat(result(m, insertHigh, -1, 0)).isZero();
        }
        assertThat(result(m, Opcode.MINSW4, 0x0001FFFF7FFF8000L, 0)).isEqualTo(0x0000FFFF00008000L);
        assertThat(result(m, Opcode.AMASK, 0, -1)).isEqualTo(~0x1307L);
        assertThat(result(m, Opcode.IMPLVER, 0, 0)).isEqualTo(2);
    }

    @OnEveryEngine
    void overflowWritesTheResultAndThenTraps(Machine m) {
        assertOverflows(m, Opcode.ADDQ_V, Long.MAX_VALUE, 1, Long.MIN_VALUE);
        assertOverflows(m, Opcode.SUBQ_V, 0, Long.MIN_VALUE, Long.MIN_VALUE);
        assertOverflows(m, Opcode.MULQ_V, -1, Long.MIN_VALUE, Long.MIN_VALUE);
        assertOverflows(m, Opcode.ADDL_V, Integer.MAX_VALUE, 1, Integer.MIN_VALUE);
        assertOverflows(m, Opcode.SUBL_V, Integer.MIN_VALUE, 1, Integer.MAX_VALUE);
        assertOverflows(m, Opcode.MULL_V, 0x10000, 0x10001, 0x10000);
        assertThat(result(m, Opcode.ADDL_V, 0x7FFFFFFF_00000001L, 0x7FFFFFFF_00000001L))
                .isEqualTo(2);
    }

    @OnEveryEngine
    void maskedInvalidOperationGivesAQuietNan(Machine m) {
        assertThat(m.cpu.fpcr.read() & Fpcr.DYN_MASK).isEqualTo(Fpcr.DYN_NORMAL);
        m.cpu.fpcr.write(Fpcr.DYN_NORMAL | Fpcr.TRAP_DISABLES);
        int divtSu = 0x5BFF_B463;
        assertThat(m.run(new Assembler().word(divtSu))).isEqualTo(Event.BREAKPOINT);
        assertThat(m.r[F0 + 3] << 1).isEqualTo(0x7FF8000000000000L << 1);
        assertThat(m.cpu.fpcr.read() & Fpcr.STATUS).isEqualTo(Fpcr.INV);
    }

    @OnEveryEngine
    void conversionToIntegerWrapsAround(Machine m) {
        assertConverts(m, 0x1p63, Long.MIN_VALUE, Fpcr.IOV | Fpcr.INE);
        assertConverts(m, 0x1p64, 0, Fpcr.IOV | Fpcr.INE);
        assertConverts(m, Double.POSITIVE_INFINITY, 0, Fpcr.INV);
        assertConverts(m, Double.NaN, 0, Fpcr.INV);
    }

    @OnEveryEngine
    void movesSelectBits(Machine m) {
        m.r[1] = DATA;
        m.r[F0 + 1] = 0x00800000;
        m.r[F0 + 2] = Double.doubleToLongBits(-1);
        m.r[F0 + 3] = -1;
        m.run(new Assembler()
                .operate(Opcode.CVTQL, ZERO, 1, 1)
                .memory(Opcode.STS, 1, 0, 1)
                .operate(Opcode.FTOIS, 2, ZERO, 2)
                .operate(Opcode.CVTQG, ZERO, 3, 3));
        assertThat(m.mmu.readQuadword(DATA)).isEqualTo(0x00800000);
        assertThat(m.r[2]).isEqualTo(0xFFFFFFFFBF800000L);
        assertThat(m.r[F0 + 3]).isEqualTo(0xC010000000000000L);
    }

    @OnEveryEngine
    void hostNanPayloadsDoNotShowInVaxResults(Machine m) {
        m.r[F0 + 1] = -1;
        m.r[F0 + 2] = 0xFFF8000000000000L;
        for (Opcode opcode : List.of(Opcode.ADDF, Opcode.SUBF)) {
            assertThat(m.run(new Assembler().operate(opcode, 1, 2, 3))).isInstanceOf(Trap.Arithmetic.class);
            assertThat(m.run(new Assembler().operate(opcode, 2, 1, 3))).isInstanceOf(Trap.Arithmetic.class);
        }
    }

    @OnEveryEngine
    void fpcrComputesItsSummaryBit(Machine m) {
        m.r[F0 + 1] = 0x0010000000000000L;
        m.r[F0 + 2] = 0x8000000000000001L;
        Assembler code = new Assembler();
        for (int f = 1; f <= 2; f++) {
            code.operate(Opcode.MT_FPCR, f, f, f).operate(Opcode.MF_FPCR, f, f, f);
        }
        m.run(code);
        assertThat(m.r[F0 + 1]).isEqualTo(0x8010000000000000L);
        assertThat(m.r[F0 + 2]).isZero();
    }

    @OnEveryEngine
    void jumpToAnUnmappedPageFaultsOnTheFetch(Machine m) {
        m.r[26] = HOLE + 3;
        assertThat(describe(m.run(new Assembler().jump(Opcode.JSR, 26, 26))))
                .isEqualTo(fault(Kind.ACCESS_VIOLATION, Access.EXECUTE, HOLE));
        assertThat(m.cpu.pc).isEqualTo(HOLE);
        assertThat(m.r[26]).isEqualTo(CODE + 4);
    }

    @OnEveryEngine
    void reservedOpcodesAndQualifiersTrap(Machine m) {
        for (int major : new int[] {1, 2, 3, 4, 5, 6, 7, 0x19, 0x1B, 0x1D, 0x1E, 0x1F}) {
            assertReserved(m, major << 26);
        }
        assertReserved(m, 0x10 << 26 | 0x01 << 5);
        assertReserved(m, 0x18 << 26 | 0x1234);
        assertReserved(m, 0xAB);
        assertReserved(m, 0x100 | PalFunction.IMB.code());
        // ADDT with /S alone, CMPTEQ/C, ADDG/M and CVTQT/U.
        assertReserved(m, 0x16 << 26 | 0x4A0 << 5);
        assertReserved(m, 0x16 << 26 | 0x025 << 5);
        assertReserved(m, 0x15 << 26 | 0x060 << 5);
        assertReserved(m, 0x16 << 26 | 0x1BE << 5);
    }

    @OnEveryEngine
    void everyOtherRowRuns(Machine m) {
        for (Opcode opcode : Opcode.values()) {
            if (opcode != Opcode.RESERVED && opcode != Opcode.CALL_PAL) {
                Arrays.fill(m.r, 0);
                m.r[0] = opcode.format() == Format.JUMP ? CODE + 4 : DATA;
                Arrays.fill(m.r, F0, F0 + 2, 0x4010000000000000L);
                assertThat(m.run(new Assembler().operate(opcode, 1, 0, 0)))
                        .as(opcode.name())
                        .isEqualTo(Event.BREAKPOINT);
            }
        }
    }

    @OnEveryEngine
    void conditionalStoreSucceedsOnce(Machine m) {
        m.mmu.writeQuadword(DATA, -2);
        m.r[1] = DATA;
        m.r[4] = 9;
        m.run(new Assembler()
                .memory(Opcode.LDL_L, 2, 0, 1)
                .memory(Opcode.STQ_C, 3, 0, 1)
                .memory(Opcode.STL_C, 4, 0, 1));
        assertThat(Arrays.copyOfRange(m.r, 2, 5)).containsExactly(-2, 1, 0);
        assertThat(m.mmu.readQuadword(DATA)).isZero();
    }

    @OnEveryEngine
    void interruptClearsTheLockAndTheFlag(Machine m) {
        m.r[1] = DATA;
        m.run(new Assembler().memory(Opcode.LDQ_L, 2, 0, 1).operate(Opcode.RS, ZERO, 0, 0));
        m.cpu.breakAtomicSequences();
        Arrays.fill(m.r, 2, 4, 9);
        m.run(new Assembler().memory(Opcode.STQ_C, 2, 0, 1).operate(Opcode.RC, 3, 0, 0));
        assertThat(Arrays.copyOfRange(m.r, 2, 4)).containsExactly(0, 0);
        assertThat(m.mmu.readQuadword(DATA)).isZero();
    }

    @OnEveryEngine
    void lockedAccessesMustBeAligned(Machine m) {
        m.r[1] = DATA;
        assertThat(describe(m.run(new Assembler().memory(Opcode.LDQ_L, 2, 4, 1))))
                .isEqualTo(fault(Kind.UNALIGNED, Access.READ, DATA + 4));
        assertThat(describe(m.run(new Assembler().memory(Opcode.STL_C, 2, 2, 1))))
                .isEqualTo(fault(Kind.UNALIGNED, Access.WRITE, DATA + 2));
    }

    @OnEveryEngine
    void flagAndCycleCounter(Machine m) {
        m.cpu.control.cycleOffset = -7;
        m.run(new Assembler()
                .operate(Opcode.RS, 1, 0, 0)
                .operate(Opcode.RC, 2, 0, 0)
                .operate(Opcode.RC, 3, 0, 0)
                .operate(Opcode.RPCC, 4, ZERO, 0));
        assertThat(Arrays.copyOfRange(m.r, 1, 5)).containsExactly(0, 1, 0, -7L << 32 | 3);
    }

    @OnEveryEngine
    void prefetchesDoNotFault(Machine m) {
        m.r[1] = HOLE;
        Assembler code = new Assembler();
        for (Opcode load : List.of(Opcode.LDL, Opcode.LDQ, Opcode.LDQ_U, Opcode.LDS, Opcode.LDT)) {
            code.memory(load, ZERO, 1, 1);
        }
        for (Opcode hint : List.of(Opcode.FETCH, Opcode.FETCH_M, Opcode.ECB, Opcode.WH64, Opcode.WH64EN)) {
            code.operate(hint, ZERO, 1, 0);
        }
        assertThat(m.run(code)).isEqualTo(Event.BREAKPOINT);
    }

    @OnEveryEngine
    void disablingFloatingPointStopsHotCode(Machine m) {
        m.r[1] = 1000;
        m.run(new Assembler()
                .label("top")
                .literal(Opcode.SUBQ, 1, 1, 1)
                .operate(Opcode.ITOFT, 1, ZERO, 1)
                .branch(Opcode.BGT, 1, "top"));
        m.cpu.control.floatingEnabled = false;
        assertThat(m.runFrom(CODE)).isEqualTo(Event.FLOATING_DISABLED);
        assertThat(m.cpu.pc).isEqualTo(CODE + 4);
        assertThat(m.r[F0 + 1]).isZero();
        m.cpu.control.floatingEnabled = true;
        assertThat(m.runFrom(m.cpu.pc)).isEqualTo(Event.BREAKPOINT);
        assertThat(m.r[F0 + 1]).isEqualTo(-1);
    }

    @OnEveryEngine
    void aMillionUnalignedAccessesAroundAPageEnd(Machine m) {
        int rounds = 500_000;
        m.map(HOLE, Machine.WRITABLE);
        m.r[1] = rounds;
        m.r[2] = HOLE - 16;
        m.run(new Assembler()
                .label("top")
                .literal(Opcode.AND, 1, 15, 3)
                .operate(Opcode.ADDQ, 2, 3, 3)
                .memory(Opcode.LDQ, 4, 0, 3)
                .operate(Opcode.S8ADDQ, 4, 1, 4)
                .memory(Opcode.STQ, 4, 1, 3)
                .literal(Opcode.SUBQ, 1, 1, 1)
                .branch(Opcode.BGT, 1, "top"));
        ByteBuffer model = ByteBuffer.allocate(24).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = rounds; i > 0; i--) {
            model.putLong(i % 16 + 1, 8 * model.getLong(i % 16) + i);
        }
        for (int offset = 0; offset < model.capacity(); offset += Long.BYTES) {
            assertThat(m.mmu.readQuadword(HOLE - 16 + offset)).isEqualTo(model.getLong(offset));
        }
        assertThat(m.cpu.instructionCount()).isEqualTo(7L * rounds + 1);
    }

    private static Trap operate(Machine m, Opcode opcode, long a, long b) {
        m.r[1] = a;
        m.r[2] = b;
        return m.run(new Assembler().operate(opcode, 1, 2, 1));
    }

    private static long result(Machine m, Opcode opcode, long a, long b) {
        assertThat(operate(m, opcode, a, b)).isEqualTo(Event.BREAKPOINT);
        return m.r[1];
    }

    private static void assertOverflows(Machine m, Opcode opcode, long a, long b, long result) {
        assertThat(operate(m, opcode, a, b)).isEqualTo(new Trap.Arithmetic(INTEGER_OVERFLOW, 1 << 1));
        assertThat(m.r[1]).isEqualTo(result);
        assertThat(m.cpu.pc).isEqualTo(CODE + 4);
    }

    private static void assertConverts(Machine m, double value, long result, long status) {
        int cvttqSvic = 0x5BE1_E5E2;
        m.cpu.fpcr.write(Fpcr.TRAP_DISABLES);
        m.r[F0 + 1] = Double.doubleToLongBits(value);
        assertThat(m.run(new Assembler().word(cvttqSvic))).isEqualTo(Event.BREAKPOINT);
        assertThat(m.r[F0 + 2]).isEqualTo(result);
        assertThat(m.cpu.fpcr.read() & Fpcr.STATUS).isEqualTo(status);
    }

    private static void assertReserved(Machine m, int word) {
        assertThat(m.run(new Assembler().move(1, 2).word(word)))
                .as("%08x", word)
                .isEqualTo(Event.ILLEGAL_INSTRUCTION);
        assertThat(m.cpu.pc).isEqualTo(CODE + 8);
    }
}
