/* The few LIB$ routines that the SDK has, each a thin layer over system services. They need glibc. */
#pragma once

#include <descrip.h>
#include <libdef.h>
#include <ssdef.h>
#include <starlet.h>
#include <stdio.h>
#include <stsdef.h>

/* Ends the image with the condition, made fatal. No handler is called, and further arguments are ignored. */
static __inline__ __attribute__((__noreturn__)) void lib$stop(int __condition, ...)
{
    fflush(stdout);
    sys$exit((__condition & ~STS$M_SEVERITY) | STS$K_SEVERE);
    __builtin_trap();
}

/* Prints the condition's message, and ends the image if it is fatal. Handlers and arguments are as for lib$stop. */
static __inline__ int lib$signal(int __condition, ...)
{
    int __vector[2];
    if ($VMS_STATUS_SEVERITY(__condition) == STS$K_SEVERE)
        lib$stop(__condition);
    __vector[0] = 1;
    __vector[1] = __condition;
    fflush(stdout);
    return sys$putmsg(__vector);
}

/* Writes a line to stdout, from a dsc$descriptor or a dsc64$descriptor. */
static __inline__ int lib$put_output(const void *__line)
{
    struct dsc$descriptor __usual;
    struct dsc64$descriptor __wide;
    __asm__("" : "+r"(__line)); /* or GCC warns of the form that it is not */
    __builtin_memcpy(&__usual, __line, sizeof __usual);
    if (__usual.dsc$w_length == 1 && __usual.dsc$b_class >> 8 == -1) {
        __builtin_memcpy(&__wide, __line, sizeof __wide);
        fwrite(__wide.dsc64$pq_pointer, 1, __wide.dsc64$q_length, stdout);
    } else {
        fwrite(__usual.dsc$a_pointer, 1, __usual.dsc$w_length, stdout);
    }
    return putchar('\n') == EOF ? SS$_ABORT : SS$_NORMAL;
}

/* Hibernates for some seconds, or until woken. The number is an IEEE float, whatever further arguments say. */
static __inline__ int lib$wait(const float *__seconds, ...)
{
    long long __delta;
    int __status;
    if (!(*__seconds >= 0 && *__seconds <= 100000))
        return LIB$_INVARG;
    __delta = -1 - (long long) (*__seconds * 1e7);
    __status = sys$schdwk(0, 0, &__delta, 0);
    return $VMS_STATUS_SUCCESS(__status) ? sys$hiber() : __status;
}

#define LIB$PUT_OUTPUT lib$put_output
#define LIB$SIGNAL     lib$signal
#define LIB$STOP       lib$stop
#define LIB$WAIT       lib$wait
