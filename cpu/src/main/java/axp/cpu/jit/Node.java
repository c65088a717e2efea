package axp.cpu.jit;

import axp.cpu.interpreter.Block;
import axp.cpu.isa.Instruction;
import java.util.List;

/** A run of instructions in a region: the start of a block, as reached through one chain of calls. */
final class Node {
    /** The return addresses of the calls that a region has followed, innermost first. */
    record Calls(long returnAddress, Calls outer, int depth) {}

    final Block block;
    final Calls calls;
    /** How many of the block's instructions belong to this node. */
    int size;

    /** Where a jump is expected to go. */
    long expectedTarget;
    /** The successor by a branch or an expected jump; null if that leaves the region. */
    Node taken;
    /** The successor in sequence; null if that leaves the region. */
    Node next;

    /** The position in the region's order. An edge to the same or a lower one closes a loop. */
    int index = -1;

    boolean isLoopHeader;
    /** The registers, as a bit mask, that are in JVM locals when control arrives. */
    long loaded = -1;

    Node(Block block, Calls calls, int size) {
        this.block = block;
        this.calls = calls;
        this.size = size;
    }

    Instruction last() {
        return block.instruction(size - 1);
    }

    /** The address after the last instruction. */
    long end() {
        return block.addressOf(size);
    }

    List<Node> successors() {
        if (taken == null || next == null) {
            return taken != null ? List.of(taken) : next != null ? List.of(next) : List.of();
        }
        return List.of(taken, next);
    }
}
