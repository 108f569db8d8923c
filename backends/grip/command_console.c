/* The TVI 950 console: its cursor, editing and format. */
#include "grip/command.h"

#define CLEAR_AND_HOME 0x2B /* ESC + */
#define SMOOTH_SCROLL 0x20
#define STEADY_SCROLL 0x60
#define BOTH_STATUS_LINES (VTGX_GRIP_SYSTEM_STATUS | VTGX_GRIP_USER_STATUS)

static void console_escape(vtgx *g, uint8_t code)
{
    vtgi_grip_console(g);
    vtgi_grip_escape(g, code);
}

void vtgx_grip_console(vtgx *g, vtgx_grip_action action)
{
    static const uint8_t codes[] = {
        GRIP_LEFT,        GRIP_RIGHT,      GRIP_UP,         GRIP_DOWN,
        GRIP_LF,          GRIP_CR,         GRIP_US,         GRIP_RS,
        GRIP_CLEAR,       GRIP_FF,         GRIP_BEL,        GRIP_INSERT_LINE,
        GRIP_DELETE_LINE, GRIP_ERASE_LINE, GRIP_ERASE_PAGE, CLEAR_AND_HOME};

    if (!GRIP_CHECK(g, (unsigned)action < sizeof codes, "no such action of the console"))
        return;
    vtgi_grip_console(g);
    if (action >= VTGX_GRIP_INSERT_LINE)
        vtgi_grip_send(g, GRIP_ESC);
    vtgi_grip_send(g, codes[action]);
}

void vtgx_grip_set_cursor(vtgx *g, int row, int column)
{
    const vtgx_grip *board = GRIP_BOARD(g);

    if (!vtgi_grip_has(g, 0) ||
        !GRIP_CHECK(g, (unsigned)row < board->rows && (unsigned)column < board->columns,
                    "the cursor must lie within the text format"))
        return;
    console_escape(g, GRIP_GOTO);
    vtgi_grip_send(g, (uint8_t)(GRIP_BIAS + row));
    vtgi_grip_send(g, (uint8_t)(GRIP_BIAS + column));
}

int vtgx_grip_get_cursor(vtgx *g, int *row, int *column)
{
    if (!vtgi_grip_has(g, GRIP_NEEDS_REPLIES) ||
        !GRIP_CHECK(g, row && column, "no place for the position"))
        return -1;
    console_escape(g, GRIP_WHERE);
    *row = vtgi_grip_reply(g) - GRIP_BIAS;
    *column = vtgi_grip_reply(g) - GRIP_BIAS;
    return vtgi_grip_reply(g) < 0 ? -1 : 0;
}

void vtgx_grip_cursor_style(vtgx *g, vtgx_grip_cursor_kind kind)
{
    if (!GRIP_CHECK(g, GRIP_WITHIN(kind, 0, VTGX_GRIP_TWINKLING_USER), "no such cursor"))
        return;
    console_escape(g, GRIP_CURSOR_STYLE);
    vtgi_grip_send(g, GRIP_DIGIT(kind));
}

void vtgx_grip_inverse(vtgx *g, int on)
{
    vtgx_grip *board = GRIP_BOARD(g);

    if (!vtgi_grip_has(g, 0))
        return;
    console_escape(g, on ? GRIP_INVERSE_ON : GRIP_INVERSE_OFF);
    if (board->attributes == GRIP_UNKNOWN)
        vtgi_grip_set_attributes(g, on ? GRIP_PLAIN | GRIP_INVERSE : GRIP_PLAIN);
    board->attributes = (uint8_t)((board->attributes & ~GRIP_INVERSE) | (on ? GRIP_INVERSE : 0));
}

void vtgx_grip_display(vtgx *g, int on)
{
    if (!vtgi_grip_has(g, 0))
        return;
    vtgi_grip_switch(g, GRIP_HIDDEN, !on);
    console_escape(g, on ? GRIP_DISPLAY_ON : GRIP_DISPLAY_OFF);
}

void vtgx_grip_line_graphics(vtgx *g, int on)
{
    if (!vtgi_grip_has(g, 0))
        return;
    vtgi_grip_switch(g, GRIP_LINE_GRAPHICS, on);
    console_escape(g, on ? GRIP_GRAPHICS_ON : GRIP_GRAPHICS_OFF);
}

void vtgx_grip_scroll(vtgx *g, vtgx_grip_direction direction)
{
    if (!GRIP_CHECK(g, GRIP_WITHIN(direction, 0, VTGX_GRIP_LEFT), "no such direction"))
        return;
    vtgi_grip_escape(g, (uint8_t)(GRIP_SCROLL + direction));
    vtgi_grip_forget_pen(GRIP_BOARD(g)); /* the stored address moves with the picture */
}

static int room_for_rows(const vtgx_grip *board)
{
    int pitch =
        board->flags & VTGX_GRIP_INTERLACE ? GRIP_BLOCK : board->spacing & GRIP_SPACING_HEIGHT;
    int rows = (board->flags & GRIP_IS_5 ? GRIP_TALL_HEIGHT / 2 : GRIP_HEIGHT / 2) / pitch;

    if (!(board->flags & VTGX_GRIP_INTERLACE) && !(board->spacing & GRIP_SPACING_SINGLE))
        rows /= 2;
    return rows - 2 * ((board->status_lines & 1) + (board->status_lines >> 1));
}

void vtgx_grip_text_format(vtgx *g, int rows, int columns)
{
    vtgx_grip *board = GRIP_BOARD(g);

    if (!GRIP_CHECK(g, GRIP_WITHIN(columns, 1, GRIP_COLUMNS), "a line has 1 to 96 columns") ||
        !GRIP_CHECK(g, GRIP_WITHIN(rows, 1, room_for_rows(board)),
                    "the rows do not fit the screen at this spacing, with its status lines"))
        return;
    board->rows = (uint8_t)rows;
    board->columns = (uint8_t)columns;
    vtgi_grip_command_with(g, GRIP_FORMAT, (uint8_t)(GRIP_BIAS + rows - 1));
    vtgi_grip_send(g, (uint8_t)(GRIP_BIAS + columns - 1));
}

void vtgx_grip_line_spacing(vtgx *g, int pixels, unsigned flags)
{
    uint8_t spacing = flags & VTGX_GRIP_STEADY_SCROLL ? STEADY_SCROLL : SMOOTH_SCROLL;

    if (!GRIP_CHECK(g, GRIP_WITHIN(pixels, 7, 11), "the line spacing is 7 to 11 pixels") ||
        !GRIP_CHECK(g, flags <= (VTGX_GRIP_STEADY_SCROLL | VTGX_GRIP_DOUBLE_HEIGHT),
                    "no such combination of the spacing's flags") ||
        !vtgi_grip_has(g, flags || !GRIP_WITHIN(pixels, 8, 10) ? GRIP_NEEDS_PAGES | GRIP_NEEDS_5
                                                               : GRIP_NEEDS_PAGES))
        return;
    if (flags & VTGX_GRIP_HARD_SCROLL)
        spacing = 0;
    if (!(flags & VTGX_GRIP_DOUBLE_HEIGHT))
        spacing |= GRIP_SPACING_SINGLE;
    vtgi_grip_console(g);
    GRIP_BOARD(g)->spacing = (uint8_t)(spacing | pixels);
    vtgi_grip_command_with(g, GRIP_SPACING, GRIP_BOARD(g)->spacing);
}

void vtgx_grip_status_lines(vtgx *g, unsigned shown)
{
    if (!GRIP_CHECK(g, shown <= BOTH_STATUS_LINES, "no such status line"))
        return;
    GRIP_BOARD(g)->status_lines = (uint8_t)shown;
    vtgi_grip_command_with(g, GRIP_STATUS, GRIP_DIGIT(shown));
}
