/**
 * Physical memory, the architected page tables that lie in it, and the translation buffer that caches them. An access
 * is allowed by a page table entry and by nothing else.
 */
package axp.cpu.memory;
