/* Changes a file section, says so, and never ends. */
#include "pattern.h"

int main(void)
{
    struct range anywhere = {0, 0}, mapped;
    int channel = channel_to("section.dat", FAB$M_GET | FAB$M_PUT, 0);
    SUCCEEDS(sys$crmpsc(&anywhere, &mapped, 0, SEC$M_EXPREG | SEC$M_WRT, 0, 0, 0, channel, 0, 0, 0, 0));
    memcpy(start_of(mapped), "new", 3);
    puts("changed");
    fflush(stdout);
    for (;;) {
    }
}
