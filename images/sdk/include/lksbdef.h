/* The lock status block of $ENQ. */
#pragma once

#define LKSB$K_LENGTH 24
#define LKSB$C_LENGTH 24

typedef struct _lksb {
    unsigned short lksb$w_status;
    unsigned short lksb$w_reserved;
    unsigned int lksb$l_lkid;
    unsigned char lksb$b_valblk[16];
} LKSB;
