/* Flags of $CREATE_BUFOBJ and $CREATE_BUFOBJ_64. */
#pragma once

#define CBO$M_RETSVA    0x1  /* return the address in system space; inner modes only */
#define CBO$M_EXMAXLIM  0x2
#define CBO$M_SVA_32    0x4  /* put the system window in S0/S1, not S2 */
#define CBO$M_NOSVA     0x8
#define CBO$M_SYSBUFOBJ 0x10

/* The same, as bit numbers. */
#define CBO$V_RETSVA    0
#define CBO$V_EXMAXLIM  1
#define CBO$V_SVA_32    2
#define CBO$V_NOSVA     3
#define CBO$V_SYSBUFOBJ 4
