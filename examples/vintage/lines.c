/* A fan of lines, most of which leave the screen. */
#define LEAN
#include "device.h"

int main(void)
{
    vtgx *g = open_device();
    const vtgx_info *info = vtgx_get_info(g);
    int x;

    vtgx_clear(g);
    for (x = -info->width * 2; x <= info->width * 3; x += info->width >> 3)
        vtgx_line(g, info->width >> 1, -4, x, info->height * 2);
    return vtgx_close(g);
}
