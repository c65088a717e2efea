package axp.cpu.jit;

import axp.cpu.interpreter.Block;

/** What the translator knows about a block that control has come to. */
final class EntryPoint {
    /** How often it has been reached from outside any region. */
    int visits;

    /** How many visits it must wait beyond the threshold. */
    int penalty;
    /** How many regions hold it. */
    int copies;
    /** The region that begins with it, or null. */
    Translation translation;

    private EntryPoint() {}

    static EntryPoint of(Block block) {
        if (block.attachment() == null) {
            block.attach(new EntryPoint());
        }
        return (EntryPoint) block.attachment();
    }
}
