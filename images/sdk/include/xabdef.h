/* What the extended attribute blocks have in common. Each ends with the pointer to the next. */
#pragma once

#define __XAB_HEAD unsigned char xab$b_cod, xab$b_bln, __unused_head[6]

/* A time, which these blocks align only to a longword. */
typedef long long __attribute__((aligned(4))) __xab_time;
