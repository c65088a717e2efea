/* Flags of $CREMBX. */
#pragma once

#define CMB$M_READONLY  0x1
#define CMB$M_WRITEONLY 0x2

/* The same, as bit numbers. */
#define CMB$V_READONLY  0
#define CMB$V_WRITEONLY 1
