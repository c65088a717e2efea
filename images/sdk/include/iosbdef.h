/* The I/O status block, in which an asynchronous service leaves its result. */
#pragma once

#define IOSB$K_LENGTH 8
#define IOSB$C_LENGTH 8

typedef struct __attribute__((aligned(4))) _iosb {
    __extension__ union {
        struct {
            unsigned short iosb$w_status;
            unsigned short iosb$w_bcnt;
            union {
                unsigned int iosb$l_dev_depend;
                unsigned int iosb$l_pid;
            };
        };
        struct __attribute__((packed)) {
            unsigned short : 16;
            unsigned int iosb$l_bcnt;
            unsigned short iosb$w_dev_depend_high;
        };
        unsigned int iosb$l_getxxi_status;
        unsigned int iosb$l_reg_status;
    };
} IOSB;
