/**
 * The instruction set as data. {@link axp.cpu.isa.Opcode} is the one table of instructions; the decoder, the
 * disassembler, the assembler and both engines read it.
 */
package axp.cpu.isa;
