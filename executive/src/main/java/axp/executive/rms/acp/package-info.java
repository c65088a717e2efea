/** The disk as $ASSIGN and $QIO reach it: the file functions of the ancillary control process, and virtual blocks. */
package axp.executive.rms.acp;
