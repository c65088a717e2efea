package axp.cpu.pal;

import static axp.cpu.isa.Register.A0;
import static axp.cpu.isa.Register.A1;
import static axp.cpu.isa.Register.R0;
import static axp.cpu.isa.Register.R1;

/**
 * Interlocked queues, whose links are distances and so hold wherever the queue is mapped. R16 is the header. Bit 0 of
 * its forward link is the interlock; a call is indivisible here, so it finds that set only if software has set it.
 */
final class RelativeQueues {
    enum End {
        HEAD,
        TAIL
    }

    private static final long INTERLOCKED = -1;

    private final long[] r;
    private final QueueLinks links;

    RelativeQueues(long[] registers, QueueLinks links) {
        this.r = registers;
        this.links = links;
    }

    /** Inserts the entry at R17. R0 becomes 1 if it is the only one, else 0. */
    void insert(End end) {
        long header = r[A0];
        long entry = r[A1];
        IllegalOperand.unlessAligned(entry, links.pairSize());
        IllegalOperand.unless(entry != header && links.fits(entry - header));
        if (isInterlocked(header)) {
            r[R0] = INTERLOCKED;
            return;
        }
        long neighbour = follow(header, end);
        links.requireWritable(entry);
        join(header, entry, end);
        join(entry, neighbour, end);
        r[R0] = neighbour == header ? 1 : 0;
    }

    /** Removes an entry, whose address goes to R1. R0 becomes 0 if there was none, 2 if it was the last, else 1. */
    void remove(End end) {
        long header = r[A0];
        if (isInterlocked(header)) {
            r[R0] = INTERLOCKED;
            return;
        }
        long entry = follow(header, end);
        long neighbour = follow(entry, end);
        join(header, neighbour, end);
        r[R1] = entry;
        r[R0] = entry == header ? 0 : neighbour == header ? 2 : 1;
    }

    private boolean isInterlocked(long header) {
        IllegalOperand.unlessAligned(header, links.pairSize());
        links.requireWritable(header);
        return (links.read(header) & 1) != 0;
    }

    /** The next entry, going inward from the given end, once it is known to be aligned and writable. */
    private long follow(long entry, End end) {
        long next = entry + links.read(entry + inward(end));
        IllegalOperand.unlessAligned(next, links.pairSize());
        links.requireWritable(next);
        return next;
    }

    private void join(long outer, long inner, End end) {
        links.write(outer + inward(end), inner - outer);
        links.write(inner + links.width() - inward(end), outer - inner);
    }

    private int inward(End end) {
        return end == End.HEAD ? links.forward() : links.backward();
    }
}
