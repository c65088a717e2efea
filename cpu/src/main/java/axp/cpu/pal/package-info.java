/**
 * OpenVMS PALcode, in Java. A call that may fault takes its faults before it changes anything, so that it can be run
 * again.
 */
package axp.cpu.pal;
