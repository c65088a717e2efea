/* The attribute block for a file's allocation. */
#pragma once

#include <xabdef.h>

#define XAB$C_ALL    20
#define XAB$C_ALLLEN 40
#define XAB$K_ALLLEN 40
#define XAB$M_HRD    0x1
#define XAB$M_ONC    0x2
#define XAB$M_CBT    0x20
#define XAB$M_CTG    0x80

typedef struct XABALL {
    __XAB_HEAD;
    unsigned char xab$b_aop, xab$b_aln;
    unsigned short xab$w_vol;
    unsigned int xab$l_loc, xab$l_alq;
    unsigned short xab$w_deq;
    unsigned char xab$b_bkz, xab$b_aid;
    unsigned short xab$w_rfi[3];
    void *xab$l_nxt;
} XABALLDEF;

static const struct XABALL cc$rms_xaball = {.xab$b_cod = XAB$C_ALL, .xab$b_bln = XAB$C_ALLLEN};
