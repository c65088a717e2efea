package axp.cpu.jit;

import static axp.cpu.Machine.CODE;
import static axp.cpu.Machine.DATA;
import static axp.cpu.Machine.HOLE;
import static axp.cpu.Machine.READABLE;
import static axp.cpu.Machine.WRITABLE;
import static axp.cpu.Machine.describe;
import static axp.cpu.Machine.fault;
import static axp.cpu.isa.Register.RA;
import static axp.cpu.isa.Register.SP;
import static axp.cpu.isa.Register.ZERO;
import static org.assertj.core.api.Assertions.assertThat;

import axp.cpu.Machine;
import axp.cpu.OnEveryEngine;
import axp.cpu.core.Trap.Event;
import axp.cpu.isa.Assembler;
import axp.cpu.isa.Opcode;
import axp.cpu.isa.PalFunction;
import axp.cpu.memory.Access;
import axp.cpu.memory.MemoryFault.Kind;
import axp.cpu.memory.Page;

/** A guest's calls are Java calls, but nothing that it does with its own stack depends on that. */
class CallsTest {
    private static final int STACK_PAGES = 40;
    private static final long STACK_TOP = DATA + STACK_PAGES * Page.SIZE;

    @OnEveryEngine
    void recursionGoesDeeperThanTheHostsStack(Machine m) {
        int depth = STACK_PAGES * Page.SIZE / Long.BYTES;
        assertThat(recurse(m, depth)).isEqualTo(Event.BREAKPOINT.toString());
        assertThat(m.r[0]).isEqualTo(depth);
        assertThat(m.r[SP]).isEqualTo(STACK_TOP);
    }

    @OnEveryEngine
    void aFaultDeepInCallsIsPrecise(Machine m) {
        assertThat(recurse(m, 1_000_000)).isEqualTo(fault(Kind.ACCESS_VIOLATION, Access.WRITE, DATA - Long.BYTES));
        assertThat(m.r[1]).isEqualTo(1_000_000 - STACK_PAGES * Page.SIZE / Long.BYTES);
    }

    @OnEveryEngine
    void aRoutineNeedNeverReturn(Machine m) {
        m.r[1] = 100_000;
        Assembler code = new Assembler().label("top").branch(Opcode.BSR, RA, "outer");
        code.pal(PalFunction.HALT).label("outer").branch(Opcode.BSR, RA, "inner");
        code.pal(PalFunction.HALT).label("inner").literal(Opcode.SUBQ, 1, 1, 1);
        assertThat(m.run(code.branch(Opcode.BGT, 1, "top"))).isEqualTo(Event.BREAKPOINT);
        assertThat(m.cpu.instructionCount()).isEqualTo(4 * 100_000 + 1);
    }

    @OnEveryEngine
    void aRoutineMayRewriteItsCaller(Machine m) {
        Assembler code = new Assembler().label("top").branch(Opcode.BSR, RA, "routine");
        code.memory(Opcode.LDA, 0, 0, 0).literal(Opcode.SUBQ, 1, 1, 1).branch(Opcode.BGT, 1, "top");
        code.pal(PalFunction.BPT).label("routine").literal(Opcode.CMPEQ, 1, 7, 2);
        code.branch(Opcode.BEQ, 2, "done").memory(Opcode.STW, 1, 0, RA).pal(PalFunction.IMB);
        // A second call makes it too much to inline.
        code.label("done").branch(Opcode.BSR, 3, "leaf").jump(Opcode.RET, ZERO, RA);
        m.load(CODE, code.label("leaf").jump(Opcode.RET, ZERO, 3));
        m.protect(CODE, WRITABLE);
        m.r[1] = 1000;
        assertThat(m.runFrom(CODE)).isEqualTo(Event.BREAKPOINT);
        assertThat(m.r[0]).isEqualTo(7 * 7);
    }

    @OnEveryEngine
    void aLoopThatCountsInMemoryDoesNoLapTwice(Machine m) {
        m.map(HOLE, READABLE);
        Assembler code = new Assembler().label("top").memory(Opcode.LDQ, 3, 0, 1);
        code.literal(Opcode.ADDQ, 3, 1, 3).memory(Opcode.STQ, 3, 0, 1).memory(Opcode.STQ, 3, 0, 2);
        code.memory(Opcode.LDA, 2, 8, 2).branch(Opcode.BR, ZERO, "top");
        m.r[1] = DATA;
        m.r[2] = DATA + 8;
        assertThat(describe(m.run(code))).isEqualTo(fault(Kind.ACCESS_VIOLATION, Access.WRITE, HOLE));
        assertThat(m.mmu.readQuadword(DATA)).isEqualTo(1024);
        assertThat(m.cpu.instructionCount()).isEqualTo(1023 * 6 + 3);
    }

    private static String recurse(Machine m, int depth) {
        for (long page = HOLE; page < STACK_TOP; page += Page.SIZE) {
            m.map(page, WRITABLE);
        }
        Assembler code = new Assembler().branch(Opcode.BSR, RA, "down").pal(PalFunction.BPT);
        code.label("down").branch(Opcode.BEQ, 1, "up").memory(Opcode.STQ, RA, -8, SP);
        code.memory(Opcode.LDA, SP, -8, SP).literal(Opcode.SUBQ, 1, 1, 1).branch(Opcode.BSR, RA, "down");
        code.memory(Opcode.LDQ, RA, 0, SP).memory(Opcode.LDA, SP, 8, SP).literal(Opcode.ADDQ, 0, 1, 0);
        m.r[1] = depth;
        m.r[SP] = STACK_TOP;
        return describe(m.run(code.label("up").jump(Opcode.RET, ZERO, RA)));
    }
}
