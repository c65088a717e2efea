/* The ways in which a C program can reach a service, and the SDK's structures and built-in functions. */
#include <assert.h>
#include <builtins.h>
#include <chfdef.h>
#include <descrip.h>
#include <iledef.h>
#include <iosadef.h>
#include <iosbdef.h>
#include <lib$routines.h>
#include <lksbdef.h>
#include <lnmdef.h>
#include <psldef.h>
#include <ssdef.h>
#include <starlet.h>
#include <stddef.h>
#include <stdio.h>
#include <string.h>
#include <vadef.h>

int sys$setef();
extern int SYS$CLREF(unsigned int efn);

_Static_assert(sizeof(IOSB) == 8 && offsetof(IOSB, iosb$l_bcnt) == 2, "IOSB");
_Static_assert(sizeof(IOSA) == 32 && sizeof(LKSB) == 24 && sizeof(REGSUM) == 40, "status blocks");
_Static_assert(sizeof(struct chf$mech_array) == 360 && offsetof(CHFDEF2, chf$fh_mch_savf0) == 168, "mechanism array");
_Static_assert(sizeof(struct dsc$descriptor_s) == 16 && sizeof(struct dsc32$descriptor_s) == 8, "descriptors");
_Static_assert(sizeof(ILE3) == ILE3$K_LENGTH && sizeof(ILEB_64) == ILEB_64$K_LENGTH, "item lists");

static $DESCRIPTOR(table, "LNM$PROCESS");

static void count_arguments(void)
{
    int (*by_address)() = sys$setef;
    assert(sys$setef() == SS$_INSFARG);
    assert(sys$setef(sys$clref(1) & 1) == SS$_WASCLR);
    assert(SYS$CLREF(1) == SS$_WASSET);
    assert(sys$setef(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21) == SS$_WASCLR);
    assert(by_address(1) == SS$_WASSET);
}

static void assert_translates(const void *name)
{
    char value[8];
    unsigned short length = 0;
    ILE3 items[2];
    memset(items, 0xFF, sizeof items);
    items[0].ile3$w_length = 1;
    items[0].ile3$w_code = LNM$_STRING;
    items[0].ile3$ps_bufaddr = value;
    items[0].ile3$ps_retlen_addr = &length;
    items[1].ile3$w_length = items[1].ile3$w_code = 0;
    assert(sys$trnlnm(NULL, &table, name, NULL, items) == SS$_NORMAL && length == 1 && value[0] == 'v');
}

static void pass_descriptors(void)
{
    $DESCRIPTOR(name, "N");
    $DESCRIPTOR64(wide, "N");
    ILEB_64 items[] = {{1, LNM$_STRING, -1, 1, "v", NULL}, {0}};
    assert(sys$crelnm(NULL, &table, &name, NULL, items) == SS$_NORMAL);
    assert_translates(&wide);

    /* Left alone, these ones would be the markers of the 64-bit form. */
    struct dsc$descriptor_s assigned;
    memset(&assigned, 0xFF, sizeof assigned);
    assigned.dsc$w_length = 1;
    assigned.dsc$b_dtype = DSC$K_DTYPE_T;
    assigned.dsc$b_class = DSC$K_CLASS_S;
    assigned.dsc$a_pointer = "N";
    assert_translates(&assigned);

    int range[2];
    assert(sys$expreg(1, range, PSL$C_USER, 0) == SS$_NORMAL);
    *(char *) (long) range[0] = 'N';
    assert_translates(&(struct dsc32$descriptor_s) {1, DSC$K_DTYPE_T, DSC$K_CLASS_S, range[0]});
}

static void use_builtins(void)
{
    static __align(quadword) int head[2], first[2], second[2];
    void *removed;
    assert(__PAL_INSQTIL(head, first) == 1 && __PAL_INSQHIL(head, second) == 0);
    assert(__PAL_REMQHIL(head, &removed) == 1 && removed == second);
    assert(__PAL_REMQTIL(head, &removed) == 2 && removed == first);
    assert(__PAL_REMQHIL(head, &removed) == 0);
    assert((__PAL_RD_PS() & PSL$M_CURMOD) >> PSL$V_CURMOD == PSL$C_USER);
    assert(__PAL_PROBER("text", 3, PSL$C_USER) && !__PAL_PROBEW("text", 3, PSL$C_USER) && !__PAL_PROBER(0, 0, 0));
    assert(__ATOMIC_INCREMENT_LONG(head) == 0 && __CMP_SWAP_LONG(head, 1, 5) && !__CMP_SWAP_LONG(head, 1, 6));
}

int main(void)
{
    $DESCRIPTOR(done, "done");
    count_arguments();
    pass_descriptors();
    use_builtins();
    lib$put_output(&done);
}
