/* usage: png_scene DEVICE SEED FIGURES OUT.png    Also prints the pixels, a byte each. */
#include "support/scene.h"
#include <vintgfx/host.h>

#include <stdio.h>
#include <stdlib.h>

int main(int argc, char **argv)
{
    if (argc != 5)
        return 2;
    vtgx *g = vtgx_open(argv[1], argv[4]);
    scene_draw(g, strtoul(argv[2], NULL, 10), strtoul(argv[3], NULL, 10));
    const vtgx_image *screen = vtgx_get_screen(g);
    if (screen)
        fwrite(screen->pixels, screen->width, screen->height, stdout);
    return vtgx_close(g) != VTGX_OK;
}
