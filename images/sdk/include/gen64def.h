/* A quadword, whole or in pieces. Services take region IDs, times and buffer handles in one. */
#pragma once

typedef struct _generic_64 {
    __extension__ union {
        unsigned long long gen64$q_quadword;
        unsigned int gen64$l_longword[2];
        unsigned short gen64$w_word[4];
        unsigned char gen64$b_byte[8];
    };
} GENERIC_64;
