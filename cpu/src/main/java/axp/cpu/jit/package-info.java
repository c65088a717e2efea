/**
 * The translator. {@link axp.cpu.jit.Jit} interprets until a block is hot, {@code RegionBuilder} follows the hot paths
 * from it, and {@code RegionCompiler} turns them into one JVM method for HotSpot to optimise.
 *
 * <p>The only trap that translated code raises is CHMK's. When an instruction fails, the region goes back to its last
 * checkpoint, and the interpreter runs from there to the fault. That is what makes faults precise.
 */
package axp.cpu.jit;
