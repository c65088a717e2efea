#include "check.h"
#include <fcntl.h>
#include <sys/mman.h>

enum { PAGE = 8192, RW = PROT_READ | PROT_WRITE, ANONYMOUS = MAP_PRIVATE | MAP_ANONYMOUS };

static void anonymous(void) {
    char *p = mmap(0, 4 * PAGE, RW, ANONYMOUS, -1, 0);
    p[0] = 1, p[PAGE] = 2, p[3 * PAGE] = 4;
    CHECK(!madvise(p, PAGE, MADV_DONTNEED) && p[0] == 0 && p[PAGE] == 2);
    FAILS(mremap(p, 2 * PAGE, 3 * PAGE, 0), ENOMEM);
    char *moved = mremap(p, 2 * PAGE, 9 * PAGE, MREMAP_MAYMOVE);
    CHECK(moved != p && moved[PAGE] == 2 && moved[3 * PAGE] == 0 && ++moved[8 * PAGE] == 1 && p[3 * PAGE] == 4);
    FAILS(mprotect(p, PAGE, PROT_READ), ENOMEM);
    CHECK(mremap(moved, 9 * PAGE, PAGE, 0) == moved && mremap(moved, PAGE, 2 * PAGE, 0) == moved && !moved[PAGE]);
    CHECK(!mlock(moved, PAGE) && !munlock(moved, PAGE));
    FAILS(mmap(moved, PAGE, RW, ANONYMOUS | MAP_FIXED_NOREPLACE, -1, 0), EEXIST);
    FAILS(mmap(0, -1UL, RW, ANONYMOUS, -1, 0), ENOMEM);
    FAILS(mmap(0, 0, RW, ANONYMOUS, -1, 0), EINVAL);
    FAILS(munmap(p + 1, PAGE), EINVAL);
}

static void files(void) {
    char byte;
    int fd = open("mapped", O_RDWR | O_CREAT, 0600);
    CHECK(!ftruncate(fd, 2 * PAGE) && pwrite(fd, "a", 1, PAGE) == 1);
    char *shared = mmap(0, PAGE, RW, MAP_SHARED, fd, PAGE);
    char *again = mmap(0, 2 * PAGE, PROT_READ, MAP_SHARED, fd, 0);
    char *copy = mmap(0, PAGE, RW, MAP_PRIVATE, fd, PAGE);
    CHECK(copy[0]++ == 'a' && shared[0] == 'a');
    shared[1] = 's';
    CHECK(again[PAGE + 1] == 's' && pread(fd, &byte, 1, PAGE + 1) == 1 && byte == 's');
    CHECK(pwrite(fd, "w", 1, PAGE + 2) == 1 && shared[2] == 'w' && !close(fd));
    shared[3] = 'm';
    CHECK(!msync(shared, PAGE, MS_SYNC) && !munmap(shared, PAGE));
    fd = open("mapped", O_RDONLY);
    CHECK(pread(fd, &byte, 1, PAGE + 3) == 1 && byte == 'm');
    FAILS(mmap(0, PAGE, RW, MAP_SHARED, fd, 0), EACCES);
}

static void heap(void) {
    char *block = 0;
    for (long size = 1 << 16; size <= 1 << 24; size *= 2) {
        block = realloc(block, size);
        CHECK(size == 1 << 16 || block[size / 2 - 1] == 7);
        block[size - 1] = 7;
    }
    FAILS(sbrk(1L << 45), ENOMEM);
}

static void code(void) {
    unsigned *text = mmap(0, PAGE, RW, ANONYMOUS, -1, 0);
    text[0] = 0x201F002A; /* lda $0, 42 */
    text[1] = 0x6BFA8001; /* ret */
    CHECK(!mprotect(text, PAGE, PROT_READ | PROT_EXEC));
    __asm__ volatile("imb");
    CHECK(((int (*)(void)) text)() == 42);
}

int main(void) {
    anonymous();
    files();
    heap();
    code();
    return failed;
}
