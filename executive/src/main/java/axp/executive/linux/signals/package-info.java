/** Signals: their actions and masks, the frames that handlers see, the waits they break, and the traps behind some. */
package axp.executive.linux.signals;
