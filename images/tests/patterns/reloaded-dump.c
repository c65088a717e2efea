/* Lays private copies of part of a file over pages that the program already has. */
#include "pattern.h"

int main(void)
{
    struct range data, mapped;

    write_numbered_blocks("state.dump", 2 * BLOCK + 3 * PAGE);
    SUCCEEDS(sys$expreg(2 * PAGE / BLOCK, &data, 0, 0));
    char *bytes = memset(start_of(data), -1, 2 * PAGE);
    int channel = channel_to("state.dump", FAB$M_GET, 0);
    SUCCEEDS(sys$crmpsc(&data, &mapped, 0, SEC$M_CRF | SEC$M_WRT, 0, 0, 0, channel, 0, 3, 0, 0));
    EXPECT(data.first, mapped.first);
    EXPECT(data.last, mapped.last);
    for (int i = 0; i < 2 * PAGE; i++)
        EXPECT(3 + i / BLOCK, bytes[i]++);
    SUCCEEDS(sys$deltva(&mapped, 0, 0));
    EXPECT(3, byte_in("state.dump", 2 * BLOCK));
}
