/* Video memory: its pages, and what the write modes do to a pixel. */
#include <stdlib.h>
#include <string.h>

#include "grip/host/card.h"

enum {
    GROUND_PLANE = 1
};

/* An index has the ground plane in bit 6, after six colour planes. The memory has it first. */
static unsigned stored_color(unsigned index)
{
    return index % 64 * 2 + index / 64 % 2;
}

/* Outside the colour emulations only the ground plane is written. */
grip_ink vtgi_grip_mode_ink(const grip_card *card, uint8_t write_mode, bool lit)
{
    const grip_state *now = &card->now;
    bool erasing = write_mode == GRIP_ERASE || !lit;
    bool transparent = erasing ? now->background_transparent : now->foreground_transparent;
    unsigned present = (unsigned)card->colors - 1;
    unsigned planes = GROUND_PLANE, color = erasing ? 0 : GROUND_PLANE;

    if (!lit && write_mode != GRIP_REPLACE)
        return (grip_ink){0xFF, 0};
    if (now->in_color) {
        planes = transparent ? present ^ GROUND_PLANE : present;
        color = stored_color(erasing ? now->background : now->foreground);
    }
    if (write_mode == GRIP_INVERT)
        return (grip_ink){(uint8_t)((present & ~planes) | GROUND_PLANE),
                          (uint8_t)((color & planes) | GROUND_PLANE)};
    return (grip_ink){(uint8_t)(present & ~planes), (uint8_t)(color & planes)};
}

int vtgi_grip_page_rows(const grip_card *card)
{
    return card->now.interlaced ? GRIP_BANK_ROWS : GRIP_PAGE_ROWS;
}

int vtgi_grip_cell_rows(const grip_card *card)
{
    return card->now.interlaced ? 2 * GRIP_BLOCK : GRIP_BLOCK;
}

unsigned vtgi_grip_half(const grip_card *card, bool behind)
{
    return card->now.interlaced ? 0 : card->now.front ^ behind;
}

uint8_t *vtgi_grip_page_row(grip_card *card, bool behind, int row)
{
    return card->memory[card->now.bank][(int)vtgi_grip_half(card, behind) * GRIP_PAGE_ROWS + row];
}

uint8_t *vtgi_grip_drawing_row(grip_card *card, int row)
{
    card->drawn[card->now.bank][vtgi_grip_half(card, card->now.behind)] = true;
    return vtgi_grip_page_row(card, card->now.behind, row);
}

bool vtgi_grip_in_plane(const grip_card *card, uint8_t pixel)
{
    return (pixel >> card->now.plane & 1) != card->now.plane_inverted;
}

/* Unless only some planes are written, this is a plain copy. */
static void copy_planes(uint8_t *to, const uint8_t *from, size_t count, uint8_t keep)
{
    uint8_t moved[GRIP_WIDTH];

    if (!keep) {
        memmove(to, from, count);
        return;
    }
    memcpy(moved, from, count);
    for (size_t i = 0; i < count; i++)
        to[i] = (uint8_t)((to[i] & keep) | (moved[i] & ~keep));
}

void vtgi_grip_erase(grip_card *card, const vtgx_box *box)
{
    grip_ink ink = vtgi_grip_mode_ink(card, GRIP_ERASE, true);
    uint8_t blank[GRIP_WIDTH];

    memset(blank, ink.flip, sizeof blank);
    for (int row = box->y0; row <= box->y1; row++)
        copy_planes(vtgi_grip_drawing_row(card, row) + box->x0, blank,
                    (size_t)(box->x1 - box->x0) + 1, ink.keep);
}

/* Scrolling moves the controller's start address, so every plane moves and every plane is freed. */
void vtgi_grip_shift(grip_card *card, const vtgx_box *box, int right, int down)
{
    size_t width = (size_t)(box->x1 - box->x0) + 1, aside = (size_t)abs(right);
    uint8_t background = vtgi_grip_mode_ink(card, GRIP_ERASE, true).flip;

    for (int i = 0; i <= box->y1 - box->y0; i++) {
        int row = down > 0 ? box->y1 - i : box->y0 + i, source = row - down;
        uint8_t *to = vtgi_grip_drawing_row(card, row) + box->x0;

        if (source < box->y0 || source > box->y1) {
            memset(to, background, width);
            continue;
        }
        const uint8_t *from = vtgi_grip_drawing_row(card, source) + box->x0;
        memmove(right > 0 ? to + aside : to, right > 0 ? from : from + aside, width - aside);
        memset(right > 0 ? to : to + width - aside, background, aside);
    }
}

static void leave_screen(grip_card *card, void (*end)(vtgx_model *model))
{
    bool *drawn = &card->drawn[card->now.bank][vtgi_grip_half(card, false)];

    if (*drawn)
        end(card->model);
    *drawn = false;
}

void vtgi_grip_end_page(grip_card *card)
{
    leave_screen(card, vtgi_model_end_page);
}

void vtgi_grip_hide_page(grip_card *card)
{
    leave_screen(card, vtgi_model_hide_page);
}

void vtgi_grip_erase_page(grip_card *card)
{
    bool *drawn = &card->drawn[card->now.bank][vtgi_grip_half(card, card->now.behind)];

    if (!card->now.behind)
        vtgi_grip_end_page(card);
    vtgi_grip_erase(card, &(vtgx_box){0, 0, GRIP_WIDTH - 1, vtgi_grip_page_rows(card) - 1});
    *drawn = false;
}

void vtgi_grip_paint_character(grip_card *card, int x, int top, uint8_t code, uint8_t write_mode)
{
    grip_ink inks[] = {vtgi_grip_mode_ink(card, write_mode, false),
                       vtgi_grip_mode_ink(card, write_mode, true)};
    int scale = card->now.attributes & GRIP_WIDE ? 2 : 1;
    uint8_t rows[GRIP_GLYPH_ROWS];

    vtgi_grip_styled_glyph(card, code, rows);
    for (int row = 0; row < vtgi_grip_cell_rows(card); row++) {
        if (top + row < 0 || top + row >= vtgi_grip_page_rows(card))
            continue;
        uint8_t *pixels = vtgi_grip_drawing_row(card, top + row);

        for (int i = 0; i < GRIP_BLOCK * scale && x + i < GRIP_WIDTH; i++) {
            grip_ink ink = inks[rows[row] >> i / scale & 1];

            pixels[x + i] = (pixels[x + i] & ink.keep) ^ ink.flip;
        }
    }
}
