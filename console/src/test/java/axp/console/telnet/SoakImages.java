package axp.console.telnet;

import static axp.cpu.isa.Register.A0;
import static axp.cpu.isa.Register.A1;
import static axp.cpu.isa.Register.R0;
import static axp.cpu.isa.Register.R1;
import static axp.cpu.isa.Register.ZERO;

import axp.console.Axp;
import axp.cpu.isa.Assembler;
import axp.cpu.isa.Opcode;
import axp.cpu.isa.PalFunction;
import axp.images.elf.ElfWriter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The images of the soak run, and the commands that activate them. */
final class SoakImages {
    /** Commands, how many images they activate, and something that they print if all goes as it should. */
    record Job(String commands, int activations, String evidence) {}

    /** More programs at one address than the processor keeps versions of code, so each run is translated afresh. */
    private static final int HOT_PROGRAMS = 8;

    private static final long CODE = ElfWriter.BASE + 0x1_0000;
    private static final long DATA = ElfWriter.BASE + 0x2_0000;
    private static final int LINUX_EXIT = 1;
    private static final int LINUX_OPEN = 45;

    private SoakImages() {}

    /** Puts the images in a directory, and returns one round of jobs. */
    static List<Job> install(Path directory) throws IOException {
        for (String name : List.of("hello.exe", "tour.exe", "files.exe", "protection.exe", "spin.exe")) {
            Files.copy(Axp.ROOT.resolve("images/samples").resolve(name), directory.resolve(name));
        }
        for (String name : List.of("program.exe", "myshr.exe", "sleeper.exe")) {
            Files.copy(Path.of("src/test/resources/axp/console/fuzz", name), directory.resolve(name));
        }
        Files.write(
                directory.resolve("cut.exe"), Arrays.copyOf(Files.readAllBytes(directory.resolve("tour.exe")), 300));
        Files.writeString(directory.resolve("long.txt"), ("0123456789".repeat(7) + "\n").repeat(5000));
        write(directory.resolve("crash.exe"), openingAFile().memory(Opcode.LDQ, R1, 8, ZERO));
        write(directory.resolve("untidy.exe"), openingAFile().move(R0, A0));

        List<Job> jobs = new ArrayList<>(List.of(
                new Job("run hello", 1, "Hello from an Alpha."),
                new Job("run tour", 1, "And when none is: SS$_NOSUCHSEC"),
                new Job("run files\ndelete sys$scratch:notes.txt;*", 1, "notes.txt;1 has 6 bytes"),
                new Job("run protection", 5, "World  [300,1] to read: SS$_PROTVIO"),
                new Job("run program", 1, "%TRACE-W-TRACEBACK"),
                new Job("define/user myshr missing\nrun program", 0, "%DCL-E-ACTIMAGE"),
                new Job("run/detached/process_name=sleeper sleeper\nstop sleeper", 1, "%RUN-S-PROC_ID"),
                new Job("run cut", 0, "%DCL-E-ACTIMAGE"),
                new Job("run crash", 1, "ACCVIO"),
                new Job("run untidy\nwrite sys$output \"descriptor \", ($status / 8) .and. 255", 1, "descriptor 3")));
        for (int i = 0; i < HOT_PROGRAMS; i++) {
            write(directory.resolve("hot" + i + ".exe"), hotLoop(i));
            jobs.add(new Job("run hot" + i + "\nshow symbol $status", 1, "%X00000001"));
        }
        return jobs;
    }

    private static Assembler openingAFile() {
        return new Assembler()
                .constant(A0, DATA)
                .constant(A1, 0)
                .constant(R0, LINUX_OPEN)
                .pal(PalFunction.CHMK);
    }

    private static Assembler hotLoop(int variant) {
        return new Assembler()
                .constant(A0, 20_000)
                .label("loop")
                .literal(Opcode.ADDQ, R1, variant, R1)
                .literal(Opcode.SUBQ, A0, 1, A0)
                .branch(Opcode.BNE, A0, "loop");
    }

    /** A Linux program that runs the code and exits with A0. Its data is the name of a file. */
    private static void write(Path file, Assembler code) throws IOException {
        byte[] bytes = code.constant(R0, LINUX_EXIT).pal(PalFunction.CHMK).bytes();
        new ElfWriter()
                .segment(CODE, bytes, ElfWriter.Rights.READ_EXECUTE)
                .segment(DATA, "long.txt\0".getBytes(StandardCharsets.US_ASCII), ElfWriter.Rights.READ_WRITE)
                .entry(CODE)
                .write(file);
    }
}
