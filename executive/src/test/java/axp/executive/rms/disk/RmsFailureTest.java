package axp.executive.rms.disk;

import static org.assertj.core.api.Assertions.assertThat;

import axp.executive.status.RmsStatus;
import axp.executive.status.Status;
import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RmsFailureTest {
    @ParameterizedTest
    @CsvSource({
        "No space left on device, FUL, DEVICEFULL",
        "Disk quota exceeded, FUL, DEVICEFULL",
        "Read-only file system, WLK, WRITLCK",
        "Permission denied, PRV, NOPRIV",
        "Input/output error, WER, DRVERR"
    })
    void aFailedWriteGetsTheStatusOfItsCause(String reason, RmsStatus status, Status detail) {
        RmsFailure failure = RmsFailure.of(new IOException(reason), RmsStatus.WER);
        assertThat(failure.status()).isEqualTo(status);
        assertThat(failure.detail()).isEqualTo(detail.value());
    }
}
