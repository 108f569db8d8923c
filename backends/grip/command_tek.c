/* The Tektronix emulation by hand. The driver's record of the card is kept true throughout. */
#include "grip/command.h"

#define PEN_UP 0x20
#define PEN_DOWN 0x50 /* P, then Q to erase and R to invert */
#define STEP 0x40     /* with a bit each for right, left, up and down */

static void begin_by_hand(VTGI_CONTEXT)
{
    if (!GRIP_IN_TEK(g))
        vtgi_grip_enter_tek(g);
    vtgi_grip_disturb(g);
}

static uint8_t check_state(VTGI_CONTEXT, uint8_t state, const char *cause)
{
    return vtgi_grip_has(g, 0) && GRIP_CHECK(g, GRIP->state == state, cause);
}

static uint8_t check_address(VTGI_CONTEXT, int x, int y)
{
    return GRIP_CHECK(g, x >= 0 && x < GRIP_WIDTH && y >= 0 && y < vtgi_grip_address_height(g),
                      "the address is off the screen");
}

void vtgx_grip_plot_mode(VTGI_CONTEXT, vtgx_grip_plot_kind kind)
{
    static const uint8_t codes[] = {GRIP_US, GRIP_CR, GRIP_FS,    GRIP_GS,
                                    GRIP_GS, GRIP_RS, GRIP_BLOCKS};

    VTGI_ENTER();
    if (!GRIP_CHECK(g, (unsigned)kind < sizeof codes, "no such plot mode") ||
        !vtgi_grip_has(g, kind == VTGX_GRIP_BLOCKS ? GRIP_NEEDS_5 : 0))
        return;
    begin_by_hand(g);
    if (kind == VTGX_GRIP_BLOCKS)
        vtgi_send(g, GRIP_ESC);
    vtgi_send(g, codes[kind]);
    GRIP->state = kind <= VTGX_GRIP_ALPHA_RETURN ? GRIP_HAND_ALPHA : GRIP_HAND_ADDRESSES;
    if (kind == VTGX_GRIP_JOINED_VECTORS)
        vtgi_send(g, GRIP_BEL);
    if (kind == VTGX_GRIP_INCREMENTAL) {
        /* The card wants to be told of the pen before any step. */
        vtgi_send(g, PEN_UP);
        GRIP->state = GRIP_HAND_STEPS;
    }
}

void vtgx_grip_address(VTGI_CONTEXT, int x, int y)
{
    VTGI_ENTER();
    if (check_state(g, GRIP_HAND_ADDRESSES, "an address needs point, vector or block mode") &&
        check_address(g, x, y))
        vtgi_grip_address(g, x, y);
}

void vtgx_grip_pen(VTGI_CONTEXT, int down, vtgx_write_mode mode)
{
    VTGI_ENTER();
    if (!check_state(g, GRIP_HAND_STEPS, "the pen needs incremental mode") ||
        !GRIP_CHECK(g, GRIP_WITHIN(mode, 0, VTGX_MODE_INVERT), "the pen can set, erase or invert"))
        return;
    GRIP->mode = GRIP_UNKNOWN;
    vtgi_send(g, down ? (uint8_t)(PEN_DOWN + mode) : PEN_UP);
}

void vtgx_grip_step(VTGI_CONTEXT, int dx, int dy)
{
    vtgx_point *pen;

    VTGI_ENTER();
    if (!check_state(g, GRIP_HAND_STEPS, "a step needs incremental mode"))
        return;
    pen = &GRIP->pen;
    if (!GRIP_CHECK(g, dx >= -1 && dx <= 1 && dy >= -1 && dy <= 1 && (dx || dy),
                    "a step is one address in any of eight directions") ||
        !GRIP_CHECK(g, pen->x >= 0, "steps need an address to start from") ||
        !check_address(g, pen->x + dx, pen->y + dy))
        return;
    pen->x += dx;
    pen->y += dy;
    vtgi_send(g, (uint8_t)(STEP | (dx > 0) | (dx < 0) << 1 | (dy > 0) << 2 | (dy < 0) << 3));
}

void vtgx_grip_label(VTGI_CONTEXT, const char *text)
{
    VTGI_ENTER();
    if (check_state(g, GRIP_HAND_ALPHA, "a label needs alpha mode") &&
        GRIP_CHECK(g, text != NULL, "the text is missing"))
        vtgi_grip_put_text(g, text);
}

void vtgx_grip_move_label(VTGI_CONTEXT, vtgx_grip_direction direction)
{
    static const uint8_t codes[] = {GRIP_UP, GRIP_RIGHT, GRIP_LF, GRIP_LEFT};

    VTGI_ENTER();
    if (vtgi_grip_has(g, GRIP_NEEDS_5) &&
        check_state(g, GRIP_HAND_ALPHA, "a label needs alpha mode") &&
        GRIP_CHECK(g, (unsigned)direction < sizeof codes, "no such direction"))
        vtgi_send(g, codes[direction]);
}

void vtgx_grip_write_mode(VTGI_CONTEXT, vtgx_write_mode mode)
{
    uint8_t drawing_mode;

    VTGI_ENTER();
    if (!GRIP_CHECK(g, GRIP_WITHIN(mode, 0, VTGX_MODE_REPLACE), "no such write mode") ||
        !vtgi_grip_has(g, mode == VTGX_MODE_REPLACE ? GRIP_NEEDS_5 : 0))
        return;
    begin_by_hand(g);
    drawing_mode = g->mode;
    g->mode = (uint8_t)mode;
    vtgi_grip_write_mode(g);
    g->mode = drawing_mode;
}

void vtgx_grip_line_type(VTGI_CONTEXT, vtgx_grip_line_kind kind)
{
    VTGI_ENTER();
    if (!GRIP_CHECK(g, GRIP_WITHIN(kind, 0, VTGX_GRIP_PATTERN), "no such line type") ||
        !vtgi_grip_has(g, kind == VTGX_GRIP_PATTERN ? GRIP_NEEDS_5 : 0))
        return;
    begin_by_hand(g);
    GRIP->spray = 0;
    GRIP->line_type = kind == VTGX_GRIP_PATTERN ? GRIP_PATTERN : (uint8_t)(GRIP_SOLID + kind);
    vtgi_grip_escape(g, GRIP->line_type);
}

void vtgx_grip_spray(VTGI_CONTEXT, int level)
{
    VTGI_ENTER();
    if (!vtgi_grip_has(g, GRIP_NEEDS_5) ||
        !GRIP_CHECK(g, GRIP_WITHIN(level, 0, 15), "the spray's level is 0 to 15"))
        return;
    begin_by_hand(g);
    GRIP->line_type = GRIP->spray = GRIP_DIGIT(level);
    vtgi_grip_escape(g, GRIP_SPRAY);
    vtgi_send(g, GRIP->spray);
}

void vtgx_grip_triangle(VTGI_CONTEXT, const vtgx_point *corners)
{
    uint8_t i;

    VTGI_ENTER();
    if (!vtgi_grip_has(g, GRIP_NEEDS_5) ||
        !GRIP_CHECK(g, corners != NULL, "the corners are missing"))
        return;
    for (i = 0; i < 3; ++i)
        if (!check_address(g, corners[i].x, corners[i].y))
            return;
    begin_by_hand(g);
    vtgi_grip_escape(g, GRIP_TRIANGLE);
    for (i = 0; i < 3; ++i)
        vtgi_grip_address(g, corners[i].x, corners[i].y);
    GRIP->state = GRIP_UNKNOWN;
}

void vtgx_grip_fill_area(VTGI_CONTEXT, int x, int y)
{
    VTGI_ENTER();
    if (!vtgi_grip_has(g, GRIP_NEEDS_5) || !check_address(g, x, y))
        return;
    begin_by_hand(g);
    vtgi_grip_choose(g, GRIP_PLANE, &GRIP->plane, GRIP->chosen_plane);
    vtgi_send(g, GRIP_GS);
    vtgi_grip_address(g, x, y);
    vtgi_grip_escape(g, GRIP_FILL);
    vtgi_grip_forget_pen(g);
}
