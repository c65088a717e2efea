/* Computes for ever: something to interrupt, or to run beside another process. */
#include "sample.h"

int main(void)
{
    say("Spinning until interrupted.");
    for (volatile unsigned long turns = 0;; turns++) {
    }
}
