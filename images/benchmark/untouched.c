/* Host memory: maps a page-file section of as many megabytes as its argument says, and touches none of it. */
#include <descrip.h>
#include <gen64def.h>
#include <psldef.h>
#include <secdef.h>
#include <starlet.h>
#include <stdlib.h>
#include <vadef.h>

int main(int argc, char **argv) {
    $DESCRIPTOR(name, "UNTOUCHED");
    unsigned long long region = VA$C_P2, length, bytes = (argc > 1 ? atoll(argv[1]) : 1) << 20;
    void *address;
    int status = sys$crmpsc_gpfile_64(&name, 0, 0, bytes, &region, 0, PSL$C_USER, SEC$M_EXPREG, &address, &length);
    return !(status & 1) || length != bytes;
}
