package axp.console.cli;

import axp.console.dcl.Subprocesses;
import axp.cpu.EngineChoice;
import axp.executive.Machine;
import axp.executive.MachineSettings;
import axp.executive.activator.SymbolVectors;
import axp.executive.files.FileException;
import axp.executive.files.Mount;
import axp.executive.limits.Parameter;
import axp.executive.names.LogicalName;
import axp.executive.names.LogicalNames;
import axp.executive.standalone.StandaloneMachine;
import axp.images.vms.LinkerMap;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that describe a machine. */
final class MachineOptions {
    enum EngineName {
        INTERPRETER,
        JIT
    }

    @Option(names = "--engine", paramLabel = "ENGINE", description = "jit (the default) or interpreter.")
    private EngineName engine = EngineName.JIT;

    @Option(
            names = "--jit-threshold",
            paramLabel = "N",
            converter = Converters.Amount.class,
            description = "Translate code after it has run N times; 0 translates all code at first sight.")
    private long threshold = EngineChoice.DEFAULT_THRESHOLD;

    @Option(
            names = "--memory",
            paramLabel = "SIZE",
            converter = Converters.MemorySize.class,
            description = "Physical memory, such as 64M (default: 2G). The host commits only what is touched.")
    private long memory = MachineSettings.DEFAULT_MEMORY;

    @Option(
            names = "--param",
            paramLabel = "NAME=VALUE",
            split = ",",
            description = "Set a system parameter, such as GBLPAGFIL, GBLPAGES, GBLSECTIONS or MAXBOBMEM.")
    private Map<Parameter, Long> parameters = new EnumMap<>(Parameter.class);

    @Option(
            names = "--mount",
            paramLabel = "DIR[:PATH][:ro]",
            converter = Converters.ToMount.class,
            description = "Let the guest see a host directory, at its own path or at PATH.")
    private List<Mount> mounts = new ArrayList<>();

    @Option(
            names = "--sysroot",
            paramLabel = "DIR",
            description = "Where a dynamic program's libraries are, such as /usr/alpha-linux-gnu.")
    private Path sysroot;

    @Mixin
    private VectorOptions vectorOptions = new VectorOptions();

    @Mixin
    private NameOptions nameOptions = new NameOptions();

    MachineSettings settings() {
        requireNoneNegative(parameters);
        EngineChoice choice = engine == EngineName.JIT
                ? EngineChoice.jit((int) Math.min(threshold, Integer.MAX_VALUE))
                : EngineChoice.INTERPRETER;
        return new MachineSettings(
                memory, choice, parameters, false, Path.of("").toAbsolutePath(), mounts, Optional.ofNullable(sysroot));
    }

    Machine newMachine() {
        try {
            List<LinkerMap> maps = vectorOptions.read();
            List<LogicalName> names = nameOptions.names();
            Machine machine = new Machine(settings());
            Subprocesses.install(machine);
            for (LinkerMap map : maps) {
                SymbolVectors.of(machine.kernel()).learn(map);
            }
            for (LogicalName name : names) {
                LogicalNames.defineForSystem(machine.kernel(), name);
            }
            return machine;
        } catch (FileException e) {
            throw new CommandFailure(e.getMessage(), e);
        } catch (OutOfMemoryError e) {
            throw tooMuchMemory(e);
        }
    }

    StandaloneMachine newStandaloneMachine() {
        try {
            return new StandaloneMachine(settings());
        } catch (OutOfMemoryError e) {
            throw tooMuchMemory(e);
        }
    }

    private CommandFailure tooMuchMemory(OutOfMemoryError cause) {
        return new CommandFailure("the host cannot reserve " + (memory >> 20) + " MB; give a smaller --memory", cause);
    }

    static void requireNoneNegative(Map<?, Long> limits) {
        for (Map.Entry<?, Long> limit : limits.entrySet()) {
            if (limit.getValue() < 0) {
                throw new CommandFailure(ExitCode.USAGE, limit.getKey() + " cannot be negative", null);
            }
        }
    }
}
