/**
 * Alpha ELF files as plain values. {@link axp.images.elf.ElfImage} checks and describes one;
 * {@link axp.images.elf.ElfWriter} builds one without a cross compiler.
 */
package axp.images.elf;
