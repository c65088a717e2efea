/**
 * The {@code axp} command: a class for each subcommand, and one for each group of options that they share. The help,
 * the man pages and the shell completion are all made from their annotations. {@code HeadStart} and {@code Rehearsal}
 * work with the launcher to make a run start soon.
 */
package axp.console.cli;
