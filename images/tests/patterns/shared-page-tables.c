/* Resident system sections in a vast region, with and without the optional arguments. */
#include "pattern.h"

#define SIZE (8L << 20)

int main(void)
{
    $DESCRIPTOR64(plain, "ANYWHERE");
    $DESCRIPTOR64(hinted, "NEARBY");
    unsigned __int64 region, length, reserved;
    char *base, *first, *second;
    int flags = SEC$M_SYSGBL | SEC$M_EXPREG;

    SUCCEEDS(sys$create_region_64(64L << 30, 0, VA$M_SHARED_PTS, &region, &base, &length));
    SUCCEEDS(sys$crmpsc_gdzro_64(&plain, 0, 0, SIZE, &region, 0, 0, flags, &first, &length));
    EXPECT(SIZE, length);
    SUCCEEDS(sys$crmpsc_gdzro_64(&hinted, 0, 0, SIZE, &region, 0, 0, flags | SEC$M_RAD_HINT, &second, &length, 0, 0,
                                 &reserved, 1));
    EXPECT(base, first);
    EXPECT(base + SIZE, second);
    first[SIZE - 1] = 1;
    EXPECT(0, second[SIZE - 1]);
}
