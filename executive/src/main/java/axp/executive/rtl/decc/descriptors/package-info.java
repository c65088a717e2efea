/**
 * Open files and their descriptors. As on OpenVMS, the buffer belongs to the open file and not to a stream, so that
 * stdio and Unix I/O can be mixed.
 */
package axp.executive.rtl.decc.descriptors;
