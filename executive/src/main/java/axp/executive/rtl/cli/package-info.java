/**
 * SYS$CLI, through which the CLI$ routines that are linked into an image have its commands parsed. The definitions are
 * the image's own tables, as SET COMMAND/OBJECT compiled them, or else those of a command definition file.
 */
package axp.executive.rtl.cli;
