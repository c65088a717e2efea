/* A region is filled in two ways, and deleted while it holds pages that its owner cannot touch. */
#include "pattern.h"

#include <prtdef.h>

int main(void)
{
    unsigned __int64 region, length;
    unsigned int old_protection;
    char *base, *low, *high, *va;

    SUCCEEDS(sys$create_region_64(10 * PAGE, VA$C_REGION_UCREATE_UOWN, 0, &region, &base, &length));
    SUCCEEDS(sys$cretva_64(&region, base, 5 * PAGE, PSL$C_USER, VA$M_NO_OVERMAP, &low, &length));
    SUCCEEDS(sys$expreg_64(&region, 5 * PAGE, PSL$C_USER, 0, &high, &length));
    EXPECT(low + 5 * PAGE, high);
    memset(base, 1, 10 * PAGE);
    SUCCEEDS(sys$setprt_64(high, 5 * PAGE, PSL$C_USER, PRT$C_EW, &va, &length, &old_protection));
    EXPECT(PRT$C_UW, old_protection);
    SUCCEEDS(sys$deltva_64(&region, low, 5 * PAGE, PSL$C_USER, &va, &length));
    EXPECT(SS$_NORMAL, sys$delete_region_64(&region, PSL$C_USER, &va, &length));
    EXPECT(SS$_IVREGID, sys$expreg_64(&region, PAGE, PSL$C_USER, 0, &va, &length));
}
