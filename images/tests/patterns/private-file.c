/* A private file section is given a name and a protection, which mean nothing to it. */
#include "pattern.h"

int main(void)
{
    $DESCRIPTOR(name, "UNUSED");
    struct range anywhere = {0, 0}, mapped, done;
    IOSB iosb;

    write_numbered_blocks("private.dat", PAGE);
    int channel = channel_to("private.dat", FAB$M_GET | FAB$M_PUT, 0);
    SUCCEEDS(sys$crmpsc(&anywhere, &mapped, 0, SEC$M_EXPREG | SEC$M_WRT, &name, 0, 0, channel, 0, 0, 0xFF00, 0));
    ((char *) start_of(mapped))[1000] = 'x';
    SUCCEEDS(sys$updsecw(&mapped, &done, 0, 1, EFN$C_ENF, &iosb, 0, 0));
    EXPECT(SS$_NORMAL, iosb.iosb$w_status);
    EXPECT('x', byte_in("private.dat", 1000));
    SUCCEEDS(sys$deltva(&mapped, &done, 0));
    EXPECT(SS$_NOSUCHSEC, sys$mgblsc(&anywhere, &done, 0, SEC$M_EXPREG, &name, 0, 0));
}
