/* Runs floating-point instructions on the cases in standard input, and writes what each did. */
#include <signal.h>
#include <stdio.h>

struct input { unsigned long stub, fpcr, a, b; };
struct output { unsigned long result, fpcr, trapped; };

/* The test generates these, 64 bytes each. */
extern char stubs[];
typedef void stub(const struct input *, struct output *);

static volatile sig_atomic_t trapped;

static void note_trap(int number)
{
    trapped = 1;
}

int main(void)
{
    struct input in;
    struct output out;

    signal(SIGFPE, note_trap);
    while (fread(&in, sizeof in, 1, stdin) == 1) {
        trapped = 0;
        ((stub *) (stubs + 64 * in.stub))(&in, &out);
        out.trapped = trapped;
        fwrite(&out, sizeof out, 1, stdout);
    }
    return 0;
}
