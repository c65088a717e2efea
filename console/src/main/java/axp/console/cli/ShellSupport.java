package axp.console.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.AutoComplete;
import picocli.CommandLine;

/** A step of the build: writes the man pages and the bash completion that go in the archive. */
public final class ShellSupport {
    private ShellSupport() {}

    /** Takes the {@code share} directory to fill, and axp's version. */
    public static void main(String[] arguments) throws IOException {
        Path share = Path.of(arguments[0]);
        CommandLine axp = Main.commandLine();
        Path completions = Files.createDirectories(share.resolve("bash-completion/completions"));
        Files.writeString(completions.resolve("axp"), AutoComplete.bash("axp", axp));
        writePages(axp, Files.createDirectories(share.resolve("man/man1")), arguments[1]);
    }

    private static void writePages(CommandLine command, Path directory, String version) throws IOException {
        ManPage page = new ManPage(command.getCommandSpec(), version);
        Files.writeString(directory.resolve(page.name() + ".1"), page.roff());
        for (CommandLine subcommand : command.getSubcommands().values()) {
            writePages(subcommand, directory, version);
        }
    }
}
