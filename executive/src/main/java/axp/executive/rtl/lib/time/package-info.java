/** Dates, times and timers. */
package axp.executive.rtl.lib.time;
