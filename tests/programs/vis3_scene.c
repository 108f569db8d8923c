/*
 * usage: vis3_scene DEVICE exact|arcs SEED TRACE
 * Draws a seeded scene into a trace, and prints the model's memory: "address word" for each word
 * that is not 0. `exact` keeps to what MAME is known to draw as NEC describes.
 */
#include "support/scene.h"
#include "vis3/host/card.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <vintgfx/vis3.h>

#define FIGURES 120
#define STYLES (SCENE_COLOR | SCENE_MODE | SCENE_DASH | SCENE_CLIP | SCENE_WIDTH)

static void draw_specialities(scene *s, vtgx *g)
{
    static const uint8_t letter[8] = {0xF9, 0x82, 0x84, 0xF0, 0x80, 0x90, 0x88, 0x87};
    uint8_t pixels[21 * 5];

    for (int direction = 0; direction < 8; direction++) {
        scene_style(s, g, SCENE_COLOR | SCENE_MODE);
        int x = scene_pick(s, 400), y = scene_pick(s, 400);
        vtgx_vis3_character(g, x, y, letter, direction, 1 + direction % 3, 0);
        vtgx_vis3_character(g, y, x, letter, direction, 1, 1);
        vtgx_get_block(g, x, y, 21, 5, pixels);
        /* MAME shifts every other row of a pattern unless the width is a multiple of 8. */
        vtgx_pattern(g, letter);
        vtgx_fill_rect(g, x + 9, y, x + 16 + 8 * direction, y + x % 40);
    }
}

static void draw_exact(scene *s, vtgx *g)
{
    for (int i = 0; i < FIGURES; i++) {
        scene_kind kind = (scene_kind)scene_pick(s, SCENE_KINDS);
        scene_style(s, g, STYLES);
        if (kind != SCENE_CIRCLE && kind != SCENE_ARC && kind != SCENE_ELLIPSE &&
            kind != SCENE_MARKER)
            scene_figure(s, g, kind);
    }
    draw_specialities(s, g);
}

static void draw_arcs(scene *s, vtgx *g)
{
    for (int i = 0; i < 6; i++) {
        int radius = 4 + scene_pick(s, 8 << i), start = scene_pick(s, 3600);
        vtgx_circle(g, 256, 250, radius);
        vtgx_arc(g, 200, 280, radius, start, scene_pick(s, 3600));
    }
}

int main(int argc, char **argv)
{
    if (argc != 5)
        return 2;
    vtgx *g = vtgx_open(argv[1], argv[4]);
    scene s;

    if (vtgx_error(g) == VTGX_OK) {
        scene_begin(&s, g, (unsigned)strtoul(argv[3], NULL, 10));
        (strcmp(argv[2], "arcs") ? draw_exact : draw_arcs)(&s, g);
        vtgx_flush(g);
        const vtgi_vis3_card *card = vtgi_model_state(vtgx_get_model(g));
        for (unsigned address = 0; address <= card->gdc.address_bits; address++)
            if (card->gdc.memory[address])
                printf("%x %x\n", address, card->gdc.memory[address]);
    }
    return vtgx_close(g) != VTGX_OK;
}
