/* Special event flag numbers. */
#pragma once

#define EFN$C_ENF 128 /* no event flag */
#define EFN$C_CTX 129
