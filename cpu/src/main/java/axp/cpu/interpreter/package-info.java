/**
 * The interpreter, and the cache of decoded blocks that it runs from. It alone raises faults: translated code that
 * cannot complete an instruction leaves it to the interpreter.
 */
package axp.cpu.interpreter;
