/* The four memory services, called as a program written for OpenVMS calls them. */
#define __NEW_STARLET 1
#include <builtins.h>
#include <cbodef.h>
#include <chfdef.h>
#include <descrip.h>
#include <far_pointers.h>
#include <fltdef.h>
#include <gen64def.h>
#include <psldef.h>
#include <secdef.h>
#include <seciddef.h>
#include <ssdef.h>
#include <starlet.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <stsdef.h>
#include <vadef.h>

#pragma __required_pointer_size __long

#define EXPECT(wanted, call) \
    do { \
        int status = (call); \
        if (status != (wanted)) { \
            printf("line %d: %d is not %s\n", __LINE__, status, #wanted); \
            exit(EXIT_FAILURE); \
        } \
    } while (0)

/* Makes a call that cannot be executed return -1. */
static int return_failure(struct chf$signal_array *signal, struct chf$mech_array *mechanism)
{
    struct chf64$signal_array *wide = mechanism->chf$ph_mch_sig64_addr;
    __int64 *pc = &wide->chf64$q_sig_name + wide->chf64$l_sig_args - 2;
    EXPECT(SS$_ACCVIO, signal->chf$is_sig_name);
    *pc = mechanism->chf$ih_mch_savr26;
    mechanism->chf$ih_mch_savr0 = -1;
    return SS$_CONTINUE;
}

static int call(VOID_PQ code)
{
    return ((int (*)(void)) code)();
}

int main(void)
{
    $DESCRIPTOR(name, "INVENTORY");
    $DESCRIPTOR64(name_64, "INVENTORY");
    static const unsigned int return_42[] = {0x201F002A, 0x6BFA8001};
    GENERIC_64 region, handle;
    SECID ident;
    VOID_PQ writer, reader, va;
    unsigned __int64 length;

    region.gen64$q_quadword = VA$C_P2;
    ident.secid$l_match = SEC$K_MATLEQ;
    ident.secid$l_version = 1 << SECID$V_MAJOR_ID | 2;

    EXPECT(SS$_INSFARG, sys$crmpsc_gpfile_64(&name, &ident, 0, 16384, &region, 0, PSL$C_USER, SEC$M_EXPREG, &writer));
    EXPECT(SS$_NOPRMGBL,
           sys$crmpsc_gpfile_64(&name, &ident, 0, 16384, &region, 0, 0, SEC$M_EXPREG | SEC$M_PERM, &writer, &length));
    EXPECT(1, writer == (VOID_PQ) -1);
    EXPECT(SS$_CREATED, SYS$CRMPSC_GPFILE_64(&name, &ident, 0xFF00, 16384, &region, 0, PSL$C_USER,
                                             SEC$M_EXPREG | SEC$M_GBL | SEC$M_WRT, &writer, &length));
    EXPECT(16384, length);
    memcpy((CHAR_PQ) writer + 8192, return_42, sizeof return_42);
    __PAL_IMB();

    EXPECT(SS$_VA_IN_USE,
           sys$crmpsc_gpfile_64(&name, &ident, 0, 16384, &region, 0, 0, SEC$M_NO_OVERMAP, &va, &length, writer, 8192));
    ident.secid$v_minor_id = 3;
    EXPECT(SS$_NOSUCHSEC, sys$mgblsc_64(&name, &ident, &region, 0, 0, PSL$C_USER, SEC$M_EXPREG, &reader, &length));
    ident.secid$v_minor_id = 1;
    EXPECT(SS$_NORMAL, sys$mgblsc_64(&name_64, &ident, &region, 8192, 0, PSL$C_USER, SEC$M_EXPREG, &reader, &length));
    EXPECT(8192, length);

    EXPECT(SS$_NORMAL, sys$setexv(0, return_failure, PSL$C_USER, 0));
    EXPECT(42, call(reader));
    EXPECT(SS$_NORMAL, sys$setflt_64(reader, 1, PSL$C_USER, FLT$M_NO_EXECUTE, &va, &length));
    EXPECT(-1, call(reader));
    EXPECT(SS$_NORMAL, sys$setflt_64(reader, 1, PSL$C_USER, FLT$M_EXECUTABLE, &va, &length));
    EXPECT(42, call(reader));

    EXPECT(SS$_PAGNOTWRITE, sys$create_bufobj_64(reader, 1, PSL$C_USER, 0, &va, &length, &handle));
    EXPECT(SS$_NOPRIV, sys$create_bufobj_64(writer, 1, PSL$C_USER, CBO$M_RETSVA, &va, &length, &handle));
    EXPECT(SS$_NORMAL, sys$create_bufobj_64(writer, 8193, PSL$C_USER, CBO$M_SVA_32, &va, &length, &handle));
    EXPECT(SS$_VA_IN_USE, sys$deltva_64(&region, writer, 16384, PSL$C_USER, &va, &length));
    EXPECT(SS$_NORMAL, sys$delete_bufobj(&handle));
    EXPECT(1, $VMS_STATUS_SUCCESS(sys$deltva_64(&region, writer, 16384, PSL$C_USER, &va, &length)));

    /* The heap and the services share P2 without getting in each other's way. */
    for (int i = 0; i < 1000; i++)
        EXPECT(1, memset(malloc(10000), 0xFF, 10000) != NULL);
    EXPECT(42, call(reader));

    puts("done");
    return EXIT_SUCCESS;
}
