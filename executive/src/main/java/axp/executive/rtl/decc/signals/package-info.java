/** Signals, the timers and waits that go with them, and non-local jumps. */
package axp.executive.rtl.decc.signals;
