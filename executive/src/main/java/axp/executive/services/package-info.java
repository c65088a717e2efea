/** The system services. {@link axp.executive.services.SystemServices} lists them all; each subpackage has a family. */
package axp.executive.services;
