/**
 * The commands. Each class declares a few; {@link axp.console.dcl.commands.Commands} finds the one that a line means.
 */
package axp.console.dcl.commands;
