/* Runs the integer instructions in standard input as R3 = R1 op R2, and writes what each did. */
#include <signal.h>
#include <stdio.h>
#include <sys/mman.h>

struct input { unsigned long word, a, b, c; } in;
struct output { unsigned long result, trapped; };

static volatile sig_atomic_t overflowed;

static void note_overflow(int number)
{
    overflowed = 1;
}

int main(void)
{
    unsigned *code = mmap(0, 8192, PROT_READ | PROT_WRITE | PROT_EXEC, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);

    code[1] = 0x6BFA8001; /* ret */
    signal(SIGFPE, note_overflow);
    while (fread(&in, sizeof in, 1, stdin) == 1) {
        if (code[0] != (unsigned) in.word) {
            code[0] = in.word;
            __asm__ volatile("imb" ::: "memory");
        }
        overflowed = 0;
        register unsigned long a __asm__("$1") = in.a, b __asm__("$2") = in.b, c __asm__("$3") = in.c;
        __asm__ volatile("jsr $26, (%3)" : "+r"(c) : "r"(a), "r"(b), "r"(code) : "$26", "memory");
        struct output out = {c, overflowed};
        fwrite(&out, sizeof out, 1, stdout);
    }
    return 0;
}
