# The entry points of the system services. services.inc, which axp writes, names each with the macro below.
# All symbols are weak, and each service has a section of its own, so a program keeps only what it calls.

        .set    noreorder

        .macro  entry symbol
        .weak   \symbol
        .type   \symbol, @function
\symbol:
        .endm

# NAME__N says in R25 that there are N arguments (see axp/counted.h). Plain NAME says that all were given.
        .macro  service name, upper, number
        .L\upper = \number
        .section .text.\name, "ax", @progbits
        .p2align 2
        .irp    count, 0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31
        entry   \name\()__\count
        lda     $25, \count($31)
        br      1f
        .endr
        entry   \name\()__32
        entry   \upper
        entry   \name
        lda     $25, 32($31)
1:      load    $0, \number
        br      change_mode
        .size   \name, . - \name
        .endm

        .macro  load register, number
        ldah    \register, (\number + 0x8000) >> 16($31)
        lda     \register, ((\number + 0x8000) & 0xFFFF) - 0x8000(\register)
        .endm

        .include "services.inc"

# If glibc is linked, a program's first call declares an exit handler that writes out what stdio has buffered.
# Being the oldest, it runs after the program's own handlers, whether $EXIT, $FORCEX or a fault ends the image.
        .weak   _IO_flush_all
        .section .text.change_mode, "ax", @progbits
        .p2align 2
change_mode:
        br      $29, 1f
1:      ldgp    $29, 0($29)
        ldq     $27, _IO_flush_all($29) !literal
        ldah    $22, exit_block($29) !gprelhigh
        lda     $22, exit_block($22) !gprellow
        ldq     $23, 8($22)
        cmpeq   $23, $27, $23                   # declared already, or no glibc
        bne     $23, 2f
        stq     $27, 8($22)
        mov     $0, $23
        mov     $16, $24
        mov     $25, $27
        mov     $22, $16
        lda     $25, 1($31)
        load    $0, .LSYS$DCLEXH
        call_pal 0x83
        mov     $23, $0
        mov     $24, $16
        mov     $27, $25
2:      call_pal 0x83                           # CHMK
        ret

# A link, the handler, a count of no arguments, and no place for the status.
        .bss
        .p2align 3
exit_block:
        .space  32

        .section .note.GNU-stack, "", @progbits
