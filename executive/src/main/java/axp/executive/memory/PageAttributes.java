package axp.executive.memory;

import axp.cpu.memory.AccessMode;
import axp.cpu.memory.Page;
import axp.cpu.memory.Pte;
import axp.executive.limits.Accounts;
import axp.executive.limits.Quota;
import axp.executive.status.Status;
import axp.executive.status.StatusException;
import java.util.function.Predicate;

/**
 * Changes the entries of pages that exist: their protection, their fault bits and their locks. Each operation goes from
 * low addresses to high, and throws {@link PartialFailure} at the first page that it cannot change.
 */
public final class PageAttributes {
    /** The two locks keep a page in memory alike, but are counted against different limits. */
    public enum Lock {
        MEMORY(SoftwarePte.LOCKED_IN_MEMORY, Status.LCKPAGFUL),
        WORKING_SET(SoftwarePte.LOCKED_IN_WORKING_SET, Status.LKWSETFUL);

        private final long bit;
        private final Status whenFull;

        Lock(long bit, Status whenFull) {
            this.bit = bit;
            this.whenFull = whenFull;
        }

        public boolean isSetIn(long pte) {
            return (pte & bit) != 0;
        }
    }

    private interface Change {
        /** Returns the page's new entry. */
        long apply(long address, long pte);
    }

    private final AddressSpace space;
    private final Frames frames;
    private final Accounts<Quota> quotas;

    PageAttributes(AddressSpace space, Frames frames, Accounts<Quota> quotas) {
        this.space = space;
        this.frames = frames;
        this.quotas = quotas;
    }

    public void setExecutable(Range range, AccessMode mode, boolean executable) {
        change(range, mode, (address, pte) -> executable ? pte & ~Pte.FAULT_ON_EXECUTE : pte | Pte.FAULT_ON_EXECUTE);
    }

    /**
     * Returns the former protection of the last page.
     *
     * @param changeable which mappings may be changed; any other gives NOPRIV
     */
    public Protection setProtection(
            Range range, AccessMode mode, Protection protection, Predicate<Mapping> changeable) {
        long last = space.tables().read(range.end() - Page.SIZE);
        change(range, mode, (address, pte) -> {
            Mapping mapping = space.mappingAt(address);
            Status.NOPRIV.failIf(!changeable.test(mapping)
                    || (protection.isWritable() && !mapping.pages().mayWrite()));
            long changed = (pte & ~Pte.PROTECTION) | protection.pteBits();
            if (protection.isWritable() && mapping.backing().isPrivate() && (pte & SoftwarePte.CHARGED) == 0) {
                quotas.charge(Quota.PGFLQUOTA, 1);
                return changed | SoftwarePte.CHARGED;
            }
            return changed;
        });
        return Protection.ofPte(last);
    }

    /** Gives back what an entry that is about to be cleared holds. */
    void releaseHoldings(long pte) {
        if ((pte & SoftwarePte.CHARGED) != 0) {
            quotas.credit(Quota.PGFLQUOTA, 1);
        }
    }

    private void change(Range range, AccessMode mode, Change change) {
        for (long address = range.start(); address != range.end(); address += Page.SIZE) {
            try {
                long pte = space.tables().read(address);
                requireChangeable(address, pte, mode);
                space.tables().write(address, change.apply(address, pte));
            } catch (StatusException refusal) {
                throw new PartialFailure(refusal.status(), range.upTo(address));
            }
        }
    }

    private void requireChangeable(long address, long pte, AccessMode mode) {
        Status.PAGNOTINREG.failIf(!Layout.isPrivate(new Range(address, Page.SIZE)));
        if (space.mappingAt(address) == null) {
            throw (space.regions().isInUsedPart(address) ? Status.NOSUCHPAG : Status.LENVIO).failure();
        }
        Status.PAGOWNVIO.failIf(SoftwarePte.outranks(pte, mode));
    }
}
