package axp.executive.rtl.decc.stdlib;

import static org.assertj.core.api.Assertions.assertThat;

import axp.cpu.EngineChoice;
import axp.cpu.isa.Register;
import axp.executive.OnEveryEngine;
import axp.executive.TestMachine;
import java.util.Random;
import java.util.stream.LongStream;

class SortingTest {
    /** qsort turns to it only for millions of elements. */
    @OnEveryEngine
    void theHeapSortSorts(EngineChoice engine) {
        long[] values = new Random(1).longs(101, -40, 40).toArray();
        TestMachine.run(engine, guest -> {
            long array = guest.quadwords(values);
            long compare = guest.procedure(thread -> thread.cpu().registers[Register.R0] = Long.compare(
                    guest.memory().readQuadword(thread.argument(0)),
                    guest.memory().readQuadword(thread.argument(1))));
            new Sorting(guest.thread(), array, Long.BYTES, compare).heapSort(values.length);
            assertThat(LongStream.range(0, values.length)
                            .map(i -> guest.memory().readQuadword(array + i * Long.BYTES))
                            .toArray())
                    .isEqualTo(LongStream.of(values).sorted().toArray());
        });
    }
}
