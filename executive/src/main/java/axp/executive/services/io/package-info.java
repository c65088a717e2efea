/** The services for channels and devices. */
package axp.executive.services.io;
