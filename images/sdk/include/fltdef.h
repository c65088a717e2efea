/* Flags of $SETFLT and $SETFLT_64. */
#pragma once

#define FLT$M_NO_EXECUTE   0x1 /* executing the pages faults */
#define FLT$M_EXECUTE_ONLY 0x2
#define FLT$M_EXECUTABLE   0x2 /* they may be executed; this value is not confirmed by an OpenVMS header */
#define FLT$M_PERM         0x4

/* The same, as bit numbers. */
#define FLT$V_NO_EXECUTE   0
#define FLT$V_EXECUTE_ONLY 1
#define FLT$V_EXECUTABLE   1
#define FLT$V_PERM         2
