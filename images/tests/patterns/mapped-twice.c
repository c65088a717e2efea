/* A permanent resident section is mapped twice, and outlives its name. */
#include "pattern.h"

int main(void)
{
    $DESCRIPTOR(name, "TWICE");
    unsigned __int64 p2 = VA$C_P2, length, reserved;
    char *first, *second, *va;

    SUCCEEDS(sys$crmpsc_gdzro_64(&name, 0, 0, 2 * PAGE, &p2, 0, PSL$C_USER, SEC$M_PERM | SEC$M_EXPREG | SEC$M_WRT,
                                 &first, &length, 0, 0, &reserved, 0));
    SUCCEEDS(sys$mgblsc_64(&name, 0, &p2, 0, 0, PSL$C_USER, SEC$M_EXPREG | SEC$M_WRT, &second, &length, 0));
    EXPECT(2 * PAGE, length);
    strcpy(first + PAGE, "both");
    SUCCEEDS(sys$dgblsc(0, &name, 0));
    EXPECT(0, strcmp(second + PAGE, "both"));
    EXPECT(SS$_NORMAL, sys$deltva_64(&p2, first, 2 * PAGE, PSL$C_USER, &va, &length));
    EXPECT(SS$_NORMAL, sys$deltva_64(&p2, second, 2 * PAGE, PSL$C_USER, &va, &length));
    EXPECT(SS$_NOSUCHSEC, sys$mgblsc_64(&name, 0, &p2, 0, 0, PSL$C_USER, SEC$M_EXPREG, &va, &length));
}
