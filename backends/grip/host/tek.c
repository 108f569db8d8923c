/* The Tektronix emulation (manual IV.2, and items 8 to 18 of the addendum). */
#include <string.h>

#include "grip/host/card.h"

enum {
    HY = 1,
    LY = 2,
    HX = 3,
    ADDRESS_MASK = 1023,
    LONGEST_PARTS = 0777
};

static void set_mask(grip_card *card, unsigned mask)
{
    uint8_t *bytes = card->ram + (GRIP_LINE_MASK_ADDRESS - GRIP_RAM_START);

    bytes[0] = (uint8_t)mask;
    bytes[1] = (uint8_t)(mask >> 8);
    card->now.plotter.texture = TEXTURE_MASK;
}

static void set_plot_mode(grip_card *card, grip_plot_mode mode)
{
    grip_tek *tek = &card->now.plotter;

    tek->plot = mode;
    tek->dark = true;
    tek->parts = 0;
    tek->corners_wanted = 0;
}

static void go_home(grip_card *card)
{
    set_plot_mode(card, PLOT_ALPHA);
    card->now.plotter.alpha = (vtgx_point){0, (int)card->now.origin - GRIP_CELL_HEIGHT};
}

void vtgi_grip_reset_tek(grip_card *card)
{
    card->now.plotter.write_mode = GRIP_DRAW;
    set_mask(card, VTGX_DASH_SOLID);
    go_home(card);
}

/* ---- Addresses ---- */

static void check_on_screen(grip_card *card, vtgx_point at)
{
    if (at.x < GRIP_WIDTH && at.y < (int)card->now.origin)
        return;
    vtgi_grip_end_run(card);
    vtgi_model_warn(card->model, "(%d, %d) is off the screen, and the card does not clip", at.x,
                    at.y);
}

/* Returns what it did, for the listing. */
static const char *draw_to(grip_card *card, vtgx_point to)
{
    grip_tek *tek = &card->now.plotter;

    if (tek->corners_wanted) {
        tek->corners[3 - tek->corners_wanted] = to;
        if (!--tek->corners_wanted)
            vtgi_grip_paint_triangle(card, tek->corners);
        return "corner";
    }
    if (tek->plot == PLOT_POINTS) {
        vtgi_grip_paint_point(card, to);
        return "point";
    }
    if (tek->dark) {
        tek->dark = false;
        return "move";
    }
    if (tek->plot == PLOT_BLOCKS) {
        vtgi_grip_paint_block(card, tek->pen, to);
        return "block";
    }
    vtgi_grip_paint_vector(card, tek->pen, to);
    return "draw";
}

static void end_address(grip_card *card)
{
    grip_tek *tek = &card->now.plotter;
    unsigned parts = tek->parts;

    vtgi_model_at(card->model, card->parser.start = tek->start);
    if (parts && parts != HY && parts != LY && parts != (LY << 3 | HX) &&
        parts != (HY << 6 | LY << 3 | HX))
        vtgi_model_warn(card->model, "the card does not take this short form of an address");
    check_on_screen(card, tek->next);
    const char *action = draw_to(card, tek->next);

    tek->pen = tek->next;
    tek->parts = 0;
    if (vtgi_model_is_listing(card->model))
        vtgi_model_list(card->model, "%-10s %d, %d", action, tek->pen.x, tek->pen.y);
}

static void take_address_byte(grip_card *card, uint8_t byte)
{
    grip_tek *tek = &card->now.plotter;
    int bits = byte & 31, tag = byte & GRIP_LOW_Y;
    unsigned part = LY;

    if (!tek->parts) {
        vtgi_grip_end_run(card);
        tek->next = tek->pen;
        tek->start = card->parser.start;
    }
    if (tag == GRIP_LOW_X) {
        tek->next.x = (tek->next.x & ~31) | bits;
        end_address(card);
        return;
    }
    if (tag == GRIP_LOW_Y) {
        tek->next.y = (tek->next.y & ~31) | bits;
    } else if ((tek->parts & 7) == LY) {
        tek->next.x = (tek->next.x & 31) | bits << 5;
        part = HX;
    } else {
        tek->next.y = (tek->next.y & 31) | bits << 5;
        part = HY;
    }
    tek->parts = (tek->parts & LONGEST_PARTS) << 3 | part;
}

/* ---- Incremental mode. Assumed: a step is one address, so half a row without interlace. ---- */

static void take_step(grip_card *card, uint8_t byte)
{
    static const char pens[] = "PQR";
    static const uint8_t pen_modes[] = {GRIP_DRAW, GRIP_ERASE, GRIP_INVERT};
    grip_tek *tek = &card->now.plotter;
    const char *pen = strchr(pens, byte);

    vtgi_grip_list_byte(card, RUN_STEPS, byte);
    if (pen || byte == ' ') {
        tek->pen_down = pen != NULL;
        if (pen)
            tek->write_mode = pen_modes[pen - pens];
    } else if (strchr("ABDEFHIJ", byte)) {
        tek->pen.x = (tek->pen.x + (byte & 1) - (byte >> 1 & 1)) & ADDRESS_MASK;
        tek->pen.y = (tek->pen.y + (byte >> 2 & 1) - (byte >> 3 & 1)) & ADDRESS_MASK;
        if (tek->pen_down) {
            check_on_screen(card, tek->pen);
            vtgi_grip_paint_point(card, tek->pen);
        }
    } else if (byte != 'T') { /* which the manual lists as a pen and does not explain */
        vtgi_grip_end_run(card);
        vtgi_model_warn(card->model, "%02Xh is no step of incremental mode", byte);
    }
}

/* ---- Alpha mode. Assumed: it wraps round as a 4010 does, and follows the write mode. ---- */

static int character_width(const grip_card *card)
{
    return card->now.attributes & GRIP_WIDE ? 2 * GRIP_BLOCK : GRIP_BLOCK;
}

static void move_alpha(grip_card *card, int right, int up)
{
    vtgx_point *at = &card->now.plotter.alpha;
    int height = (int)card->now.origin;

    at->x += right;
    if (at->x >= GRIP_WIDTH || at->x < 0) {
        up = at->x < 0 ? GRIP_CELL_HEIGHT : -GRIP_CELL_HEIGHT;
        at->x = at->x < 0 ? GRIP_WIDTH - character_width(card) : 0;
    }
    at->y = (at->y + up + height) % height;
}

static void take_character(grip_card *card, uint8_t code)
{
    const grip_tek *tek = &card->now.plotter;
    int row = vtgi_grip_address_row(card, tek->alpha.y), rows = vtgi_grip_cell_rows(card);

    vtgi_grip_list_byte(card, RUN_TEXT, code);
    vtgi_grip_paint_character(card, tek->alpha.x & -GRIP_BLOCK,
                              card->is_53 ? row - rows + 1 : row & -rows, code, tek->write_mode);
    move_alpha(card, character_width(card), 0);
}

void vtgi_grip_tek_byte(grip_card *card, uint8_t byte)
{
    const grip_tek *tek = &card->now.plotter;

    if (tek->plot == PLOT_ALPHA && !tek->corners_wanted)
        take_character(card, byte);
    else if (tek->plot == PLOT_STEPS && !tek->corners_wanted)
        take_step(card, byte);
    else
        take_address_byte(card, byte);
}

/* ---- Commands ---- */

static void enter_alpha(grip_card *card)
{
    grip_tek *tek = &card->now.plotter;

    if (tek->plot != PLOT_ALPHA)
        tek->alpha = tek->pen;
    if (card->code == GRIP_CR)
        tek->alpha.x = 0;
    set_plot_mode(card, PLOT_ALPHA);
}

static void enter_graphics(grip_card *card)
{
    static const grip_plot_mode modes[] = {PLOT_POINTS, PLOT_VECTORS, PLOT_STEPS};

    set_plot_mode(card, card->code == 'B' ? PLOT_BLOCKS : modes[card->code - GRIP_FS]);
}

static void move_alpha_cursor(grip_card *card)
{
    if (card->code == GRIP_LEFT || card->code == GRIP_RIGHT)
        move_alpha(card, (card->code == GRIP_LEFT ? -1 : 1) * character_width(card), 0);
    else
        move_alpha(card, 0, card->code == GRIP_UP ? GRIP_CELL_HEIGHT : -GRIP_CELL_HEIGHT);
}

static void light_next_vector(grip_card *card)
{
    card->now.plotter.dark = false;
}

static void set_write_mode(grip_card *card)
{
    card->now.plotter.write_mode = (uint8_t)card->code;
}

static void erase_screen(grip_card *card)
{
    vtgi_grip_erase_page(card);
    go_home(card);
}

static void set_dash(grip_card *card)
{
    static const uint16_t masks[] = {VTGX_DASH_SOLID, VTGX_DASH_DOTTED, VTGX_DASH_DOT_DASH,
                                     VTGX_DASH_SHORT, VTGX_DASH_LONG};

    set_mask(card, masks[card->code - GRIP_SOLID]);
}

static void set_pattern(grip_card *card)
{
    card->now.plotter.texture = TEXTURE_PATTERN;
}

static void set_spray(grip_card *card)
{
    card->now.plotter.texture = TEXTURE_SPRAY;
    card->now.plotter.spray = card->arguments[0];
}

static void fill_area(grip_card *card)
{
    vtgi_grip_paint_area(card, card->now.plotter.pen);
}

/* Assumed: after the third corner the mode is what it was. */
static void begin_triangle(grip_card *card)
{
    card->now.plotter.corners_wanted = 3;
    card->now.plotter.parts = 0;
}

static void set_origin(grip_card *card)
{
    unsigned origin = card->arguments[0] * GRIP_ORIGIN_STEP;

    if (origin && origin <= GRIP_TALL_HEIGHT)
        card->now.origin = origin;
    else
        vtgi_model_warn(card->model, "origin: %u rows is not within 16 to 576", origin);
}

const grip_command vtgi_grip_tek_commands[] = {
    {IN_TEK, GRIP_CR, "", "alpha mode at the start of the line", enter_alpha, NULL},
    {IN_TEK, GRIP_US, "", "alpha mode", enter_alpha, NULL},
    {IN_TEK, GRIP_FS, "", "point mode", enter_graphics, NULL},
    {IN_TEK, GRIP_GS, "", "vector mode", enter_graphics, NULL},
    {IN_TEK, GRIP_RS, "", "incremental mode", enter_graphics, NULL},
    {IN_TEK, GRIP_BEL, "", "draw the next vector", light_next_vector, NULL},
    {IN_TEK | NEEDS_53, GRIP_REPLACE, "", "write mode replace", set_write_mode, NULL},
    {IN_TEK, GRIP_ERASE, "", "write mode erase", set_write_mode, NULL},
    {IN_TEK, GRIP_INVERT, "", "write mode invert", set_write_mode, NULL},
    {IN_TEK, GRIP_DRAW, "", "write mode draw", set_write_mode, NULL},
    {IN_TEK | NEEDS_53, GRIP_LEFT, "", "alpha cursor left", move_alpha_cursor, NULL},
    {IN_TEK | NEEDS_53, GRIP_RIGHT, "", "alpha cursor right", move_alpha_cursor, NULL},
    {IN_TEK | NEEDS_53, GRIP_LF, "", "alpha cursor down", move_alpha_cursor, NULL},
    {IN_TEK | NEEDS_53, GRIP_UP, "", "alpha cursor up", move_alpha_cursor, NULL},
    {ESC_TEK, GRIP_FF, "", "erase the screen", erase_screen, NULL},
    {ESC_TEK, '`', "", "line type solid", set_dash, NULL},
    {ESC_TEK, 'a', "", "line type dotted", set_dash, NULL},
    {ESC_TEK, 'b', "", "line type dot-dash", set_dash, NULL},
    {ESC_TEK, 'c', "", "line type short dash", set_dash, NULL},
    {ESC_TEK, 'd', "", "line type long dash", set_dash, NULL},
    {ESC_TEK | NEEDS_53, 'P', "", "line type pattern", set_pattern, NULL},
    {ESC_TEK | NEEDS_53, 'S', "d", "line type spray", set_spray, NULL},
    {ESC_TEK | NEEDS_53, 'F', "", "fill a convex area", fill_area, NULL},
    {ESC_TEK | NEEDS_53, 'B', "", "block mode", enter_graphics, NULL},
    {ESC_TEK | NEEDS_53, 'T', "", "triangle", begin_triangle, NULL},
    {ESC_TEK | NEEDS_5, 'A', "n", "origin, in 16 rows from the top", set_origin, NULL},
    {0}};
