/** The routines that stand in for VAX instructions, and the balanced trees that go with its queues. */
package axp.executive.rtl.lib.machine;
