/**
 * The Linux personality: what an ELF program finds at its start, and the table of its system calls. The calls
 * themselves are in the subpackages, as a thin layer over the executive's memory, files and threads.
 */
package axp.executive.linux;
