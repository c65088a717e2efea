package axp.console.cli;

import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code axp help}. */
@Command(name = "help", description = "Show the options of a command.", footer = "  axp help run")
final class HelpCommand implements Runnable {
    @Spec
    private CommandSpec help;

    @Parameters(arity = "0..1", paramLabel = "COMMAND", description = "One of axp's commands.")
    private String name;

    @Override
    public void run() {
        CommandLine axp = help.parent().commandLine();
        CommandLine subject = name == null ? axp : axp.getSubcommands().get(name);
        if (subject == null) {
            throw new ParameterException(axp, Misuse.noCommand(name));
        }
        subject.usage(axp.getOut());
    }
}
