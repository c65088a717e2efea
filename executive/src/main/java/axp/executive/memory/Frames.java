package axp.executive.memory;

import axp.cpu.memory.PhysicalMemory;
import axp.executive.status.Status;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Hands out the frames of physical memory, lowest first so that the host commits no more than is used. When none is
 * free, a clock hand takes one from a page that has not been touched for a whole turn.
 */
public final class Frames {
    /** So many frames always stay pageable, which is enough for any one instruction or service to finish. */
    private static final int LEAST_PAGEABLE = 32;

    private final PhysicalMemory memory;
    private final int total;
    private final BitSet used = new BitSet();
    private Frame[] frames = new Frame[1024];
    private int lowestFree;
    private int inUse;
    private int held;
    private int hand;

    Frames(PhysicalMemory memory) {
        this.memory = memory;
        this.total = (int) memory.frameCount();
    }

    public int total() {
        return total;
    }

    public int inUse() {
        return inUse;
    }

    /** How many frames cannot be paged out. */
    public int held() {
        return held;
    }

    /** How many more frames may be held. */
    public int fluid() {
        return total - held - LEAST_PAGEABLE;
    }

    /** A frame of zeros that stays put. */
    Frame allocateFixed() {
        Status.INSFMEM.failIf(fluid() <= 0);
        return claim(freeNumber());
    }

    /** Takes one particular frame, which must be free, as {@link #allocateFixed()} does. */
    Frame claim(int number) {
        Frame frame = take(number);
        held++;
        memory.zeroFrame(number);
        return frame;
    }

    boolean isFree(int number) {
        return !used.get(number);
    }

    /** A frame of unknown contents for a page that can be paged out. */
    Frame allocateFor(PagedBacking owner, long page) {
        Frame frame = take(freeNumber());
        frame.owner = owner;
        frame.page = page;
        return frame;
    }

    Frame get(long number) {
        Frame frame = number < frames.length ? frames[(int) number] : null;
        // Only kernel-mode code that rewrites its page tables can bring this about.
        Status.BUGCHECK.failIf(frame == null);
        return frame;
    }

    void free(Frame frame) {
        held -= frame.isPageable() ? 0 : 1;
        inUse--;
        frames[frame.number] = null;
        used.clear(frame.number);
        lowestFree = Math.min(lowestFree, frame.number);
    }

    void pin(Frame frame) {
        held += frame.isPageable() ? 1 : 0;
        frame.pins++;
    }

    void unpin(Frame frame) {
        frame.pins--;
        held -= frame.isPageable() ? 1 : 0;
    }

    private Frame take(int number) {
        if (number >= frames.length) {
            frames = Arrays.copyOf(frames, Math.min(total, Math.max(number + 1, 2 * frames.length)));
        }
        inUse++;
        used.set(number);
        frames[number] = new Frame(number);
        return frames[number];
    }

    private int freeNumber() {
        while (inUse == total) {
            advanceHand();
        }
        lowestFree = used.nextClearBit(lowestFree);
        return lowestFree;
    }

    private void advanceHand() {
        Frame frame = frames[hand];
        hand = (hand + 1) % total;
        if (!frame.isPageable()) {
            return;
        }
        frame.owner.withdraw(frame.page);
        if (frame.referenced) {
            frame.referenced = false;
        } else {
            frame.owner.pageOut(frame);
        }
    }
}
