/** The program and its process: start-up, options, exit, identity, limits and shareable images. */
package axp.executive.rtl.decc.program;
