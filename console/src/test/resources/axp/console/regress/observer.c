/* Prints all that might differ from one run to the next. */
#define _GNU_SOURCE
#include <fcntl.h>
#include <pthread.h>
#include <stdio.h>
#include <sys/auxv.h>
#include <sys/random.h>
#include <sys/stat.h>
#include <sys/statvfs.h>
#include <time.h>
#include <unistd.h>

static volatile long counter;

static void *race(void *unused)
{
    for (int i = 0; i < 700000; i++)
        counter++;
    return unused;
}

static void show_file(const char *name)
{
    struct stat file;
    stat(name, &file);
    printf("%s %lu %u %ld.%ld %ld\n", name, file.st_dev, file.st_ino, file.st_mtime, file.st_mtim.tv_nsec, file.st_ctime);
}

int main(int, char **argv)
{
    char text[200] = "";
    long random;
    pthread_t rival;
    struct timespec now;
    struct statvfs disk;

    pthread_create(&rival, NULL, race, NULL);
    for (long count; (count = read(0, text, 100)) > 0;)
        printf("read %ld\n", count);
    race(NULL);
    pthread_join(rival, NULL);
    sleep(86400);
    close(creat("made", 0644));
    show_file("made");
    show_file(".");
    show_file(argv[0]);
    statvfs(".", &disk);
    getrandom(&random, sizeof random, 0);
    clock_gettime(CLOCK_REALTIME, &now);
    printf("%ld %lx %lx %d %d %p\n", counter, random, *(long *) getauxval(AT_RANDOM), getpid(), disk.f_bfree, &now);
    printf("%ld.%09ld %lu %s\n", now.tv_sec, now.tv_nsec, __builtin_alpha_rpcc(), getcwd(text, sizeof text));
    readlink("/proc/self/exe", text, sizeof text);
    puts(text);
}
