/* usage: hpgl_scene SEED PNG    Draws one scene as HP-GL on standard output, and on the reference.
 */
#include "../../examples/hpgl.h"
#include "support/scene.h"

#include <stdio.h>
#include <stdlib.h>

static void send_to_stdout(vtgx_link *link, uint8_t byte)
{
    (void)link;
    putchar(byte);
}

/* The frame tells a reader that scales to fit where the paper's edges are. */
static vtgx_status draw(vtgx *g, unsigned seed)
{
    scene s;
    vtgx_rect(g, 0, 0, HPGL_WIDTH - 1, HPGL_HEIGHT - 1);
    vtgx_circle(g, HPGL_WIDTH / 2, HPGL_HEIGHT / 2, 20 * (int)(seed % 16 + 1));
    scene_begin(&s, g, seed);
    for (int kind = 0; kind < SCENE_FILL_TRIANGLE; kind++) {
        scene_style(&s, g, SCENE_DASH | SCENE_CLIP);
        scene_figure(&s, g, (scene_kind)(kind == SCENE_BLOCK ? SCENE_LINE : kind));
    }
    return vtgx_close(g);
}

int main(int count, char **arguments)
{
    vtgx_link link = {.send = send_to_stdout};
    hpgl_plotter plotter;
    vtgx g;
    if (count != 3)
        return 2;
    unsigned seed = (unsigned)strtoul(arguments[1], NULL, 10);
    hpgl_init(&g, &plotter, &link);
    return draw(&g, seed) || draw(vtgx_open("png:size=1000x720,colors=8", arguments[2]), seed);
}
