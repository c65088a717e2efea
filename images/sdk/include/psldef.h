/* Access modes and the processor status. */
#pragma once

/* Access modes. */
#define PSL$C_KERNEL 0
#define PSL$C_EXEC   1
#define PSL$C_SUPER  2
#define PSL$C_USER   3

/* Fields of the value of __PAL_RD_PS. */
#define PSL$M_PRVMOD         0x3
#define PSL$M_CURMOD         0x18
#define PSL$M_IPL            0x1F00
#define PSL$V_MAX_PS_REG_BIT 13
#define PSL$V_PRVMOD         0
#define PSL$S_PRVMOD         2
#define PSL$V_CURMOD         3
#define PSL$S_CURMOD         2
#define PSL$V_IPL            8
#define PSL$S_IPL            5
