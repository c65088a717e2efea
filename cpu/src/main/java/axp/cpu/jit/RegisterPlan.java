package axp.cpu.jit;

import axp.cpu.isa.Format;
import axp.cpu.isa.Instruction;
import axp.cpu.isa.Register;
import java.util.BitSet;
import java.util.List;

/**
 * Decides which registers each node finds in JVM locals. A register is loaded where it is first needed, so a short
 * path through a large region loads little; but what a loop reads is loaded before the loop.
 */
final class RegisterPlan {
    /** The host has few registers, so holding more through a loop only moves values to its stack. */
    private static final int MOST_HELD_THROUGH_LOOP = 12;

    private final List<Node> nodes;
    private final long[] readFirst;
    private final long[] written;

    private RegisterPlan(Region region) {
        nodes = region.nodes();
        readFirst = new long[nodes.size()];
        written = new long[nodes.size()];
        for (Node node : nodes) {
            for (int i = 0; i < node.size; i++) {
                Instruction instruction = node.block.instruction(i);
                readFirst[node.index] |= readsOf(instruction) & ~written[node.index];
                written[node.index] |= bit(instruction.c());
            }
        }
    }

    /** Sets {@link Node#loaded} throughout the region. */
    static void apply(Region region) {
        new RegisterPlan(region).assign();
    }

    static long bit(int register) {
        return Register.isZero(register) || register == Register.SINK ? 0 : 1L << register;
    }

    private static long readsOf(Instruction instruction) {
        if (instruction.isHint()) {
            return 0;
        }
        Format format = instruction.opcode().format();
        boolean keepsResult = format == Format.CONDITIONAL_MOVE || format == Format.FLOAT_CONDITIONAL_MOVE;
        return bit(instruction.a()) | bit(instruction.b()) | (keepsResult ? bit(instruction.c()) : 0);
    }

    private void assign() {
        BitSet everywhere = new BitSet();
        everywhere.set(0, nodes.size());
        long[] live = liveWithin(everywhere);
        nodes.get(0).loaded = 0;
        for (Node node : nodes) {
            node.loaded &= live[node.index];
            if (node.isLoopHeader) {
                BitSet loop = loopOf(node);
                node.loaded = mostRead(liveWithin(loop)[node.index], loop);
            }
            for (Node successor : node.successors()) {
                if (successor.index > node.index) {
                    successor.loaded &= node.loaded | readFirst[node.index] | written[node.index];
                }
            }
        }
    }

    /** For each node of a set, the registers that some path within the set reads before it writes them. */
    private long[] liveWithin(BitSet members) {
        long[] live = new long[nodes.size()];
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int i = members.length() - 1; i >= 0; i = members.previousSetBit(i - 1)) {
                long after = 0;
                for (Node successor : nodes.get(i).successors()) {
                    after |= live[successor.index];
                }
                long before = readFirst[i] | (after & ~written[i]);
                changed |= before != live[i];
                live[i] = before;
            }
        }
        return live;
    }

    /** The nodes from the header on that can reach it again. */
    private BitSet loopOf(Node header) {
        BitSet loop = new BitSet();
        loop.set(header.index);
        for (int size = 0; size != loop.cardinality(); ) {
            size = loop.cardinality();
            for (int i = nodes.size() - 1; i > header.index; i--) {
                for (Node successor : nodes.get(i).successors()) {
                    if (loop.get(successor.index)) {
                        loop.set(i);
                    }
                }
            }
        }
        return loop;
    }

    private long mostRead(long candidates, BitSet loop) {
        int[] reads = new int[Long.SIZE];
        for (int i = loop.nextSetBit(0); i >= 0; i = loop.nextSetBit(i + 1)) {
            for (long rest = readFirst[i]; rest != 0; rest &= rest - 1) {
                reads[Long.numberOfTrailingZeros(rest)]++;
            }
        }
        long kept = candidates;
        while (Long.bitCount(kept) > MOST_HELD_THROUGH_LOOP) {
            int least = Long.numberOfTrailingZeros(kept);
            for (long rest = kept; rest != 0; rest &= rest - 1) {
                int register = Long.numberOfTrailingZeros(rest);
                least = reads[register] < reads[least] ? register : least;
            }
            kept &= ~(1L << least);
        }
        return kept;
    }
}
