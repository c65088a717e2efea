/**
 * The translator. {@link axp.cpu.jit.Jit} interprets until a block is hot, {@code RegionBuilder} follows the hot paths
 * from it, and {@code RegionCompiler} turns them into one JVM method for HotSpot to optimise.
 *
 * <p>Translated code never raises a trap. Before anything that can fail it brings the register file up to date, and
 * on failure it returns that instruction's address for the interpreter to run. That is what makes faults precise.
 */
package axp.cpu.jit;
