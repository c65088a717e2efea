/** Streams, which are a thin layer over descriptors. */
package axp.executive.rtl.decc.stdio;
