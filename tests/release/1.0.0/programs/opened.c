/* usage: opened DEVICE OUTPUT */
#include <vintgfx/vintgfx.h>

#include "scene.h"

int main(int count, char **arguments)
{
    vtgx *g = vtgx_open(arguments[1], count > 2 ? arguments[2] : "-");

    draw_scene(g);
    return vtgx_close(g) != VTGX_OK;
}
