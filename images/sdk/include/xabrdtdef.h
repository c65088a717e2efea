/* The attribute block for a file's revision date, to be set as it is closed. */
#pragma once

#include <xabdef.h>

#define XAB$C_RDT    30
#define XAB$C_RDTLEN 32
#define XAB$K_RDTLEN 32

typedef struct XABRDT {
    __XAB_HEAD;
    unsigned short xab$w_rvn;
    __xab_time xab$q_rdt;
    void *xab$l_nxt;
} XABRDTDEF;

static const struct XABRDT cc$rms_xabrdt = {.xab$b_cod = XAB$C_RDT, .xab$b_bln = XAB$C_RDTLEN};
