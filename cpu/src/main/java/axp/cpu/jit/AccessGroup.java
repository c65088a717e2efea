package axp.cpu.jit;

import axp.cpu.isa.Format;
import axp.cpu.isa.Instruction;
import axp.cpu.isa.Register;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Accesses in one node that lie at known, small distances from each other, and so share one look at the hit table. */
final class AccessGroup {
    /** A wider group saves more look-ups, but lies across the end of a page more often. */
    private static final long WIDEST = 160;

    /** An access and its offset from a base that the group's members have in common. */
    record Member(AccessGroup group, long offset) {}

    /** The index in the node of the first access, which does the look-up. */
    final int leader;

    long low;
    long high;
    boolean writes;
    /** The local that holds the host address of offset {@link #low}. */
    int hostAddress;

    private AccessGroup(int leader, long offset) {
        this.leader = leader;
        this.low = offset;
        this.high = offset;
    }

    /** For each instruction of the node, its membership; null if it is not a plain load or store. */
    static Member[] find(Node node) {
        // A register's value is known as an offset from a base. Each new base gets a list of its groups.
        List<List<AccessGroup>> bases = new ArrayList<>(Collections.nCopies(Register.COUNT, null));
        long[] offsets = new long[Register.COUNT];
        Member[] members = new Member[node.size];
        for (int i = 0; i < node.size; i++) {
            Instruction instruction = node.block.instruction(i);
            if (bases.get(instruction.b()) == null) {
                bases.set(instruction.b(), new ArrayList<>());
                offsets[instruction.b()] = 0;
            }
            List<AccessGroup> base = bases.get(instruction.b());
            long offset = offsets[instruction.b()] + instruction.immediate();
            Width width = Width.of(instruction);
            if (width != null) {
                boolean rounds = MemoryEmitter.roundsAddress(instruction);
                members[i] = new Member(join(rounds ? new ArrayList<>() : base, i, offset, width), offset);
                members[i].group.writes |= MemoryEmitter.isStore(instruction);
            }
            bases.set(instruction.c(), instruction.opcode().format() == Format.ADDRESS ? base : null);
            offsets[instruction.c()] = offset;
        }
        return members;
    }

    private static AccessGroup join(List<AccessGroup> groups, int index, long offset, Width width) {
        long end = offset + width.bytes;
        AccessGroup chosen = null;
        for (AccessGroup group : groups) {
            if (Math.max(group.high, end) - Math.min(group.low, offset) <= WIDEST) {
                chosen = group;
            }
        }
        if (chosen == null) {
            chosen = new AccessGroup(index, offset);
            groups.add(chosen);
        }
        chosen.low = Math.min(chosen.low, offset);
        chosen.high = Math.max(chosen.high, end);
        return chosen;
    }
}
