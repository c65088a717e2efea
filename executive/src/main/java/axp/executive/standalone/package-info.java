/** A machine with no executive, whose guest is its own kernel: a loader, an interval timer and console services. */
package axp.executive.standalone;
