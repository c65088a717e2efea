#include "check.h"
#include <pthread.h>
#include <semaphore.h>
#include <signal.h>
#include <time.h>

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER, robust;
static pthread_barrier_t barrier;
static __thread long own;
static long total;
static int ends[2], cleaned;

static void *add(void *step) {
    own = (long) step;
    pthread_barrier_wait(&barrier);
    for (int i = 0; i < 20000; i++) {
        pthread_mutex_lock(&lock);
        total += own;
        pthread_mutex_unlock(&lock);
    }
    return step;
}

static void clean(void *unused) { cleaned = 1; }
static void *abandon(void *unused) { return (void *) (long) pthread_mutex_lock(&robust); }
static void *flood(void *size) { return (void *) write(ends[1], calloc(1, (long) size), (long) size); }

static void *linger(void *unused) {
    pthread_cleanup_push(clean, 0);
    pause();
    pthread_cleanup_pop(0);
    return 0;
}

static pthread_t start(void *body(void *), long argument) {
    pthread_t thread;
    CHECK(!pthread_create(&thread, 0, body, (void *) argument));
    return thread;
}

static long join(pthread_t thread) {
    void *result;
    CHECK(!pthread_join(thread, &result));
    return (long) result;
}

int main(void) {
    pthread_barrier_init(&barrier, 0, 3);
    pthread_t adders[] = {start(add, 1), start(add, 2), start(add, 3)};
    CHECK(join(adders[0]) + join(adders[1]) + join(adders[2]) == 6 && total == 120000 && own == 0);

    pthread_t sleeper = start(linger, 0);
    usleep(1000);
    CHECK(!pthread_cancel(sleeper) && join(sleeper) == (long) PTHREAD_CANCELED && cleaned);

    pthread_mutexattr_t kind;
    pthread_mutexattr_init(&kind);
    pthread_mutexattr_setrobust(&kind, PTHREAD_MUTEX_ROBUST);
    CHECK(!pthread_mutex_init(&robust, &kind) && !join(start(abandon, 0)) && pthread_mutex_lock(&robust) == EOWNERDEAD);

    char piece[5000];
    CHECK(!pipe(ends));
    pthread_t writer = start(flood, 200000);
    for (total = 0; total < 200000; total += read(ends[0], piece, sizeof piece)) {
    }
    CHECK(join(writer) == 200000);

    sem_t never;
    struct timespec now;
    pthread_attr_t attributes;
    CHECK(!sem_init(&never, 0, 0) && !clock_gettime(CLOCK_REALTIME, &now) && !pthread_getattr_np(pthread_self(), &attributes));
    FAILS(sem_timedwait(&never, &now), ETIMEDOUT);

    /* The end of the program ends a thread that still waits. */
    start(linger, 0);
    return failed;
}
