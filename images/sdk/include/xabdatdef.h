/* The attribute block for a file's dates. */
#pragma once

#include <xabdef.h>

#define XAB$C_DAT    18
#define XAB$C_DATLEN 56
#define XAB$K_DATLEN 56

typedef struct XABDAT {
    __XAB_HEAD;
    unsigned short xab$w_rvn;
    __xab_time xab$q_rdt, xab$q_cdt, xab$q_edt, xab$q_bdt; /* revised, created, expires, backed up */
    void *xab$l_nxt;
} XABDATDEF;

static const struct XABDAT cc$rms_xabdat = {.xab$b_cod = XAB$C_DAT, .xab$b_bln = XAB$C_DATLEN};
