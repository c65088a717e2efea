package axp.cpu.arithmetic;

import static org.assertj.core.api.Assertions.assertThat;

import axp.cpu.arithmetic.FloatInstruction.Outcome;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Rows of instruction, FPCR, operands, result, status bits and trap. */
class FloatRowsTest {
    private static final List<String> SUMMARY_BITS = List.of("SWC", "INV", "DZE", "OVF", "UNF", "INE", "IOV");

    @ParameterizedTest(name = "{0} {2} {3} with {1}")
    @CsvFileSource(resources = "float-rows.txt", delimiter = '|')
    void row(String mnemonic, String control, String a, String b, String result, String status, String trap) {
        String[] parts = mnemonic.split("/");
        FloatInstruction instruction = FloatInstruction.valueOf(parts[0]);
        String qualifiers = parts.length > 1 ? parts[1] : "";
        long fpcr = words(control).stream().mapToLong(FloatRowsTest::fpcrBit).sum();
        long expectedStatus =
                words(status).stream().mapToLong(FloatRowsTest::fpcrBit).sum();
        int summary = words(trap).stream()
                .mapToInt(name -> 1 << SUMMARY_BITS.indexOf(name))
                .sum();

        assertThat(instruction.run(qualifiers, fpcr, register(a), register(b)))
                .isEqualTo(new Outcome(register(result), expectedStatus, summary));
    }

    private static List<String> words(String cell) {
        return cell == null ? List.of() : Arrays.asList(cell.split(" "));
    }

    private static long fpcrBit(String name) {
        try {
            return Fpcr.class.getField(name).getLong(null);
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(name, e);
        }
    }

    private static long register(String hexadecimal) {
        return hexadecimal == null ? 0 : Long.parseUnsignedLong(hexadecimal, 16);
    }
}
