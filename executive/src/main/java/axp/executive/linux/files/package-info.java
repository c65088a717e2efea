/**
 * Descriptors and the calls on files. Every path goes through the machine's confined file system, except for a few
 * names in /dev and /proc that are made here.
 */
package axp.executive.linux.files;
