/**
 * Regression runs. {@link axp.console.regress.TestFinder} finds tests, {@link axp.console.regress.Runner} runs a guest
 * on a machine of its own, and {@link axp.console.regress.Regression} judges many at once and reports them in order.
 * What guests print is held in strings of one character for each byte.
 */
package axp.console.regress;
