package axp.cpu.pal;

import static axp.cpu.isa.Register.A0;
import static axp.cpu.isa.Register.A1;
import static axp.cpu.isa.Register.R0;
import static axp.cpu.isa.Register.R1;

/** Queues whose links are addresses. Quadword ones must be octaword-aligned; longword ones may lie anywhere. */
final class AbsoluteQueues {
    private final long[] r;
    private final QueueLinks links;

    AbsoluteQueues(long[] registers, QueueLinks links) {
        this.r = registers;
        this.links = links;
    }

    /** The operand of the deferred (/D) forms, which R16 points to. */
    long deferred() {
        if (links.width() == Long.BYTES) {
            IllegalOperand.unlessAligned(r[A0], links.pairSize());
        }
        return links.read(r[A0]);
    }

    /** Inserts the entry at R17. R0 becomes 1 if it is the only one, else 0. */
    void insertAfter(long operand) {
        long predecessor = links.narrow(operand);
        long entry = usable(links.narrow(r[A1]));
        long successor = usable(links.read(usable(predecessor) + links.forward()));
        join(predecessor, entry);
        join(entry, successor);
        r[R0] = successor == predecessor ? 1 : 0;
    }

    /** R1 becomes the entry's address, and R0 -1 if the queue was empty, 0 if it is now, else 1. */
    void remove(long operand) {
        long entry = links.narrow(operand);
        requireAligned(entry);
        long successor = usable(links.read(entry + links.forward()));
        long predecessor = usable(links.read(entry + links.backward()));
        join(predecessor, successor);
        r[R1] = entry;
        r[R0] = predecessor == entry ? -1 : predecessor == successor ? 0 : 1;
    }

    private long usable(long entry) {
        requireAligned(entry);
        links.requireWritable(entry);
        return entry;
    }

    private void requireAligned(long entry) {
        if (links.width() == Long.BYTES) {
            IllegalOperand.unlessAligned(entry, links.pairSize());
        }
    }

    private void join(long first, long second) {
        links.write(first + links.forward(), second);
        links.write(second + links.backward(), first);
    }
}
