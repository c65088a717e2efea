package axp.executive.rtl.math;

import static axp.executive.rtl.FloatFormat.F;
import static axp.executive.rtl.FloatFormat.G;
import static axp.executive.rtl.FloatFormat.S;
import static axp.executive.rtl.FloatFormat.T;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import axp.cpu.EngineChoice;
import axp.executive.OnEveryEngine;
import axp.executive.TestMachine;
import axp.executive.activator.BuiltInImages;
import axp.executive.rtl.Caller;
import axp.executive.rtl.Caller.Real;
import axp.executive.rtl.FloatFormat;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MathLibraryTest {
    private static final Map<String, Double> AT_ONE_HALF = Map.ofEntries(
            Map.entry("SIN", 0.479425538604203),
            Map.entry("COS", 0.877582561890373),
            Map.entry("TAN", 0.546302489843790),
            Map.entry("ASIN", 0.523598775598299),
            Map.entry("ACOS", 1.047197551196598),
            Map.entry("ATAN", 0.463647609000806),
            Map.entry("SINH", 0.521095305493747),
            Map.entry("COSH", 1.127625965206381),
            Map.entry("TANH", 0.462117157260010),
            Map.entry("ATANH", 0.549306144334055),
            Map.entry("SIND", 0.008726535498374),
            Map.entry("COSD", 0.999961923064171),
            Map.entry("TAND", 0.008726867790759),
            Map.entry("ASIND", 30.0),
            Map.entry("EXP", 1.648721270700128),
            Map.entry("LOG2", -1.0),
            Map.entry("LOG10", -0.301029995663981),
            Map.entry("SQRT", 0.707106781186548),
            Map.entry("FLOOR", 0.0),
            Map.entry("CEIL", 1.0));

    @Test
    void everyNameInTheVectorIsImplemented() throws IOException {
        try (InputStream table = BuiltInImages.class.getResourceAsStream("vectors/DPML_SHR.txt")) {
            List<String> names = Stream.of(new String(table.readAllBytes(), StandardCharsets.US_ASCII).split("\\s+"))
                    .filter(word -> word.contains("$"))
                    .toList();
            assertThat(names).hasSizeGreaterThan(50).allMatch(name -> BuiltInImages.implement("DPML$SHR", name));
        }
    }

    @OnEveryEngine
    void everyFormOfAFunctionAgrees(EngineChoice engine) {
        TestMachine.run(engine, guest -> {
            Caller math = new Caller(guest, "DPML$SHR");
            long half = guest.quadwords(0);
            F.write(guest.memory(), half, 0.5);
            AT_ONE_HALF.forEach((name, value) -> {
                for (FloatFormat format : List.of(F, G, S, T)) {
                    assertThat(math.callForReal(format, "MATH$" + name + "_" + format, new Real(format, 0.5)))
                            .as(name)
                            .isCloseTo(value, within(format.bytes() == Float.BYTES ? 1e-7 : 1e-14));
                }
                assertThat(math.callForReal(F, "MTH$" + name.replace("LOG", "ALOG"), half))
                        .isCloseTo(value, within(1e-7));
            });
            assertThat(math.callForReal(G, "MATH$COSD_G", new Real(G, 270))).isZero();
            assertThat(math.callForReal(G, "MATH$HYPOT_G", new Real(G, 3), new Real(G, 4)))
                    .isEqualTo(5);
            assertThat(math.callForReal(G, "MATH$ATAN2_G", new Real(G, 0), new Real(G, -1)))
                    .isEqualTo(Math.PI);
            assertThat(math.callForReal(G, "MATH$MODF_G", new Real(G, -2.25), half))
                    .isEqualTo(-0.25);
            assertThat(G.read(guest.memory(), half)).isEqualTo(-2);
            assertThat(math.call("OTS$POWJJ", -3, 5)).isEqualTo(-243);
            assertThat(math.callForReal(F, "MTH$RANDOM", guest.quadwords(1))).isEqualTo(269 * 0x1p-24);
            assertThat(math.callForReal(
                            T, "OTS$MULCT_R3", new Real(T, 1), new Real(T, 2), new Real(T, 3), new Real(T, 4)))
                    .isEqualTo(-5);
            assertThat(math.callForReal(
                            G, "OTS$DIVCG_R3", new Real(G, -5), new Real(G, 10), new Real(G, 3), new Real(G, 4)))
                    .isEqualTo(1);
            assertThat(math.callForReal(G, "OTS$POWCGJ_R3", new Real(G, 1), new Real(G, 1), 4))
                    .isEqualTo(-4);
        });
    }

    @OnEveryEngine
    void errorsSetErrnoAndStayWithinTheFormat(EngineChoice engine) {
        TestMachine.run(engine, guest -> {
            Caller c = new Caller(guest, "DECC$SHR");
            long errno = c.call("DECC$GET_ERRNO_ADDR");
            assertThat(c.callForReal(G, "DECC$GSQRT", new Real(G, -1))).isZero();
            assertThat(guest.memory().readLongword(errno)).isEqualTo(33);
            assertThat(c.callForReal(T, "DECC$TSQRT", new Real(T, -1))).isNaN();
            assertThat(c.callForReal(G, "DECC$GPOW", new Real(G, 10), new Real(G, 308)))
                    .isEqualTo(Double.MAX_VALUE / 2);
            assertThat(guest.memory().readLongword(errno)).isEqualTo(34);
            assertThat(c.callForReal(G, "DECC$GEXP", new Real(G, -740))).isZero();
        });
    }
}
