package axp.console.dcl;

import axp.console.dcl.shell.Shell;
import axp.console.terminal.OperatorTerminal;
import axp.executive.Machine;
import axp.executive.jobs.CommandInterpreter;
import axp.executive.process.ExitStatus;
import axp.executive.process.GuestProcess;
import axp.executive.streams.StandardPorts;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;

/** DCL for the processes that programs make with LIB$SPAWN, or leave behind with LIB$DO_COMMAND. */
public final class Subprocesses implements CommandInterpreter {
    private final Machine machine;

    /** Standard streams with no operator at them: nothing is prompted for, and no control key is heard. */
    private record Unattended(StandardPorts ports) implements OperatorTerminal {
        @Override
        public boolean isInteractive() {
            return false;
        }

        @Override
        public Optional<String> readCommand(String prompt, BooleanSupplier abandon) {
            return Optional.empty();
        }

        @Override
        public void onControlKey(Consumer<ControlKey> listener) {}

        @Override
        public void completeWith(Function<String, List<String>> candidates) {}
    }

    private Subprocesses(Machine machine) {
        this.machine = machine;
    }

    public static void install(Machine machine) {
        CommandInterpreter.install(machine.kernel(), new Subprocesses(machine));
    }

    @Override
    public ExitStatus serve(
            GuestProcess process, Optional<String> command, boolean readsInput, Map<String, String> environment) {
        if (process.finalStatus().isPresent()) {
            return process.finalStatus().get();
        }
        Dcl dcl = new Dcl(new Shell(machine, process, new Unattended(process.ports()), environment));
        command.ifPresent(dcl::runCommand);
        int code = readsInput ? dcl.serve() : dcl.exitCode();
        return new ExitStatus(dcl.status(), code);
    }
}
