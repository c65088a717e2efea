/* Scaling: prints the microseconds that it takes to create, map again and delete one section among so many. */
#include <descrip.h>
#include <psldef.h>
#include <secdef.h>
#include <starlet.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>
#include <vadef.h>

enum { PAGE = 8192, SECTIONS_IN_ALL = 100000 };

static unsigned long long region = VA$C_P2, length;

static void check(int status) {
    if (!(status & 1)) sys$exit(status);
}

static struct dsc$descriptor_s *name_of(int number) {
    static char text[16];
    static $DESCRIPTOR(name, text);
    name.dsc$w_length = sprintf(text, "S%d", number);
    return &name;
}

static void round_of(int count, void **first, void **second) {
    for (int i = 0; i < count; i++)
        check(sys$crmpsc_gpfile_64(name_of(i), 0, 0, PAGE, &region, 0, PSL$C_USER, SEC$M_EXPREG, &first[i], &length));
    for (int i = 0; i < count; i++)
        check(sys$mgblsc_64(name_of(i), 0, &region, 0, 0, PSL$C_USER, SEC$M_EXPREG, &second[i], &length));
    for (int i = 0; i < count; i++) {
        check(sys$dgblsc(0, name_of(i), 0));
        check(sys$deltva_64(&region, first[i], PAGE, PSL$C_USER, &first[i], &length));
        check(sys$deltva_64(&region, second[i], PAGE, PSL$C_USER, &second[i], &length));
    }
}

int main(int argc, char **argv) {
    int count = argc > 1 ? atoi(argv[1]) : 1000;
    void **first = calloc(count, sizeof *first), **second = calloc(count, sizeof *second);
    struct timespec start, end;
    /* The first pass is the warm-up. */
    for (int pass = 0; pass < 2; pass++) {
        clock_gettime(CLOCK_MONOTONIC, &start);
        for (int done = 0; done < SECTIONS_IN_ALL; done += count) round_of(count, first, second);
        clock_gettime(CLOCK_MONOTONIC, &end);
    }
    printf("%.1f\n", ((end.tv_sec - start.tv_sec) * 1e6 + (end.tv_nsec - start.tv_nsec) / 1e3) / SECTIONS_IN_ALL);
    return 0;
}
