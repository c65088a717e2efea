/**
 * What each operate instruction computes, as static functions named after their mnemonics. The interpreter and
 * translated code call the same functions. Operands and results are register contents.
 */
package axp.cpu.arithmetic;
