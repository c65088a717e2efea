/* Flags of $ASSIGN. */
#pragma once

#define AGN$M_READONLY  0x1
#define AGN$M_WRITEONLY 0x2

/* The same, as bit numbers. */
#define AGN$V_READONLY  0
#define AGN$V_WRITEONLY 1
