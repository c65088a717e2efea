/* The smallest sample. */
#include "sample.h"

int main(void)
{
    say("Hello from an Alpha.");
    return SS$_NORMAL;
}
