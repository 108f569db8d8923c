/*
 * usage: tek_scene DEVICE OUTPUT lines|all SEED
 * Draws a seeded scene. `lines` keeps to what looks the same on every terminal: no text of its own,
 * and no dashes.
 */
#include "support/scene.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    FIGURES = 42,
    WALK_STEPS = 400
};

/* Lines this short make the 4014 use incremental plot. */
static void draw_walk(scene *s, vtgx *g)
{
    vtgx_move_to(g, s->width / 4, s->height / 2);
    for (int i = 0; i < WALK_STEPS; i++) {
        int across = scene_pick(s, 20) ? 1 : 7;
        vtgx_line_by(g, across, scene_pick(s, 3) - 1);
    }
}

static void draw_labels(scene *s, vtgx *g)
{
    vtgx_text_angle(g, 0);
    vtgx_text_slant(g, 0);
    for (int i = 0; i < 8; i++) {
        int x = scene_pick(s, s->width), y = scene_pick(s, s->height);
        vtgx_board_font(g, 0, (12 + 3 * (i % 4)) * s->dot);
        vtgx_text(g, x, y, "Tek  4014 \033~");
        vtgx_line(g, x, y, x + scene_pick(s, 200), y);
    }
}

int main(int argc, char **argv)
{
    if (argc != 5)
        return 2;
    vtgx *g = vtgx_open(argv[1], argv[2]);
    int all = !strcmp(argv[3], "all");
    scene s;
    scene_begin(&s, g, (unsigned)strtoul(argv[4], NULL, 10));
    for (int i = 0; i < FIGURES; i++) {
        scene_style(&s, g, all ? SCENE_ANY_STYLE : SCENE_WIDTH | SCENE_CLIP | SCENE_PATTERN);
        scene_figure(&s, g, (scene_kind)(i % SCENE_KINDS));
    }
    scene_style(&s, g, 0);
    draw_walk(&s, g);
    if (all)
        draw_labels(&s, g);
    char message[200];
    if (vtgx_finish(g) != VTGX_OK)
        fprintf(stderr, "%s\n", vtgx_error_message(g, message, sizeof message));
    return vtgx_close(g) != VTGX_OK;
}
