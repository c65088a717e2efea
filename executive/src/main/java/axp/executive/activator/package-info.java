/** Image activation: from a file to an address space with a thread that is ready to run. */
package axp.executive.activator;
