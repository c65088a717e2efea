package axp.console.cli;

import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The entry point. */
@Command(
        name = "axp",
        description = "Runs Alpha AXP programs on an emulated 21264 with an OpenVMS-like executive.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        usageHelpAutoWidth = true,
        versionProvider = Main.Version.class,
        subcommands = {
            RunCommand.class,
            BootCommand.class,
            RegressCommand.class,
            AnalyzeCommand.class,
            DisasmCommand.class,
            CcCommand.class,
            ServicesCommand.class,
        })
public final class Main {
    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"axp " + Main.class.getPackage().getImplementationVersion()};
        }
    }

    private Main() {}

    public static void main(String[] arguments) {
        System.exit(commandLine().execute(arguments));
    }

    static CommandLine commandLine() {
        CommandLine axp = new CommandLine(new Main())
                .setCaseInsensitiveEnumValuesAllowed(true)
                // An argument that begins with @ is the guest's, not a file of options.
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setParameterExceptionHandler(Main::reportMisuse)
                .setExecutionExceptionHandler((failure, command, parsed) -> reportFailure(failure, command));
        // What follows the image belongs to the guest, options or not.
        axp.getSubcommands().get("run").setStopAtPositional(true);
        axp.getSubcommands().get("boot").setStopAtPositional(true);
        axp.getSubcommands().get("cc").getCommandSpec().preprocessor(CcCommand::passArgumentsOn);
        return axp;
    }

    private static int reportMisuse(ParameterException misuse, String[] arguments) {
        CommandLine command = misuse.getCommandLine();
        if (arguments.length == 0) {
            command.usage(command.getErr());
        } else {
            command.getErr().println("axp: " + misuse.getMessage());
            command.getErr().println("Try '" + command.getCommandSpec().qualifiedName() + " --help'.");
        }
        return CommandLine.ExitCode.USAGE;
    }

    private static int reportFailure(Exception failure, CommandLine command) {
        if (failure instanceof CommandFailure expected) {
            command.getErr().println("axp: " + expected.getMessage());
            return expected.exitCode();
        }
        command.getErr().println("axp: internal error: " + failure);
        if (Boolean.getBoolean("axp.debug")) {
            failure.printStackTrace(command.getErr());
        }
        return CommandFailure.GENERAL;
    }
}
