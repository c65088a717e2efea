/* Two windows on one block of a file, and a third after both have gone. */
#include "pattern.h"

static struct range map(int channel, int flags, int wanted)
{
    $DESCRIPTOR(name, "COUNTERS");
    struct range somewhere_in_p0 = {0x200, 0x200}, mapped;
    flags |= SEC$M_GBL | SEC$M_WRT | SEC$M_EXPREG;
    EXPECT(wanted, sys$crmpsc(&somewhere_in_p0, &mapped, PSL$C_USER, flags, &name, 0, 0, channel, 1, 0, 0, 0));
    return mapped;
}

static void check_and_unmap(struct range window)
{
    IOSB iosb;
    for (int i = 0; i < 10; i++)
        EXPECT(i, ((int *) start_of(window))[i]);
    SUCCEEDS(sys$updsecw(&window, 0, PSL$C_USER, 0, EFN$C_ENF, &iosb, 0, 0));
    SUCCEEDS(sys$deltva(&window, 0, PSL$C_USER));
}

int main(void)
{
    int creator = channel_to("counters.dat", FAB$M_GET | FAB$M_PUT, 1);
    struct range first = map(creator, SEC$M_DZRO, SS$_CREATED);
    int sharer = channel_to("counters.dat", FAB$M_GET | FAB$M_PUT, 0);
    struct range second = map(sharer, 0, SS$_NORMAL);

    for (int i = 0; i < 10; i++)
        ((int *) start_of(first))[i] = i;
    check_and_unmap(first);
    check_and_unmap(second);
    check_and_unmap(map(creator, 0, SS$_CREATED));
    SUCCEEDS(sys$dassgn(creator));
    SUCCEEDS(sys$dassgn(sharer));
}
