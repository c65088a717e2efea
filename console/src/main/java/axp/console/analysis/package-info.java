/** What {@code axp analyze} says of an image: its header, its sections, and which of its imports axp has. */
package axp.console.analysis;
