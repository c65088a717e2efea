/*
 * A service learns from R25 how many arguments it was given, and GCC does not set R25. So each service has an entry
 * point for every count, and a macro picks one: sys$wake(0, 0) becomes sys$wake__2(0, 0).
 *
 * The entry points have no prototypes. Any integer or pointer may be passed, 32-bit values arrive sign-extended, and a
 * program's own declaration of a service merely declares one of them again.
 */
#pragma once

#if defined __cplusplus || (__GNUC__ >= 13 && __STDC_VERSION__ > 201710L)
#define __unknown_params ...
#else
#define __unknown_params
#endif

#ifdef __cplusplus
#define __AXP_EXTERN extern "C"
#else
#define __AXP_EXTERN extern
#endif

#define __AXP_DECLARE(name) \
    __AXP_EXTERN int (name)(__unknown_params), name##__0(__unknown_params),                \
        __AXP_FOUR(name, 1, 2, 3, 4), __AXP_FOUR(name, 5, 6, 7, 8),                      \
        __AXP_FOUR(name, 9, 10, 11, 12), __AXP_FOUR(name, 13, 14, 15, 16),               \
        __AXP_FOUR(name, 17, 18, 19, 20), __AXP_FOUR(name, 21, 22, 23, 24),              \
        __AXP_FOUR(name, 25, 26, 27, 28), __AXP_FOUR(name, 29, 30, 31, 32)
#define __AXP_FOUR(name, a, b, c, d) \
    name##__##a(__unknown_params), name##__##b(__unknown_params), \
    name##__##c(__unknown_params), name##__##d(__unknown_params)

#define __AXP_COUNTED(name, ...) __AXP_ENTRY(name, __AXP_SUFFIX(__VA_ARGS__))(__VA_ARGS__)
#define __AXP_ENTRY(name, suffix) __AXP_PASTE(name, suffix)
#define __AXP_PASTE(name, suffix) name##suffix

/* Until starlet.h has declared the services, empty parentheses are left alone: they may be what declares one. */
#define __AXP_NO_ARGUMENTS

#define __AXP_SUFFIX(...) \
    __AXP_PICK(__VA_ARGS__ __VA_OPT__(,) __32, __31, __30, __29, __28, __27, __26, __25, __24, __23, __22, __21, \
        __20, __19, __18, __17, __16, __15, __14, __13, __12, __11, __10, __9, __8, __7, __6, __5, __4, __3, __2, \
        __1, __AXP_NO_ARGUMENTS, )
#define __AXP_PICK(...) __AXP_33RD(__VA_ARGS__)
#define __AXP_33RD(a1, a2, a3, a4, a5, a6, a7, a8, a9, a10, a11, a12, a13, a14, a15, a16, a17, a18, a19, a20, \
    a21, a22, a23, a24, a25, a26, a27, a28, a29, a30, a31, a32, suffix, ...) suffix
