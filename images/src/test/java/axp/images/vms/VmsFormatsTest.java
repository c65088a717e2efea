package axp.images.vms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VmsFormatsTest {
    @ParameterizedTest
    @CsvSource({
        "b0003000440060000000000030323035, an OpenVMS VAX image",
        "7f454c460201010d020000000000000002003200, an OpenVMS Itanium image",
        "4200080042000000, an OpenVMS Alpha object file",
        "0800420000000200, an OpenVMS Alpha object file",
        "070200008725ec0d, an OpenVMS library",
        "0300000000000000, cut short"
    })
    void otherOpenVmsFilesAreRefusedAsWhatTheyAre(String start, String kind) {
        ByteBuffer file = ByteBuffer.wrap(Arrays.copyOf(HexFormat.of().parseHex(start), 100));
        assertThat(VmsFormats.recognises(file)).isTrue();
        assertThatThrownBy(() -> VmsImage.parse(file)).hasMessageContaining(kind);
    }
}
