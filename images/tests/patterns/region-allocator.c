/* An allocator grows a region of its own piece by piece, and leaves it for image exit to delete. */
#include "pattern.h"

int main(void)
{
    unsigned __int64 region, length;
    char *next, *piece;

    SUCCEEDS(sys$create_region_64(1L << 32, VA$C_REGION_UCREATE_UOWN, 0, &region, &next, &length, 0));
    for (long pages = 1; pages <= 1024; pages *= 2) {
        SUCCEEDS(sys$expreg_64(&region, pages * PAGE, PSL$C_USER, 0, &piece, &length));
        EXPECT(next, piece);
        EXPECT(pages * PAGE, length);
        EXPECT(0, piece[length - 1]++);
        next += length;
    }
}
