/* Two peers make the same call for a buffer in P0, and one later uses its old address again. */
#include "pattern.h"

#define SIZE 65536

static unsigned __int64 p0 = VA$C_P0;

static int attach(char **buffer, void *old_address)
{
    $DESCRIPTOR(name, "PIPE_MBA7.1");
    unsigned int ident[2] = {SEC$K_MATALL, 1 << 24 | 1};
    unsigned __int64 length;
    int flags = SEC$M_DZRO | SEC$M_GBL | SEC$M_PAGFIL | SEC$M_WRT | (old_address ? 0 : SEC$M_EXPREG);
    int status = sys$crmpsc_gpfile_64(&name, ident, 0xFF00, SIZE, &p0, 0, 0, flags, buffer, &length, old_address, 0);
    SUCCEEDS(status);
    EXPECT(SIZE, length);
    EXPECT(0, (long) *buffer >> 31);
    return status;
}

int main(int, char **argv)
{
    char *buffer, *again;
    unsigned __int64 length;

    if (attach(&buffer, 0) == SS$_NORMAL) {
        strcpy(buffer + SIZE - 5, buffer);
        wake_parent();
        return 0;
    }
    strcpy(buffer, "ping");
    run_peer(argv[0]);
    EXPECT(0, strcmp(buffer + SIZE - 5, "ping"));
    SUCCEEDS(sys$deltva_64(&p0, buffer, SIZE, 0, &again, &length));
    attach(&again, buffer);
    EXPECT(buffer, again);
}
