package axp.executive.robustness;

import static org.assertj.core.api.Assertions.assertThat;

import axp.cpu.EngineChoice;
import axp.executive.OnEveryEngine;
import axp.executive.TestMachine;
import axp.executive.rtl.Caller;
import axp.executive.status.Status;

/** The right results for arguments of the kinds that {@link RandomCallsTest} comes upon only now and then. */
class EdgeArgumentsTest {
    @OnEveryEngine
    void aRangeWhoseEndOverflowsHasNothingToPurge(EngineChoice engine) {
        TestMachine.run(
                engine,
                guest -> guest.expect(Status.NORMAL, "PURGE_WS", Long.MAX_VALUE - 8191, 0x1_0000)
                        .expect(Status.NORMAL, "PURGE_WS", Long.MAX_VALUE, -1));
    }

    @OnEveryEngine
    void onlyAnOpenVmsImageActivatesShareableImages(EngineChoice engine) {
        TestMachine.run(engine, guest -> {
            Caller c = new Caller(guest, "DECC$SHR");
            assertThat(c.call("DECC$DLOPEN", "A", 0)).isZero();
            assertThat(c.stringAt(c.call("DECC$DLERROR"))).contains("only an OpenVMS image");
        });
    }
}
