#include "check.h"
#include <fenv.h>
#include <setjmp.h>
#include <signal.h>
#include <sys/mman.h>
#include <sys/select.h>
#include <sys/time.h>
#include <time.h>
#include <ucontext.h>

static volatile int count, zero;
static volatile double one = 1, three = 3, nothing, result;
static siginfo_t last;
static sigjmp_buf escape;
static int ends[2];

static void note(int number, siginfo_t *info, void *context) { last = *info, count++; }
static void leave(int number, siginfo_t *info, void *context) { last = *info, siglongjmp(escape, 1); }
static void feed(int number, siginfo_t *info, void *context) { CHECK(write(ends[1], "x", 1) == 1); }
static void plain(int number) { count++; }
static int descend(volatile char *above) { volatile char room[4000]; return room[0] = 1, descend(room) + *above; }

static void skip(int number, siginfo_t *info, void *context) {
    last = *info;
    ((ucontext_t *) context)->uc_mcontext.sc_pc += 4;
}

static void on(int number, void handler(int, siginfo_t *, void *), int flags) {
    CHECK(!sigaction(number, &(struct sigaction) {.sa_sigaction = handler, .sa_flags = SA_SIGINFO | flags}, 0));
}

static void masks(void) {
    sigset_t set, none, now;
    sigemptyset(&set), sigemptyset(&none), sigaddset(&set, SIGUSR1), sigaddset(&set, SIGRTMIN);
    signal(SIGUSR1, plain);
    CHECK(!raise(SIGUSR1) && count == 1 && !sigprocmask(SIG_BLOCK, &set, 0));
    CHECK(!kill(getpid(), SIGUSR1) && !kill(getpid(), SIGUSR1) && count == 1);
    CHECK(!sigpending(&now) && sigismember(&now, SIGUSR1));
    FAILS(sigsuspend(&none), EINTR);
    CHECK(count == 2 && !sigprocmask(SIG_BLOCK, 0, &now) && sigismember(&now, SIGUSR1) && !raise(SIGUSR1));
    FAILS(pselect(0, 0, 0, 0, 0, &none), EINTR);
    CHECK(!sigqueue(getpid(), SIGRTMIN, (union sigval) {5}) && !sigqueue(getpid(), SIGRTMIN, (union sigval) {6}));
    CHECK(sigwaitinfo(&set, &last) == SIGRTMIN && last.si_int == 5 && sigwaitinfo(&set, &last) && last.si_int == 6);
    FAILS(sigtimedwait(&set, 0, &(struct timespec) {0, 1000}), EAGAIN);
    FAILS(signal(SIGKILL, plain), EINVAL);
}

static void timers(void) {
    struct itimerval soon = {.it_value = {0, 50000}};
    struct timespec left;
    timer_t timer;
    char byte;
    CHECK(!pipe(ends) && alarm(100) == 0 && alarm(0) == 100);
    on(SIGALRM, note, 0);
    setitimer(ITIMER_REAL, &soon, 0);
    FAILS(read(ends[0], &byte, 1), EINTR);
    on(SIGALRM, feed, SA_RESTART);
    setitimer(ITIMER_REAL, &soon, 0);
    CHECK(read(ends[0], &byte, 1) == 1);
    setitimer(ITIMER_REAL, &soon, 0);
    FAILS(nanosleep(&(struct timespec) {10, 0}, &left), EINTR);
    CHECK(left.tv_sec == 9);
    on(SIGALRM, note, 0);
    count = 0;
    CHECK(!timer_create(CLOCK_MONOTONIC, 0, &timer));
    CHECK(!timer_settime(timer, 0, &(struct itimerspec) {{0, 1000000}, {0, 1000000}}, 0));
    while (count < 2) {
    }
    CHECK(!timer_delete(timer) && last.si_code == SI_TIMER && clock() > 0);
}

static void faults(void) {
    static char stack[1 << 16];
    volatile int *page = mmap(0, 8192, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    on(SIGSEGV, skip, 0);
    page[1] = 1;
    __asm__ volatile("" ::: "memory");
    CHECK(last.si_code == SEGV_ACCERR && last.si_addr == page + 1);
    CHECK(!sigaltstack(&(stack_t) {.ss_sp = stack, .ss_size = sizeof stack}, 0));
    on(SIGSEGV, leave, SA_ONSTACK);
    CHECK(sigsetjmp(escape, 1) || (descend(stack), 0));
    on(SIGFPE, leave, 0);
    CHECK(sigsetjmp(escape, 1) ? last.si_code == FPE_INTDIV : (count = 7 / zero, 0));
}

static void floating(void) {
    feclearexcept(FE_ALL_EXCEPT);
    result = one / nothing;
    CHECK(fetestexcept(FE_ALL_EXCEPT) == FE_DIVBYZERO && !feclearexcept(FE_ALL_EXCEPT));
    CHECK(!fesetround(FE_UPWARD) && (result = one / three) > 1.0 / 3 && !fesetround(FE_TONEAREST));
    CHECK(!feraiseexcept(FE_OVERFLOW) && fetestexcept(FE_OVERFLOW) && !feclearexcept(FE_ALL_EXCEPT));
    CHECK(feenableexcept(FE_DIVBYZERO) == 0 && fegetexcept() == FE_DIVBYZERO);
    result = nothing / nothing;
    CHECK(sigsetjmp(escape, 1) ? last.si_code == FPE_FLTDIV : (result = one / nothing, 0));
}

static void coroutine(void) { count = 42; }

static void contexts(void) {
    static char stack[1 << 14];
    ucontext_t caller, callee;
    getcontext(&callee);
    callee.uc_stack = (stack_t) {.ss_sp = stack, .ss_size = sizeof stack};
    callee.uc_link = &caller;
    makecontext(&callee, coroutine, 0);
    CHECK(!swapcontext(&caller, &callee) && count == 42);
}

int main(void) {
    masks();
    timers();
    faults();
    floating();
    contexts();
    return failed;
}
