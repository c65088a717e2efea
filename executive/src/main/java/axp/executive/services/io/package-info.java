/** The services for channels and devices, logical names, time and formatted text. */
package axp.executive.services.io;
