package axp.console.cli;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The manual page of one command, in roff. It says what {@code --help} does. */
record ManPage(CommandSpec command, String version) {
    private static final Map<String, String> NO_ENTRIES = Map.of();

    String name() {
        return command.qualifiedName("-");
    }

    String roff() {
        CommandLine.Help help =
                new CommandLine.Help(command, CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF));
        String[] description = command.usageMessage().description();
        return ".TH %s 1 \"\" \"axp %s\" \"axp manual\"\n.nh\n.ad l\n"
                        .formatted(name().toUpperCase(Locale.ROOT), version)
                + section("NAME", name() + " - " + description[0].formatted().replaceFirst("\\.( .*)?$", ""))
                + section("SYNOPSIS", help.synopsis(0).replaceAll("\\s+", " "))
                + section("DESCRIPTION", prose(description))
                + list("COMMANDS", commands())
                + list("ARGUMENTS", arguments())
                + list("OPTIONS", options())
                + list("EXIT STATUS", command.usageMessage().exitCodeList())
                + list("ENVIRONMENT", command.parent() == null ? environment() : NO_ENTRIES)
                + section("EXAMPLES", examples())
                + section("SEE ALSO", relatives() + ". The full manual is in the docs directory of the installation.");
    }

    private Map<String, String> commands() {
        Map<String, String> entries = new LinkedHashMap<>();
        command.subcommands()
                .forEach((name, each) -> entries.put(
                        name,
                        each.getCommandSpec().usageMessage().description()[0].formatted()));
        return entries;
    }

    private Map<String, String> arguments() {
        Map<String, String> entries = new LinkedHashMap<>();
        command.positionalParameters().forEach(each -> entries.put(each.paramLabel(), meaning(each)));
        return entries;
    }

    private Map<String, String> options() {
        Map<String, String> entries = new LinkedHashMap<>();
        command.options().forEach(each -> entries.put(spelling(each), meaning(each)));
        return entries;
    }

    private static Map<String, String> environment() {
        Map<String, String> entries = new LinkedHashMap<>();
        entries.put("JAVA_HOME", "The JDK to run on, in place of the java on the PATH.");
        entries.put("AXP_JAVA_OPTS", "More options for the JVM.");
        entries.put("AXP_CC", "The compiler that axp cc runs.");
        entries.put(
                "XDG_CACHE_HOME", "Where a read-only installation keeps its class-data archive (default: ~/.cache).");
        return entries;
    }

    private String examples() {
        return String.join("%n%n", command.usageMessage().footer()).formatted();
    }

    private String relatives() {
        CommandSpec root = command.root();
        return Stream.concat(
                        Stream.of(root), root.subcommands().values().stream().map(CommandLine::getCommandSpec))
                .map(each -> each.qualifiedName("-"))
                .filter(other -> !other.equals(name()))
                .map(other -> other + "(1)")
                .collect(Collectors.joining(", "));
    }

    private static String spelling(OptionSpec option) {
        String names = String.join(", ", option.names());
        if (option.negatable()) {
            return names.replace("--", "--[no-]");
        }
        return option.arity().max() == 0 ? names : names + "=" + option.paramLabel();
    }

    private static String meaning(ArgSpec argument) {
        return prose(argument.description());
    }

    /** Picocli's texts are format strings. */
    private static String prose(String[] lines) {
        return String.join("\n", lines).formatted();
    }

    private static String section(String title, String text) {
        return text.isBlank() ? "" : ".SH " + title + "\n" + escaped(text);
    }

    private static String list(String title, Map<String, String> entries) {
        StringBuilder roff = new StringBuilder(entries.isEmpty() ? "" : ".SH " + title + "\n");
        entries.forEach((term, meaning) -> roff.append(".TP\n.B " + escaped(term) + escaped(meaning)));
        return roff.toString();
    }

    private static String escaped(String text) {
        return text.lines()
                .map(line ->
                        line.strip().replace("\\", "\\e").replace("-", "\\-").replace("'", "\\(aq"))
                .map(line -> (line.isEmpty() ? ".PP" : line.startsWith(".") ? "\\&" + line : line) + "\n")
                .collect(Collectors.joining());
    }
}
