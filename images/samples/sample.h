/* All the run-time library that a sample has: its start-up, and printing. No C library is linked. */
#pragma once

#include <ssdef.h>
#include <starlet.h>
#include <stdarg.h>
#include <stsdef.h>

#define PAGE 8192

/* A sample's main returns a condition value. */
int main(void);

void start(void)
{
    sys$exit(main());
}

/* A procedure finds its globals from its own address in R27, which no caller has set for the first one. */
__asm__(".text; .globl _start; _start: br $29, 1f; 1: ldgp $29, 0($29); jmp start");

/* Linux's write call, which axp answers beside the system services. */
static inline void write_output(const char *text, long length)
{
    register long number __asm__("$0") = 4, stream __asm__("$16") = 1;
    register long address __asm__("$17") = (long) text, count __asm__("$18") = length;
    __asm__ volatile("callsys" : "+r"(number) : "r"(stream), "r"(address), "r"(count) : "$19", "memory");
}

static inline char *put_number(char *out, unsigned long number)
{
    /* An Alpha cannot divide, so this multiplies by the reciprocal of ten. */
    unsigned long tens = __builtin_alpha_umulh(number, 0xCCCCCCCCCCCCCCCD) >> 3;
    if (tens != 0)
        out = put_number(out, tens);
    *out = '0' + (number - 10 * tens);
    return out + 1;
}

/* Prints a line. In the format, %s takes a string and %u a number of up to 64 bits. */
static inline void say(const char *format, ...)
{
    char line[200], *out = line;
    va_list values;
    va_start(values, format);
    for (; *format != 0; format++) {
        if (*format != '%')
            *out++ = *format;
        else if (*++format != 's')
            out = put_number(out, va_arg(values, unsigned long));
        else
            for (const char *text = va_arg(values, const char *); *text != 0; text++)
                *out++ = *text;
    }
    va_end(values);
    *out++ = '\n';
    write_output(line, out - line);
}

/* Ends the image, with the status's message, unless it is a success. */
static inline int check(int status)
{
    if (!(status & STS$M_SUCCESS))
        sys$exit(status);
    return status;
}

/* The names of the condition values that the samples expect. */
static inline const char *name_of(int status)
{
#define NAMED(condition) status == condition ? #condition :
    return NAMED(SS$_NORMAL) NAMED(SS$_CREATED) NAMED(SS$_ACCVIO) NAMED(SS$_NOSUCHSEC) NAMED(SS$_PROTVIO)
        NAMED(SS$_VA_IN_USE) "an unexpected status";
#undef NAMED
}
