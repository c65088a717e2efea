/** The services that create, control and end processes and images. */
package axp.executive.services.process;
