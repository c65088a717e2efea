/** The {@code axp} command and its subcommands. */
package axp.console.cli;
