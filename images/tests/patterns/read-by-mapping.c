/* Reads a file whose last block is not full by mapping it, and then finds that the mapping cannot be written. */
#include "pattern.h"

#define SIZE 20000

int main(void)
{
    struct range anywhere = {0, 0}, mapped;

    write_numbered_blocks("picture.dat", SIZE);
    int channel = channel_to("picture.dat", FAB$M_GET, 0);
    SUCCEEDS(sys$crmpsc(&anywhere, &mapped, 0, SEC$M_EXPREG, 0, 0, 0, channel, (SIZE + BLOCK - 1) / BLOCK, 0, 0, 0));
    EXPECT(0, mapped.first >> 30);
    char *bytes = start_of(mapped);
    for (int i = 0; i < SIZE; i++)
        EXPECT(1 + i / BLOCK, bytes[i]);
    EXPECT(SS$_ACCVIO, sys$gettim(bytes));
}
