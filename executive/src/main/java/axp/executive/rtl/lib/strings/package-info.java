/** Strings by descriptor: the STR$ routines, and their kin in LIB$ and OTS$. */
package axp.executive.rtl.lib.strings;
