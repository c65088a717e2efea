/* Reads a disk block through buffer objects of one pagelet each. */
#include "pattern.h"

#include <iodef.h>
#include <iosadef.h>

static struct range lock_pagelet(unsigned __int64 *handle)
{
    struct range made, locked;
    SUCCEEDS(sys$expreg(1, &made, 0, 0));
    SUCCEEDS(sys$create_bufobj(&made, &locked, 0, 0, handle));
    return locked;
}

int main(void)
{
    unsigned __int64 data_handle, status_handle, fandle;
    struct range data = lock_pagelet(&data_handle), status = lock_pagelet(&status_handle), deleted;
    IOSA *iosa = start_of(status);

    write_numbered_blocks("blocks.dat", 4 * BLOCK);
    int channel = channel_to("blocks.dat", FAB$M_GET, 0);
    SUCCEEDS(sys$io_setup(IO$_READVBLK, &data_handle, &status_handle, 0, 0, &fandle));
    SUCCEEDS(sys$io_performw(fandle, channel, iosa, start_of(data), BLOCK, 3));
    EXPECT(SS$_NORMAL, iosa->iosa$l_status);
    EXPECT(BLOCK, iosa->iosa$q_count_q);
    EXPECT(3, ((char *) start_of(data))[BLOCK - 1]);
    SUCCEEDS(sys$io_cleanup(fandle));
    SUCCEEDS(sys$delete_bufobj(&data_handle));
    SUCCEEDS(sys$delete_bufobj(&status_handle));
    SUCCEEDS(sys$deltva(&data, &deleted, 0));
    SUCCEEDS(sys$deltva(&status, &deleted, 0));
}
