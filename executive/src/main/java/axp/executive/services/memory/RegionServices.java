package axp.executive.services.memory;

import axp.cpu.memory.AccessMode;
import axp.cpu.memory.Page;
import axp.executive.calls.Address;
import axp.executive.calls.Out;
import axp.executive.calls.Reference.Quadword;
import axp.executive.calls.Service;
import axp.executive.memory.Layout;
import axp.executive.memory.PartialFailure;
import axp.executive.memory.Range;
import axp.executive.memory.Region;
import axp.executive.memory.Regions;
import axp.executive.process.GuestThread;
import axp.executive.status.Status;

/** Reserving ranges of addresses. */
final class RegionServices {
    private static final int DESCEND = 1;
    private static final int P0_SPACE = 2;
    private static final int P1_SPACE = 4;
    private static final int SHARED_PTS = 64;

    private static final int CREATOR_SHIFT = 4;
    private static final int MODE_FIELDS = 0x33;

    private RegionServices() {}

    @Service(name = "CREATE_REGION_64", number = 5, required = 6, summary = "Reserves a region of addresses")
    static Status create(
            GuestThread caller,
            long length64,
            int regionProt,
            int flags,
            @Out Quadword returnRegionId64,
            @Out Quadword returnVa64,
            @Out Quadword returnLength64,
            @Address long startVa64) {
        int spaces = P0_SPACE | P1_SPACE;
        Status.IVREGFLG.failIf((flags & ~(DESCEND | spaces | SHARED_PTS)) != 0 || (flags & spaces) == spaces);
        Region.Traits traits = traitsOf(caller.mode(), regionProt, flags);
        long alignment = traits.sharesTables() ? Layout.TABLE_SPAN : Page.SIZE;
        PageFileSectionServices.requireWholePages(length64);
        Status.VA_NOTPAGALGN.failIf(startVa64 % alignment != 0);
        Status.VASFULL.failIf(length64 < 0 || length64 > Layout.GAP);

        int within = (flags & P0_SPACE) != 0 ? Regions.P0 : (flags & P1_SPACE) != 0 ? Regions.P1 : Regions.P2;
        long length = Layout.roundUp(length64, alignment);
        Regions regions = caller.space().regions();
        Region region = startVa64 == 0
                ? regions.createAnywhere(within, length, alignment, traits)
                : regions.createAt(within, new Range(startVa64, length), traits);
        returnRegionId64.set(region.id());
        returnVa64.set(region.range().start());
        returnLength64.set(length);
        return Status.NORMAL;
    }

    @Service(name = "DELETE_REGION_64", number = 6, summary = "Deletes a region and its pages")
    static Status delete(
            GuestThread caller,
            Quadword regionId64,
            AccessMode acmode,
            @Out Quadword returnVa64,
            @Out Quadword returnLength64) {
        return new RangeOutputs(returnVa64, returnLength64).report(() -> {
            Region region = caller.space().regions().get(regionId64.get());
            Status.IVREGID.failIf(Regions.isPermanent(region));
            Range used = region.used();
            caller.space().unmap(used.isEmpty() ? region.range() : used, acmode);
            if (region.traits().owner().isMorePrivilegedThan(acmode)) {
                throw new PartialFailure(Status.REGOWNVIO, used);
            }
            caller.space().regions().delete(region);
            return used;
        });
    }

    private static Region.Traits traitsOf(AccessMode caller, int protection, int flags) {
        AccessMode owner = AccessMode.of(protection);
        AccessMode creator = AccessMode.of(protection >> CREATOR_SHIFT);
        Status.IVREGPROT.failIf((protection & ~MODE_FIELDS) != 0 || creator.isMorePrivilegedThan(owner));
        return new Region.Traits(
                owner.maximize(caller), creator.maximize(caller), (flags & DESCEND) != 0, (flags & SHARED_PTS) != 0);
    }
}
