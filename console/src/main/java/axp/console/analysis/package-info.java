/** What {@code axp analyze} says of an image. */
package axp.console.analysis;
