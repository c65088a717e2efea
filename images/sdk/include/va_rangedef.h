/* The address range of the 32-bit memory services: its first and last bytes. */
#pragma once

#define VA_RANGE$K_LENGTH 8
#define VA_RANGE$C_LENGTH 8

/* A pointer does not fit a longword, so these are integers: (char *) (long) range.va_range$ps_start_va. */
typedef struct _va_range {
    int va_range$ps_start_va;
    int va_range$ps_end_va;
} VA_RANGE;
