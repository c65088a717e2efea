/**
 * Tells what a machine does, for {@code --trace} and {@code --stats}. {@link axp.console.trace.Tracer} sees every trap,
 * and describes calls from their declarations. Nothing here changes what a guest does.
 */
package axp.console.trace;
