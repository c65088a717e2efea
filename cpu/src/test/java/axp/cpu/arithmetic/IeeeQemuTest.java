package axp.cpu.arithmetic;

import static axp.cpu.arithmetic.IeeeFormat.isDenormal;
import static axp.cpu.arithmetic.IeeeFormat.isNaN;
import static org.assertj.core.api.Assertions.assertThat;

import axp.cpu.Toolchain;
import axp.cpu.arithmetic.FloatInstruction.Outcome;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every IEEE instruction, with every qualifier, against qemu-alpha. docs/floating-point.md lists the differences. */
@Tag("toolchain")
class IeeeQemuTest {
    private static final String STUB = """
            .align 6
            ldt $f0, 8($16)
            mt_fpcr $f0
            ldt $f1, 16($16)
            ldt $f2, 24($16)
            .long %d
            trapb
            mf_fpcr $f0
            stt $f10, 0($17)
            stt $f0, 8($17)
            ret
            """;

    @TempDir
    private Path directory;

    static Stream<FloatInstruction> instructions() {
        return Arrays.stream(FloatInstruction.values()).filter(instruction -> !instruction.isVax());
    }

    @ParameterizedTest
    @MethodSource("instructions")
    void agreesWithQemu(FloatInstruction instruction) throws Exception {
        List<FloatCase> cases = FloatCase.generate(instruction);
        build(instruction);
        ByteBuffer output = runGuest(cases);
        List<String> disagreements = new ArrayList<>();
        for (FloatCase test : cases) {
            Outcome qemu = new Outcome(output.getLong(), output.getLong() & Fpcr.STATUS, (int) output.getLong());
            Outcome ours = test.run();
            if (!agree(test, ours, qemu) && disagreements.size() < 6) {
                disagreements.add("\n" + test + "\n  axp  " + ours + "\n  qemu " + qemu);
            }
        }
        assertThat(disagreements).isEmpty();
    }

    /** Qemu's outcome has 1 for a summary if it sent a signal. Each exception here is a documented difference. */
    private static boolean agree(FloatCase test, Outcome ours, Outcome qemu) {
        boolean software = test.has('S');
        boolean flushes = !software || test.fpcrHas(Fpcr.UNDZ | Fpcr.UNFD);
        double smallestNormal = test.instruction().target == 'S' ? Float.MIN_NORMAL : Double.MIN_NORMAL;
        if (flushes && (ours.status() & Fpcr.UNF) != 0) {
            return ours.result() == 0 && magnitude(qemu) <= smallestNormal;
        }
        if (flushes && magnitude(qemu) == 0 && magnitude(ours) == smallestNormal) {
            return true;
        }
        boolean floating = test.instruction().source != 'Q';
        long ignoredStatus = 0;
        if (!software) {
            ignoredStatus = Fpcr.INE | (floating && (isDenormal(test.a()) || isDenormal(test.b())) ? Fpcr.INV : 0);
        }
        int silent = software ? ArithmeticTrap.SOFTWARE_COMPLETION | ArithmeticTrap.INTEGER_OVERFLOW : 0;
        boolean signals = (ours.summary() & ~silent) != 0;
        boolean twoNaNs = floating && isNaN(test.a()) && isNaN(test.b()) && isNaN(qemu.result());
        long result = twoNaNs ? test.b() | IeeeFormat.QUIET : qemu.result();
        return (ours.result() == result || (signals && !software))
                && ((ours.status() ^ qemu.status()) & ~ignoredStatus) == 0
                && signals == (qemu.summary() != 0);
    }

    private static double magnitude(Outcome outcome) {
        return Math.abs(Double.longBitsToDouble(outcome.result()));
    }

    private void build(FloatInstruction instruction) throws IOException, InterruptedException {
        StringBuilder stubs = new StringBuilder(".text\n.align 6\n.globl stubs\nstubs:\n");
        for (String qualifiers : instruction.qualifiers()) {
            int fa = instruction.isBinary() ? 1 : 31;
            int word = instruction.opcode << 26 | fa << 21 | 2 << 16 | instruction.function(qualifiers) << 5 | 10;
            stubs.append(STUB.formatted(word));
        }
        Files.writeString(directory.resolve("stubs.s"), stubs);
        try (InputStream driver = getClass().getResourceAsStream("float-driver.c")) {
            Files.copy(driver, directory.resolve("driver.c"));
        }
        Toolchain.run(
                directory,
                new ProcessBuilder("alpha-linux-gnu-gcc -static -Wl,--no-relax driver.c stubs.s -o guest".split(" ")));
    }

    private ByteBuffer runGuest(List<FloatCase> cases) throws IOException, InterruptedException {
        List<String> stubs = cases.get(0).instruction().qualifiers();
        ByteBuffer input = ByteBuffer.allocate(cases.size() * 4 * Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        for (FloatCase test : cases) {
            input.asLongBuffer().put(new long[] {stubs.indexOf(test.qualifiers()), test.fpcr(), test.a(), test.b()});
            input.position(input.position() + 4 * Long.BYTES);
        }
        Path in = Files.write(directory.resolve("in"), input.array());
        Path out = Toolchain.run(
                directory, new ProcessBuilder("qemu-alpha", "-cpu", "ev67", "guest").redirectInput(in.toFile()));
        return ByteBuffer.wrap(Files.readAllBytes(out)).order(ByteOrder.LITTLE_ENDIAN);
    }
}
