/* usage: ef9365_scene DEVICE KIND SEED    Writes a seeded scene's trace to standard output. */
#include <stdlib.h>
#include <string.h>

#include "support/scene.h"

enum {
    FIGURES = 30
};

/* Rightwards and upwards, from off the screen, so that every phase is led in. */
static void draw_dashes(scene *s, vtgx *g)
{
    static const unsigned dashes[] = {VTGX_DASH_DOTTED, VTGX_DASH_SHORT, VTGX_DASH_DOT_DASH};
    int x = scene_pick(s, 100) - 50;
    int y = scene_pick(s, 100) - 50;
    int dx = scene_pick(s, 700);

    vtgx_dash(g, dashes[scene_pick(s, 3)]);
    vtgx_line(g, x, y, x + dx, y + scene_pick(s, 700));
}

static void draw_text(scene *s, vtgx *g)
{
    int width = 6 + scene_pick(s, 40), style = scene_pick(s, 3), x = scene_pick(s, s->width);

    vtgx_board_font(g, width, 8 + scene_pick(s, 50));
    vtgx_text_slant(g, style == 1);
    vtgx_text_angle(g, style == 2 ? VTGX_DEGREES(90) : 0);
    vtgx_text(g, x, scene_pick(s, s->height), "Gig 42");
}

int main(int argc, char **argv)
{
    if (argc != 4)
        return 2;
    vtgx *g = vtgx_open(argv[1], "-");
    const char *kind = argv[2];
    scene s;

    scene_begin(&s, g, (unsigned)strtoul(argv[3], NULL, 10));
    /* MAME lacks the CBM board's inverter. The CRT3 inverts with pen and eraser. */
    s.can_invert = vtgx_support(g, VTGX_FEATURE_INVERT) == VTGX_EMULATED;
    for (int i = 0; i < FIGURES; i++) {
        if (strcmp(kind, "dashes") == 0) {
            draw_dashes(&s, g);
        } else if (strcmp(kind, "text") == 0) {
            draw_text(&s, g);
        } else if (strcmp(kind, "straight") == 0) {
            scene_style(&s, g, SCENE_MODE | SCENE_CLIP | SCENE_WINDOW);
            scene_figure(&s, g, (scene_kind)scene_pick(&s, SCENE_EXACT_KINDS));
        } else {
            scene_style(&s, g, SCENE_PATTERN | SCENE_CLIP | SCENE_WINDOW);
            scene_figure(&s, g,
                         (scene_kind)(SCENE_LINE + scene_pick(&s, SCENE_KINDS - SCENE_LINE)));
        }
    }
    return vtgx_close(g) != VTGX_OK;
}
