/** Finding, deleting and renaming files, and making directories. */
package axp.executive.rtl.lib.files;
