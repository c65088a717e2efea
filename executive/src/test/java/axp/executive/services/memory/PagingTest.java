package axp.executive.services.memory;

import static axp.executive.Guest.OUT;
import static axp.executive.Guest.ref;
import static org.assertj.core.api.Assertions.assertThat;

import axp.cpu.EngineChoice;
import axp.cpu.isa.Assembler;
import axp.cpu.isa.Opcode;
import axp.cpu.memory.Page;
import axp.cpu.memory.Pte;
import axp.executive.Guest;
import axp.executive.OnEveryEngine;
import axp.executive.TestMachine;
import axp.executive.status.Status;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;

class PagingTest {
    private static final long MEGABYTE = 1 << 20;

    @OnEveryEngine
    void aGuestWritesAndVerifies512MegabytesOnA64MegabyteMachine(EngineChoice engine) {
        TestMachine.run(engine, guest -> {
            long start = expand(guest, 512 * MEGABYTE);
            guest.thread()
                    .call(
                            guest.procedure(sweep(new Assembler().label("next").memory(Opcode.STQ, 16, 0, 16))),
                            start,
                            start + 512 * MEGABYTE);
            Assembler countWrong = new Assembler()
                    .move(31, 0)
                    .label("next")
                    .memory(Opcode.LDQ, 1, 0, 16)
                    .operate(Opcode.XOR, 1, 16, 1)
                    .operate(Opcode.CMPULT, 31, 1, 1)
                    .operate(Opcode.ADDQ, 0, 1, 0);
            assertThat(guest.thread()
                            .call(guest.procedure(sweep(countWrong)), start, start + 512 * MEGABYTE)
                            .integer())
                    .isZero();
            assertThat(guest.thread().kernel().memory().pageFile().pagesInUse()).isGreaterThan(56_000);
        });
    }

    @OnEveryEngine
    void lockedPagesAndBufferObjectsStayPut(EngineChoice engine) {
        try (TestMachine machine = new TestMachine(TestMachine.settings(engine, 2 * MEGABYTE, Map.of(), Path.of("")))) {
            machine.run(TestMachine.PRIVILEGED, guest -> {
                long start = expand(guest, 4 * Page.SIZE);
                guest.expect(Status.NORMAL, "LCKPAG_64", start, 1, 3, OUT, OUT);
                guest.expect(Status.NORMAL, "LKWSET_64", start + Page.SIZE, 1, 3, OUT, OUT);
                guest.expect(Status.NORMAL, "CREATE_BUFOBJ_64", start + 2 * Page.SIZE, 1, 3, 0, OUT, OUT, OUT);
                guest.store(start + 3 * Page.SIZE, 4);
                List<Long> before = entries(guest, start);

                long flood = expand(guest, 8 * MEGABYTE);
                for (long offset = 0; offset < 8 * MEGABYTE; offset += Page.SIZE) {
                    guest.store(flood + offset, offset);
                }
                guest.expect(Status.NORMAL, "PURGE_WS", 0, -1);
                assertThat(entries(guest, start)).isEqualTo(before).allMatch(Pte::isValid);
                assertThat(Pte.isValid(guest.pte(start + 3 * Page.SIZE))).isFalse();
                assertThat(guest.load(start + 3 * Page.SIZE)).isEqualTo(4);

                guest.expect(Status.LCKPAGFUL, "LCKPAG_64", flood, 8 * MEGABYTE, 3, OUT, OUT);
                assertThat(guest.out(1)).isBetween(MEGABYTE, 2 * MEGABYTE);
                guest.expect(Status.INSFMEM, "CREATE_BUFOBJ_64", flood + 4 * MEGABYTE, 1, 3, 0, OUT, OUT, OUT);
                assertThat(guest.load(flood + 7 * MEGABYTE)).isEqualTo(7 * MEGABYTE);
            });
        }
    }

    @OnEveryEngine
    void locksSayWhatWasLockedAndKeepToTheWorkingSetLimit(EngineChoice engine) {
        TestMachine.run(engine, guest -> {
            long start = expand(guest, MEGABYTE);
            guest.expect(Status.NOPRIV, "LCKPAG_64", start, 1, 3, OUT, OUT);
            guest.expect(Status.NOPRIV, "SETSWM", 1);
            guest.expect(Status.NORMAL, "LKWSET_64", start, 1, 3, OUT, OUT);
            guest.expect(Status.WASSET, "LKWSET_64", start, 2 * Page.SIZE, 3, OUT, OUT);
            guest.expect(Status.WASSET, "ULWSET_64", start, 1, 3, OUT, OUT);
            guest.expect(Status.NORMAL, "ULWSET_64", start, 2 * Page.SIZE, 3, OUT, OUT);
            guest.expect(Status.ACCVIO, "LKWSET", ref(0x200_0000_0200_0000L));
            guest.expect(Status.NORMAL, "ADJWSL", Integer.MIN_VALUE, OUT);
            int least = (int) guest.out(0);
            guest.expect(Status.LKWSETFUL, "LKWSET_64", start, MEGABYTE, 3, OUT, OUT);
            assertThat((int) guest.expect(Status.NORMAL, "ADJWSL", 2048, OUT).out(0))
                    .isEqualTo(least + 2048);
            guest.expect(Status.WASSET, "LKWSET_64", start, MEGABYTE, 3, OUT, OUT);
        });
    }

    /** Ends a loop over every 1,024th byte from R16 up to R17. */
    private static Assembler sweep(Assembler body) {
        return body.memory(Opcode.LDA, 16, 1024, 16)
                .operate(Opcode.CMPULT, 16, 17, 2)
                .branch(Opcode.BNE, 2, "next");
    }

    private static long expand(Guest guest, long length) {
        return guest.expect(Status.NORMAL, "EXPREG_64", ref(2), length, 3, 0, OUT, OUT)
                .out(0);
    }

    private static List<Long> entries(Guest guest, long start) {
        return LongStream.range(0, 3)
                .mapToObj(page -> guest.pte(start + page * Page.SIZE))
                .toList();
    }
}
