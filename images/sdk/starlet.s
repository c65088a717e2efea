# The entry points of the system services. services.inc, which axp writes, names each with the macro below.
# All symbols are weak, and each service has a section of its own, so a program keeps only what it calls.

        .set    noreorder

        .macro  entry symbol
        .weak   \symbol
        .type   \symbol, @function
\symbol:
        .endm

# NAME__N says in R25 that there are N arguments (see axp/counted.h). Plain NAME says that all were given.
        .macro  service name, upper, number, declared
        .section .text.\name, "ax", @progbits
        .p2align 2
        .irp    count, 0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31,32
        entry   \name\()__\count
        lda     $25, \count($31)
        br      1f
        .endr
        entry   \upper
        entry   \name
        lda     $25, \declared($31)
1:      .ifc    \name, sys$exit
        flush_stdio
        .endif
        ldah    $0, (\number + 0x8000) >> 16($31)
        lda     $0, ((\number + 0x8000) & 0xFFFF) - 0x8000($0)
        call_pal 0x83                           # CHMK
        ret
        .size   \name, . - \name
        .endm

# Writes out what glibc has buffered, if glibc is there. Keeps the first argument and the count.
        .weak   _IO_flush_all
        .macro  flush_stdio
        br      $29, 2f
2:      ldgp    $29, 0($29)
        ldq     $27, _IO_flush_all($29) !literal
        beq     $27, 3f
        lda     $30, -32($30)
        stq     $26, 0($30)
        stq     $16, 8($30)
        stq     $25, 16($30)
        jsr     $26, ($27)
        ldq     $26, 0($30)
        ldq     $16, 8($30)
        ldq     $25, 16($30)
        lda     $30, 32($30)
3:
        .endm

        .include "services.inc"

        .section .note.GNU-stack, "", @progbits
