/* Each program here calls the services as a kind of real application does, and exits with 0 if all is well. */
#pragma once

#include <descrip.h>
#include <efndef.h>
#include <iosbdef.h>
#include <psldef.h>
#include <rms.h>
#include <secdef.h>
#include <ssdef.h>
#include <starlet.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <vadef.h>

#define PAGE  8192
#define BLOCK 512

#define EXPECT(wanted, value) expect((long) (wanted), (long) (value), __LINE__, #value)
#define SUCCEEDS(call)        succeeds(call, __LINE__)

/* The first and last bytes of a range, as the 32-bit services have it. */
struct range {
    int first, last;
};

static inline void expect(long wanted, long found, int line, const char *what)
{
    if (found != wanted) {
        fprintf(stderr, "line %d: %s is %ld, not %ld\n", line, what, found, wanted);
        exit(EXIT_FAILURE);
    }
}

static inline void succeeds(int status, int line)
{
    if (!(status & 1)) {
        fprintf(stderr, "line %d failed\n", line);
        sys$exit(status);
    }
}

static inline void *start_of(struct range range)
{
    return (void *) (long) range.first;
}

/* Opens a file for the caller's own I/O and returns its channel. A size in blocks has it created. */
static inline int channel_to(char *name, int access, int new_blocks)
{
    struct FAB fab = cc$rms_fab;
    fab.fab$l_fna = name;
    fab.fab$b_fns = strlen(name);
    fab.fab$l_fop = FAB$M_UFO;
    fab.fab$b_fac = access;
    fab.fab$b_shr = FAB$M_UPI | FAB$M_SHRGET | FAB$M_SHRPUT;
    fab.fab$l_alq = new_blocks;
    SUCCEEDS(new_blocks ? sys$create(&fab) : sys$open(&fab));
    return fab.fab$l_stv;
}

/* Writes a file in which byte N is the number of its block, counted from one. */
static inline void write_numbered_blocks(const char *name, int bytes)
{
    FILE *file = fopen(name, "w");
    for (int i = 0; i < bytes; i++)
        fputc(1 + i / BLOCK, file);
    EXPECT(0, fclose(file));
}

static inline int byte_in(const char *name, long offset)
{
    FILE *file = fopen(name, "r");
    EXPECT(1, file != NULL);
    fseek(file, offset, SEEK_SET);
    int byte = fgetc(file);
    fclose(file);
    return byte;
}

/* Runs this program again in a subprocess, and waits for its $WAKE. */
static inline void run_peer(char *self)
{
    struct dsc$descriptor_s image = {strlen(self), DSC$K_DTYPE_T, DSC$K_CLASS_S, self};
    $DESCRIPTOR(name, "PEER");
    SUCCEEDS(sys$creprc(0, &image, 0, 0, 0, 0, 0, &name, 4, 0, 0, 0));
    SUCCEEDS(sys$hiber());
}

static inline void wake_parent(void)
{
    $DESCRIPTOR(name, "USER");
    SUCCEEDS(sys$wake(0, &name));
}
