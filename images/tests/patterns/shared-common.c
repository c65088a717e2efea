/* A producer lays a file section over an array that it already has, and a reader maps it wherever it fits. */
#include "pattern.h"

#define PAGELETS 48

int main(int, char **argv)
{
    $DESCRIPTOR(name, "HISTOGRAMS");
    struct range anywhere = {0, 0}, common, mapped;

    if (sys$mgblsc(&anywhere, &mapped, 0, SEC$M_EXPREG | SEC$M_WRT, &name, 0, 0) == SS$_NORMAL) {
        int *bins = start_of(mapped);
        bins[0] = bins[5000] + (mapped.last + 1 - mapped.first) / BLOCK;
        SUCCEEDS(sys$deltva(&mapped, 0, 0));
        wake_parent();
        return 0;
    }
    SUCCEEDS(sys$expreg(PAGELETS, &common, 0, 0));
    int channel = channel_to("histograms.dat", FAB$M_GET | FAB$M_PUT, PAGELETS);
    EXPECT(SS$_CREATED,
           sys$crmpsc(&common, &mapped, 0, SEC$M_GBL | SEC$M_WRT | SEC$M_DZRO, &name, 0, 0, channel, PAGELETS, 0, 0, 0));
    int *bins = start_of(common);
    bins[5000] = 1000;
    run_peer(argv[0]);
    EXPECT(1000 + PAGELETS, bins[0]);
}
