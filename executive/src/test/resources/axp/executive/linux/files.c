#include "check.h"
#include <dirent.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <sys/file.h>
#include <sys/ioctl.h>
#include <sys/select.h>
#include <sys/stat.h>
#include <sys/statvfs.h>
#include <sys/uio.h>

static char buffer[1 << 20];

static void transfers(void) {
    int fd = open("data", O_RDWR | O_CREAT | O_EXCL, 0666);
    struct iovec parts[] = {{"hello, ", 7}, {"", 0}, {"world", 5}};
    CHECK(writev(fd, parts, 3) == 12 && pwrite(fd, "W", 1, 7) == 1);
    CHECK(pread(fd, buffer, 99, 7) == 5 && !memcmp(buffer, "World", 5));
    CHECK(lseek(fd, 0, SEEK_CUR) == 12 && lseek(dup(fd), -5, SEEK_END) == 7 && read(fd, buffer, 99) == 5);
    FAILS(lseek(fd, -1, SEEK_SET), EINVAL);
    FAILS(write(fd, (void *) 8, 1), EFAULT);
    FAILS(open("data", O_CREAT | O_EXCL, 0666), EEXIST);
    CHECK(write(fd, buffer, sizeof buffer) == sizeof buffer && pread(fd, buffer, sizeof buffer, 1) == sizeof buffer);
    CHECK(!ftruncate(fd, 3) && !fsync(fd) && !fcntl(fd, F_SETFL, O_APPEND) && write(fd, "p", 1) == 1);
    CHECK(pread(fd, buffer, 99, 0) == 4 && !memcmp(buffer, "help", 4));
    CHECK(fcntl(fd, F_DUPFD_CLOEXEC, 40) == 40 && fcntl(40, F_GETFD) == FD_CLOEXEC && !close(40));
    FAILS(close(40), EBADF);
    int other = open("data", O_RDONLY);
    FAILS(write(other, "x", 1), EBADF);
    CHECK(!flock(fd, LOCK_EX));
    FAILS(flock(other, LOCK_SH | LOCK_NB), EWOULDBLOCK);
    CHECK(!flock(fd, LOCK_UN) && !flock(other, LOCK_SH | LOCK_NB));
    FILE *scratch = tmpfile();
    CHECK(scratch && fputs("abc", scratch) >= 0 && !fseek(scratch, 1, SEEK_SET) && fgetc(scratch) == 'b');
}

static void attributes(void) {
    struct stat s;
    struct statx x;
    struct statvfs volume;
    umask(077);
    int fd = open("private", O_WRONLY | O_CREAT, 0666);
    CHECK(write(fd, "12345", 5) == 5 && !fstat(fd, &s) && s.st_mode == (S_IFREG | 0600) && s.st_size == 5);
    CHECK(s.st_uid == getuid() && !rename("private", "moved") && !fchmod(fd, 0640));
    CHECK(!futimens(fd, (struct timespec[]) {{0, UTIME_OMIT}, {1000000000, 5000}}));
    CHECK(!stat("moved", &s) && s.st_mode == (S_IFREG | 0640) && s.st_mtim.tv_nsec == 5000);
    CHECK(!statx(AT_FDCWD, "moved", 0, STATX_BASIC_STATS, &x) && x.stx_ino == s.st_ino);
    CHECK(x.stx_size == 5 && x.stx_mtime.tv_sec == 1000000000 && x.stx_mode == s.st_mode);
    CHECK(!access("moved", R_OK | W_OK) && !unlink("moved") && !fstat(fd, &s) && s.st_nlink == 0 && s.st_size == 5);
    CHECK(!statvfs(".", &volume) && volume.f_blocks > 0 && volume.f_namemax == 255);
}

static void directories(void) {
    struct stat s;
    struct dirent **names;
    CHECK(!mkdir("tree", 0777));
    int tree = open("tree", O_RDONLY | O_DIRECTORY);
    CHECK(!symlinkat("../data", tree, "soft") && !linkat(AT_FDCWD, "data", tree, "hard", 0));
    CHECK(!fstatat(tree, "soft", &s, 0) && s.st_nlink == 2 && !lstat("tree/soft", &s) && S_ISLNK(s.st_mode));
    CHECK(readlink("tree/soft", buffer, 4) == 4 && !memcmp(buffer, "../d", 4));
    CHECK(scandir("tree", &names, 0, alphasort) == 4 && !strcmp(names[3]->d_name, "soft"));
    FAILS(read(tree, buffer, 1), EISDIR);
    FAILS(open("tree", O_WRONLY), EISDIR);
    FAILS(open("tree/soft", O_NOFOLLOW), ELOOP);
    FAILS(rmdir("tree"), ENOTEMPTY);
    FAILS(chdir("data"), ENOTDIR);
    CHECK(!fchdir(tree) && !strcmp(strrchr(getcwd(buffer, 4096), '/'), "/tree") && !unlink("hard"));
    FAILS(getcwd(buffer, 2) ? 0 : -1, ERANGE);
}

static void pipes(void) {
    int ends[2], count;
    fd_set readable;
    CHECK(!pipe2(ends, O_NONBLOCK));
    struct pollfd input = {ends[0], POLLIN};
    FAILS(read(ends[0], buffer, 1), EAGAIN);
    FAILS(lseek(ends[0], 0, SEEK_CUR), ESPIPE);
    CHECK(poll(&input, 1, 2) == 0 && write(ends[1], "abc", 3) == 3 && poll(&input, 1, -1) == 1);
    FD_ZERO(&readable);
    FD_SET(ends[0], &readable);
    CHECK(select(ends[0] + 1, &readable, 0, 0, 0) == 1 && !ioctl(ends[0], FIONREAD, &count) && count == 3);
    CHECK(!close(ends[1]) && read(ends[0], buffer, 9) == 3 && read(ends[0], buffer, 9) == 0);
    CHECK(poll(&input, 1, 0) == 1 && input.revents == POLLHUP && !isatty(ends[0]));
    signal(SIGPIPE, SIG_IGN);
    CHECK(!pipe(ends) && !close(ends[0]));
    FAILS(write(ends[1], "x", 1), EPIPE);
}

static void devices(void) {
    long word = 1;
    CHECK(read(open("/dev/null", O_RDONLY), &word, 8) == 0);
    CHECK(read(open("/dev/zero", O_RDONLY), &word, 8) == 8 && word == 0);
    CHECK(read(open("/dev/urandom", O_RDONLY), &word, 8) == 8 && word != 0);
    CHECK(read(open("/proc/self/exe", O_RDONLY), buffer, 4) == 4 && !memcmp(buffer, "\177ELF", 4));
    FAILS(write(open("/dev/full", O_WRONLY), "x", 1), ENOSPC);
}

int main(void) {
    transfers();
    attributes();
    devices();
    directories();
    pipes();
    return failed;
}
