/** The syntax of file specifications. Nothing here looks at a disk or a logical name. */
package axp.executive.rms.spec;
