/** What the families of LIBRTL share. */
package axp.executive.rtl.lib.base;
