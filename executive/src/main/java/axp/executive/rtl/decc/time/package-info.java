/** Clocks, time zones and calendar time. A {@code time_t} is an unsigned longword. */
package axp.executive.rtl.decc.time;
