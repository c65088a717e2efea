/** DPML$SHR, the mathematics library, and the C library's names for its routines. */
package axp.executive.rtl.math;
