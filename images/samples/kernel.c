/*
 * A kernel, for `axp boot --standalone`. It gives two tasks an address space each, and runs them in user mode. They
 * take turns to speak, and neither ever yields: only the interval timer lets the other one run.
 */
typedef unsigned long quad;

#define PAGE 8192
#define ROUNDS 3

/* Each task has a stack and a private page, at the same addresses as the other's. */
#define USER_STACK 0x10000
#define PRIVATE_PAGE 0x20000

enum { HALT = 0x00, LDQP = 0x03, STQP = 0x04, CSERVE = 0x09, MFPR_PTBR = 0x15, MTPR_SCBB = 0x17, CHMK = 0x83 };
enum { SCB_TRANSLATION_NOT_VALID = 0x090, SCB_CHMK = 0x480, SCB_TIMER = 0x600 };
enum { PCB_KSP = 0, PCB_USP = 24, PCB_PTBR = 32, PCB_ASN = 40 };
enum { VALID = 1, KERNEL_READ = 0x100, ALL_READ = 0xF00, KERNEL_WRITE = 0x1000, ALL_WRITE = 0xF000 };
enum { PUT_CHARACTER = 2, USER_MODE = 3 << 3 };

#define PAL(function, first, second) ({                                                        \
    register quad r0 __asm__("$0"), r16 __asm__("$16") = (first), r17 __asm__("$17") = (second); \
    __asm__ volatile("call_pal %3" : "=r"(r0), "+r"(r16), "+r"(r17) : "i"(function) : "memory"); \
    r0; })

/* What a handler finds on the kernel stack: the registers that `entry` saves, then the architected frame. */
struct frame {
    quad r[32], r2_to_r7[6], pc, ps;
};

static struct task {
    struct { char room[PAGE]; struct frame first; } stack __attribute__((aligned(64)));
    quad pcb, root;
} tasks[2];

static quad free_frame, current;
static volatile quad turn;

extern char __executable_start[], _end[], entry[];
void resume(quad pcb);

/* Every vector leads to `entry`, with a C function as its parameter. That returns a PCB to switch to, or zero. */
__asm__(
    "   .set noat; .text; .globl _start\n"
    "   .macro each op\n"
    "   .irp n, 0,1,4,8,16,17,18,19,20,21,22,23,24,25,26,27,28,29\n"
    "   \\op $\\n, 8*\\n($30)\n"
    "   .endr\n"
    "   .endm\n"
    "_start: ldgp $29, 0($27); jmp boot\n"
    "entry:  lda $30, -256($30); each stq\n"
    "        mov $30, $16; mov $3, $27; jsr $26, ($27)\n"
    "        mov $0, $16; beq $16, 1f\n"
    "resume: call_pal 0x05 # SWPCTX\n"
    "1:      each ldq\n"
    "        lda $30, 256($30); call_pal 0x92 # REI\n"
    "   .set at");

static quad load(quad physical)
{
    return PAL(LDQP, physical, 0);
}

static void store(quad physical, quad value)
{
    PAL(STQP, physical, value);
}

static void print(const char *text)
{
    while (*text != 0)
        PAL(CSERVE, PUT_CHARACTER, *text++);
}

static quad new_frame(void)
{
    for (quad offset = 0; offset < PAGE; offset += 8)
        store(free_frame * PAGE + offset, 0);
    return free_frame++;
}

/* The physical address of a page's entry. The tables above it are made if need be. */
static quad pte_of(quad table, quad address)
{
    for (int shift = 33;; shift -= 10) {
        quad slot = table * PAGE + (address >> shift & 1023) * 8;
        if (shift == 13)
            return slot;
        if (!(load(slot) & VALID))
            store(slot, new_frame() << 32 | KERNEL_READ | VALID);
        table = load(slot) >> 32;
    }
}

static void map_new_page(quad root, quad address)
{
    quad frame = new_frame();
    store(pte_of(root, address), frame << 32 | ALL_READ | ALL_WRITE | VALID);
}

static void announce(const char *before, const char *after)
{
    print(before);
    print(current == 0 ? "A" : "B");
    print(after);
}

static quad page_fault(struct frame *frame)
{
    announce("kernel: page fault in task ", ", which gets a page of zeros\n");
    map_new_page(tasks[current].root, frame->r[4]);
    return 0;
}

/* The one system call prints the text at R16, and passes the turn to speak. */
static quad system_call(struct frame *frame)
{
    announce("task ", (frame->ps & USER_MODE) == USER_MODE ? ", by CHMK from user mode: " : ": ");
    print((const char *) frame->r[16]);
    if (++turn == 2 * ROUNDS) {
        print("kernel: halting\n");
        PAL(HALT, 0, 0);
    }
    return 0;
}

static quad tick(void)
{
    current ^= 1;
    return tasks[current].pcb;
}

static void user_task(quad self)
{
    volatile char *text = (char *) PRIVATE_PAGE;
    for (quad round = 0;; round++) {
        while (turn != 2 * round + self) {
        }
        if (round == 0)
            for (const char *from = self == 0 ? "0 ping\n" : "0 pong\n"; *from != 0; from++)
                *text++ = *from;
        ++*(volatile char *) PRIVATE_PAGE;
        PAL(CHMK, PRIVATE_PAGE, 0);
    }
}

static void create_task(quad number)
{
    struct task *task = &tasks[number];
    quad boot_root = PAL(MFPR_PTBR, 0, 0);
    task->root = new_frame();
    for (quad page = (quad) __executable_start; page < (quad) _end; page += PAGE) {
        quad loaded = load(pte_of(boot_root, page));
        store(pte_of(task->root, page), loaded | ALL_READ);
    }
    map_new_page(task->root, USER_STACK);
    /* Open to the task but not valid, so that its first touch is a page fault. */
    store(pte_of(task->root, PRIVATE_PAGE), ALL_READ | ALL_WRITE);

    struct frame *first = &task->stack.first;
    first->pc = first->r[27] = (quad) user_task;
    first->r[16] = number;
    first->ps = USER_MODE;

    task->pcb = new_frame() * PAGE;
    store(task->pcb + PCB_KSP, (quad) first);
    store(task->pcb + PCB_USP, USER_STACK + PAGE);
    store(task->pcb + PCB_PTBR, task->root);
    store(task->pcb + PCB_ASN, 1 + number);
}

static void set_vector(quad scb, quad offset, void *handler)
{
    store(scb * PAGE + offset, (quad) entry);
    store(scb * PAGE + offset + 8, (quad) handler);
}

void boot(quad frames __attribute__((unused)), quad first_free_frame)
{
    free_frame = first_free_frame;
    quad scb = new_frame();
    set_vector(scb, SCB_TRANSLATION_NOT_VALID, page_fault);
    set_vector(scb, SCB_CHMK, system_call);
    set_vector(scb, SCB_TIMER, tick);
    PAL(MTPR_SCBB, scb, 0);
    create_task(0);
    create_task(1);
    print("kernel: two address spaces built\n");
    resume(tasks[0].pcb);
}
