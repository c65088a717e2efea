/* A narrated tour of $CRMPSC_GPFILE_64, $MGBLSC_64, $CREATE_BUFOBJ_64 and $SETFLT_64. */
#include "sample.h"

#include <builtins.h>
#include <chfdef.h>
#include <descrip.h>
#include <fltdef.h>
#include <psldef.h>
#include <secdef.h>
#include <seciddef.h>
#include <vadef.h>

static $DESCRIPTOR(section, "TOUR");
static const GENERIC_64 p0 = {{VA$C_P0}}, p2 = {{VA$C_P2}};

static long *writable, *read_only;

/* The outputs of calls whose ranges the tour has no use for. */
static void *va;
static unsigned long length;

static SECID version(int match, int major, int minor)
{
    return (SECID) {.secid$l_match = match, .secid$v_major_id = major, .secid$v_minor_id = minor};
}

static const char *yes_or_no(int truth)
{
    return truth ? "yes" : "no";
}

static void create_a_section(void)
{
    SECID ident = version(SEC$K_MATALL, 2, 5);
    say("1. $CRMPSC_GPFILE_64 creates a global section and maps it");
    int status = check(sys$crmpsc_gpfile_64(&section, &ident, 0, 4 * PAGE, &p2, 0, PSL$C_USER, SEC$M_EXPREG,
                                            &writable, &length));
    say("   TOUR, version 2.5: %s, %u bytes in P2 space", name_of(status), length);
    say("   Its pages appear when touched, full of zeros: the first quadword is %u", writable[0]);
}

static void ask_for(const char *wish, SECID ident)
{
    int status = sys$mgblsc_64(&section, &ident, &p2, 0, 0, PSL$C_USER, SEC$M_EXPREG, &va, &length);
    say("   %s: %s", wish, name_of(status));
    if (status == SS$_NORMAL)
        check(sys$deltva_64(&p2, va, length, PSL$C_USER, &va, &length));
}

static void match_versions(void)
{
    say("\n2. $MGBLSC_64 maps it only if its version suits");
    ask_for("Exactly 2.5", version(SEC$K_MATEQU, 2, 5));
    ask_for("Exactly 2.4", version(SEC$K_MATEQU, 2, 4));
    ask_for("2.4 or a later 2.x", version(SEC$K_MATLEQ, 2, 4));
    ask_for("2.6 or a later 2.x", version(SEC$K_MATLEQ, 2, 6));
}

static void map_a_second_view(void)
{
    say("\n3. Two views share the same page frames");
    check(sys$mgblsc_64(&section, 0, &p0, 0, 0, PSL$C_USER, SEC$M_EXPREG, &read_only, &length));
    writable[0] = 21264;
    say("   The view in P2 stores 21264, and a read-only view in P0 loads %u", read_only[0]);
    say("   PROBE asks the page tables. May we write the first view? %s. The second? %s",
        yes_or_no(__PAL_PROBEW(writable, 0, PSL$C_USER)), yes_or_no(__PAL_PROBEW(read_only, 0, PSL$C_USER)));
}

static void pin_a_buffer(void)
{
    GENERIC_64 handle;
    char *buffer;
    say("\n4. $CREATE_BUFOBJ_64 pins pages for I/O");
    check(sys$expreg_64(&p2, 2 * PAGE, PSL$C_USER, 0, &buffer, &length));
    check(sys$create_bufobj_64(buffer + PAGE - 50, 100, PSL$C_USER, 0, &va, &length, &handle));
    say("   100 bytes that straddle two pages make an object of %u bytes", length);
    say("   Deleting the pages: %s", name_of(sys$deltva_64(&p2, buffer, 2 * PAGE, PSL$C_USER, &va, &length)));
    check(sys$delete_bufobj(&handle));
    say("   After $DELETE_BUFOBJ: %s", name_of(sys$deltva_64(&p2, buffer, 2 * PAGE, PSL$C_USER, &va, &length)));
    say("   May we still read them? %s", yes_or_no(__PAL_PROBER(buffer, 0, PSL$C_USER)));
}

static int allow_execution(struct chf$signal_array *signal)
{
    if (signal->chf$is_sig_name != SS$_ACCVIO)
        return SS$_RESIGNAL;
    say("   Calling it raises %s. The handler allows execution, and continues", name_of(signal->chf$is_sig_name));
    check(sys$setflt_64(read_only, PAGE, PSL$C_USER, FLT$M_EXECUTABLE, &va, &length));
    return SS$_CONTINUE;
}

static void generate_code(void)
{
    unsigned int *code = (unsigned int *) writable;
    long (*square)(long) = (long (*)(long)) read_only;
    say("\n5. $SETFLT_64 decides whether pages may be executed");
    code[0] = 0x4E100400; /* MULQ R16, R16, R0 */
    code[1] = 0x6BFA8001; /* RET */
    __PAL_IMB();
    say("   Code written through one view runs through the other: square(12) = %u", square(12));

    check(sys$setflt_64(read_only, PAGE, PSL$C_USER, FLT$M_NO_EXECUTE, &va, &length));
    say("   The page is now marked no-execute. May we still read it? %s",
        yes_or_no(__PAL_PROBER(read_only, 0, PSL$C_USER)));
    check(sys$setexv(0, allow_execution, PSL$C_USER, 0));
    say("   square(13) = %u", square(13));
}

static void leave(void)
{
    say("\n6. A temporary section goes with its last mapping");
    check(sys$deltva_64(&p2, writable, 4 * PAGE, PSL$C_USER, &va, &length));
    ask_for("Mapping it while one view is left", version(SEC$K_MATALL, 0, 0));
    check(sys$deltva_64(&p0, read_only, 4 * PAGE, PSL$C_USER, &va, &length));
    ask_for("And when none is", version(SEC$K_MATALL, 0, 0));
}

int main(void)
{
    create_a_section();
    match_versions();
    map_a_second_view();
    pin_a_buffer();
    generate_code();
    leave();
    return SS$_NORMAL;
}
