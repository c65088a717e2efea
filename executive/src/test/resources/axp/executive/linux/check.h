/* Each program here checks itself, names what fails and exits with 1 if anything did. */
#define _GNU_SOURCE
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static int failed;

#define CHECK(condition) \
    ((condition) ? 0 : (failed = 1, fprintf(stderr, "line %d: %s (errno %d)\n", __LINE__, #condition, errno)))
#define FAILS(call, error) CHECK((errno = 0, (long) (call) == -1 && errno == (error)))
