/* Start-up: the least that a C program does. */
#include <stdio.h>

int main(void) {
    puts("hello");
    return 0;
}
