/** Machine code as text, with symbols: of an image file for {@code axp disasm}, and a line at a time for traces. */
package axp.console.disassembly;
