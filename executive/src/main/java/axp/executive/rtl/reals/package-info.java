/** Exact conversion between decimal numbers and the floating-point formats, for the C library and LIBRTL alike. */
package axp.executive.rtl.reals;
