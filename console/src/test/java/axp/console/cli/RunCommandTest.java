package axp.console.cli;

import static axp.cpu.isa.Register.A0;
import static axp.cpu.isa.Register.R0;
import static axp.cpu.isa.Register.SP;
import static axp.cpu.isa.Register.ZERO;
import static org.assertj.core.api.Assertions.assertThat;

import axp.console.Axp;
import axp.cpu.isa.Assembler;
import axp.cpu.isa.Opcode;
import axp.cpu.isa.PalFunction;
import axp.cpu.isa.Register;
import axp.executive.services.SystemServices;
import axp.executive.status.Status;
import axp.images.elf.ElfWriter;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RunCommandTest {
    private static final String ENGINES = "axp.console.Axp#engines";
    private static final int LINUX_EXIT = 1;

    @TempDir
    private Path directory;

    private String image(Assembler code) throws IOException {
        byte[] bytes = code.bytes();
        return new ElfWriter()
                .segment(ElfWriter.BASE, bytes, ElfWriter.Rights.READ_EXECUTE)
                .symbol("main", ElfWriter.BASE, bytes.length)
                .write(directory.resolve("guest"))
                .toString();
    }

    @ParameterizedTest
    @MethodSource(ENGINES)
    void whatFollowsTheImageIsTheGuests(String engine) throws Exception {
        String exitsWithItsArgumentCount = image(new Assembler()
                .memory(Opcode.LDQ, A0, 0, SP)
                .constant(R0, LINUX_EXIT)
                .pal(PalFunction.CHMK));
        assertThat(Axp.run(
                        directory,
                        "run",
                        engine,
                        exitsWithItsArgumentCount,
                        "--help",
                        "--",
                        "@guest",
                        "",
                        "--memory=0"))
                .isEqualTo(new Axp.Result(6, "", ""));
    }

    @ParameterizedTest
    @MethodSource(ENGINES)
    void aFailureStatusIsPrintedAndItsSeverityReturned(String engine) throws Exception {
        String fails = image(new Assembler()
                .constant(A0, Status.NOPRIV.value())
                .constant(Register.AI, 1)
                .constant(R0, SystemServices.TABLE.named("EXIT").orElseThrow().number())
                .pal(PalFunction.CHMK));
        assertThat(Axp.run(directory, "run", engine, fails))
                .isEqualTo(new Axp.Result(4, "", "%SYSTEM-F-NOPRIV, " + Status.NOPRIV.text() + "\n"));
    }

    @ParameterizedTest
    @MethodSource(ENGINES)
    void aFaultIsReportedWithItsPlaceAndRegisters(String engine) throws Exception {
        String faults =
                image(new Assembler().memory(Opcode.LDA, 9, 0x1234, ZERO).memory(Opcode.STQ, 9, 16, ZERO));
        Axp.Result result = Axp.run(directory, "run", engine, faults);
        assertThat(result.err())
                .startsWith("%SYSTEM-F-ACCVIO, access violation, reason mask=04, virtual address=0000000000000010")
                .contains("PC=0000000120000004", "main+4", "R9  = 0000000000001234");
        assertThat(result.out()).isEmpty();
        assertThat(result.status()).isEqualTo(139);
    }

    @ParameterizedTest
    @MethodSource(ENGINES)
    void anEndlessGuestCanBeStopped(String engine) throws Exception {
        Process axp = Axp.command(Axp.ROOT, List.of("run", engine, "images/samples/spin.exe"))
                .redirectErrorStream(true)
                .start();
        try (BufferedReader output = axp.inputReader()) {
            assertThat(output.readLine()).startsWith("Spinning");
            axp.toHandle().destroy();
            assertThat(output.lines()).isEmpty();
            assertThat(axp.waitFor()).isNotZero();
        } finally {
            axp.destroyForcibly();
        }
    }

    @Test
    void optionsReachTheMachineAndTheProcess() throws Exception {
        assertThat(Axp.run(Axp.ROOT, "run", "--rights=NONE", "images/samples/tour.exe")
                        .err())
                .contains("NOBUFOBJID");
        assertThat(Axp.run(Axp.ROOT, "run", "--param=GBLPAGFIL=3", "images/samples/tour.exe")
                        .err())
                .contains("EXGBLPAGFIL");
    }
}
