/* Maps a section at an address of its own choosing, which must be whole pages. */
#include "pattern.h"

int main(void)
{
    $DESCRIPTOR(name, "PLANT");
    struct range anywhere = {0, 0}, made, mapped;
    struct range late_start = {0x100200, 0x101FFF}, early_end = {0x100000, 0x1001FF}, whole = {0x100000, 0x101FFF};
    int flags = SEC$M_GBL | SEC$M_PAGFIL | SEC$M_EXPREG;

    EXPECT(SS$_CREATED, sys$crmpsc(&anywhere, &made, PSL$C_USER, flags, &name, 0, 0, 0, PAGE / BLOCK, 0, 0, 0));
    *(int *) start_of(made) = 42;
    EXPECT(SS$_INVARG, sys$mgblsc(&late_start, &mapped, PSL$C_USER, SEC$M_WRT, &name, 0, 0));
    EXPECT(SS$_INVARG, sys$mgblsc(&early_end, &mapped, PSL$C_USER, SEC$M_WRT, &name, 0, 0));
    EXPECT(SS$_NORMAL, sys$mgblsc(&whole, &mapped, PSL$C_USER, SEC$M_WRT, &name, 0, 0));
    EXPECT(42, *(int *) start_of(mapped));
}
