/** Clocks, sleeps and interval timers, all by the machine's clock, so that a deterministic run repeats. */
package axp.executive.linux.time;
