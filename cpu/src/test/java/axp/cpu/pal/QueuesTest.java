package axp.cpu.pal;

import static axp.cpu.Machine.CODE;
import static axp.cpu.Machine.DATA;
import static axp.cpu.Machine.HOLE;
import static axp.cpu.Machine.READABLE;
import static axp.cpu.Machine.WRITABLE;
import static org.assertj.core.api.Assertions.assertThat;

import axp.cpu.Machine;
import axp.cpu.OnEveryEngine;
import axp.cpu.core.Trap;
import axp.cpu.core.Trap.Event;
import axp.cpu.isa.PalFunction;
import axp.cpu.memory.Page;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** The queue calls against a list. Each call first meets a read-only page, which may make it fault and restart. */
class QueuesTest {
    private static final long HEADER = DATA + 64;
    private static final long POINTER = DATA;
    private static final int STEPS = 300;

    private final SplittableRandom random = new SplittableRandom(1);
    private final List<Long> model = new ArrayList<>();
    private int restarts;

    @OnEveryEngine
    void relativeQueues(Machine m) {
        for (String size : List.of("L", "Q")) {
            reset(m, 0, size);
            for (int step = 0; step < STEPS; step++) {
                boolean atHead = random.nextBoolean();
                String form = (atHead ? "HI" : "TI") + size + (random.nextBoolean() ? "R" : "");
                if (model.size() <= random.nextInt(-1, 5)) {
                    long entry = freeEntry(0);
                    model.add(atHead ? 0 : model.size(), entry);
                    assertThat(call(m, "INSQ" + form, HEADER, entry)).isEqualTo(model.size() == 1 ? 1 : 0);
                } else if (model.isEmpty()) {
                    assertThat(call(m, "REMQ" + form, HEADER)).isZero();
                } else {
                    long entry = model.remove(atHead ? 0 : model.size() - 1);
                    assertThat(call(m, "REMQ" + form, HEADER)).isEqualTo(model.isEmpty() ? 2 : 1);
                    assertThat(m.r[1]).isEqualTo(entry);
                }
                assertLinks(m, size, true);
            }
        }
        assertThat(restarts).isPositive();
    }

    @OnEveryEngine
    void absoluteQueues(Machine m) {
        for (String size : List.of("L", "Q")) {
            reset(m, HEADER, size);
            for (int step = 0; step < STEPS; step++) {
                if (model.size() <= random.nextInt(-1, 5)) {
                    long entry = freeEntry(size.equals("L") ? 3 : 0);
                    int place = random.nextInt(model.size() + 1);
                    long predecessor = place == 0 ? HEADER : model.get(place - 1);
                    model.add(place, entry);
                    assertThat(callEitherForm(m, "INSQUE" + size, predecessor, entry))
                            .isEqualTo(model.size() == 1 ? 1 : 0);
                } else if (model.isEmpty()) {
                    assertThat(callEitherForm(m, "REMQUE" + size, HEADER, 0)).isEqualTo(-1);
                } else {
                    long entry = model.remove(random.nextInt(model.size()));
                    assertThat(callEitherForm(m, "REMQUE" + size, entry, 0)).isEqualTo(model.isEmpty() ? 0 : 1);
                    assertThat(m.r[1]).isEqualTo(entry);
                }
                assertLinks(m, size, false);
            }
        }
        assertThat(restarts).isPositive();
    }

    @OnEveryEngine
    void interlockedQueueIsLeftAlone(Machine m) {
        m.mmu.writeQuadword(HEADER, 1);
        byte[] before = m.page(DATA);
        for (PalFunction function : PalFunction.values()) {
            if (function.name().matches("...Q[HT]I.*")) {
                m.r[0] = 0;
                m.call(function, HEADER, HEADER + 32);
                assertThat(m.r[0]).as(function.name()).isEqualTo(-1);
            }
        }
        assertThat(m.page(DATA)).isEqualTo(before);
    }

    @OnEveryEngine
    void badOperandsAreRefused(Machine m) {
        assertThat(List.of(
                        m.call(PalFunction.INSQHIL, HEADER, HEADER),
                        m.call(PalFunction.INSQHIL, HEADER + 4, DATA),
                        m.call(PalFunction.INSQTIL, HEADER, DATA + (1L << 32)),
                        m.call(PalFunction.INSQTIQ, HEADER, DATA + 8),
                        m.call(PalFunction.REMQHIQ, HEADER + 8),
                        m.call(PalFunction.INSQUEQ, HEADER + 8, DATA),
                        m.call(PalFunction.REMQUEQ, HEADER + 8),
                        m.call(PalFunction.REMQUEQD, HEADER + 4)))
                .containsOnly(Event.ILLEGAL_OPERAND);
        assertThat(m.page(DATA)).containsOnly(0);
    }

    @OnEveryEngine
    void longwordQueuesTakeLongwordAddresses(Machine m) {
        reset(m, HEADER, "L");
        model.add(HOLE);
        call(m, "INSQUEL", HEADER + (1L << 32), HOLE + (1L << 32));
        assertLinks(m, "L", false);
    }

    private void reset(Machine m, long emptyLink, String size) {
        model.clear();
        m.map(HOLE, WRITABLE);
        m.mmu.writeQuadword(HEADER, emptyLink);
        m.mmu.writeQuadword(HEADER + widthOf(size), emptyLink);
    }

    private long freeEntry(int misalignment) {
        long entry = HOLE + 16L * random.nextInt(-8, 8) - misalignment;
        return model.contains(entry) ? freeEntry(misalignment) : entry;
    }

    private long callEitherForm(Machine m, String name, long operand, long entry) {
        m.mmu.writeQuadword(POINTER, operand);
        return random.nextBoolean() ? call(m, name, operand, entry) : call(m, name + "D", POINTER, entry);
    }

    private long call(Machine m, String name, long... arguments) {
        long guarded = DATA + (long) Page.SIZE * random.nextInt(2);
        byte[][] pages = {m.page(DATA), m.page(HOLE)};
        long[] results = Arrays.copyOf(m.r, 2);
        long count = m.cpu.instructionCount();
        m.protect(guarded, READABLE);
        Trap trap = m.call(PalFunction.valueOf(name), arguments);
        m.protect(guarded, WRITABLE);
        if (trap instanceof Trap.Memory) {
            restarts++;
            assertThat(m.page(DATA)).isEqualTo(pages[0]);
            assertThat(m.page(HOLE)).isEqualTo(pages[1]);
            assertThat(m.r).startsWith(results);
            assertThat(m.cpu.pc).isEqualTo(CODE);
            trap = m.runFrom(CODE);
        }
        assertThat(trap).isEqualTo(Event.BREAKPOINT);
        assertThat(m.cpu.instructionCount()).isEqualTo(count + 2);
        return m.r[0];
    }

    private void assertLinks(Machine m, String size, boolean relative) {
        int width = widthOf(size);
        for (int i = 0; i <= model.size(); i++) {
            long first = i == 0 ? HEADER : model.get(i - 1);
            long second = i == model.size() ? HEADER : model.get(i);
            assertThat(link(m, first, width)).isEqualTo(relative ? second - first : second);
            assertThat(link(m, second + width, width)).isEqualTo(relative ? first - second : first);
        }
    }

    private static long link(Machine m, long address, int width) {
        return width == Long.BYTES ? m.mmu.readQuadword(address) : m.mmu.readLongword(address);
    }

    private static int widthOf(String size) {
        return size.equals("L") ? Integer.BYTES : Long.BYTES;
    }
}
