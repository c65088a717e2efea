/**
 * SYS$CLI, through which the CLI$ routines that are linked into an image have its commands parsed. The definitions are
 * the image's own tables, as SET COMMAND/OBJECT compiled them.
 */
package axp.executive.rtl.cli;
