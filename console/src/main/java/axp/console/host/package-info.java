/** The standard streams of axp's own process, as a guest's. */
package axp.console.host;
