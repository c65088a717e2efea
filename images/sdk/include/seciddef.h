/* The version of a global section, and how a mapper matches it. */
#pragma once

#define SECID$M_MINOR_ID 0xFFFFFF
#define SECID$M_MAJOR_ID 0xFF000000
#define SECID$V_MINOR_ID 0
#define SECID$S_MINOR_ID 24
#define SECID$V_MAJOR_ID 24
#define SECID$S_MAJOR_ID 8
#define SECID$K_LENGTH   8
#define SECID$C_LENGTH   8

typedef struct __attribute__((aligned(8))) _secid {
    unsigned int secid$l_match; /* SEC$K_MATALL, SEC$K_MATEQU or SEC$K_MATLEQ */
    __extension__ union {
        unsigned int secid$l_version;
        struct {
            unsigned int secid$v_minor_id : 24;
            unsigned int secid$v_major_id : 8;
        };
    };
} SECID;
