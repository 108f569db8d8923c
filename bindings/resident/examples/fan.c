/* A fan of lines on any board. Compile it, and run it with: VGVIS3 FAN */
#include "vgfx.h"

int main()
{
    int rib;

    if (!vgfound())
        return 1;
    if (vgopen() == 0) {
        vgwindow(0, 0, 1000, 750);
        vgrect(0, 0, 1000, 750);
        for (rib = -18; rib <= 18; rib++) {
            vgcolor(1 + (rib + 18) % 7);
            vgline(500, 100, 500 + 25 * rib, 650 - rib * rib);
        }
        vgcolor(1);
        vgdisc(500, 100, 40);
        vgtext(30, 690, "A fan from C");
        vgclose();
    }
    vgreport();
    return 0;
}
