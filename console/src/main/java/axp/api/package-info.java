/**
 * Runs an Alpha program from Java, as from a JUnit test; begin at {@link axp.api.Guest}. This package is the only one
 * of axp whose interface is kept from version to version.
 */
package axp.api;
