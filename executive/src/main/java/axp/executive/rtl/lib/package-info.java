/** LIBRTL: the LIB$ and STR$ routines, and the OTS$ routines that convert text. */
package axp.executive.rtl.lib;
