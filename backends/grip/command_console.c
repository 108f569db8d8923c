/* The TVI 950 console: its cursor, editing and format. */
#include "grip/command.h"

#define CLEAR_AND_HOME 0x2B /* ESC + */
#define SMOOTH_SCROLL 0x20
#define STEADY_SCROLL 0x60
#define BOTH_STATUS_LINES (VTGX_GRIP_SYSTEM_STATUS | VTGX_GRIP_USER_STATUS)

static void console_escape(VTGI_CONTEXT, uint8_t code)
{
    vtgi_grip_console(g);
    vtgi_grip_escape(g, code);
}

void vtgx_grip_console(VTGI_CONTEXT, vtgx_grip_action action)
{
    static const uint8_t codes[] = {
        GRIP_LEFT,        GRIP_RIGHT,      GRIP_UP,         GRIP_DOWN,
        GRIP_LF,          GRIP_CR,         GRIP_US,         GRIP_RS,
        GRIP_CLEAR,       GRIP_FF,         GRIP_BEL,        GRIP_INSERT_LINE,
        GRIP_DELETE_LINE, GRIP_ERASE_LINE, GRIP_ERASE_PAGE, CLEAR_AND_HOME};

    VTGI_ENTER();
    if (!GRIP_CHECK(g, (unsigned)action < sizeof codes, "no such action of the console"))
        return;
    vtgi_grip_console(g);
    if (action >= VTGX_GRIP_INSERT_LINE)
        vtgi_send(g, GRIP_ESC);
    vtgi_send(g, codes[action]);
}

void vtgx_grip_set_cursor(VTGI_CONTEXT, int row, int column)
{
    VTGI_ENTER();
    if (!vtgi_grip_has(g, 0) ||
        !GRIP_CHECK(g, (unsigned)row < GRIP->rows && (unsigned)column < GRIP->columns,
                    "the cursor must lie within the text format"))
        return;
    console_escape(g, GRIP_GOTO);
    vtgi_send(g, (uint8_t)(GRIP_BIAS + row));
    vtgi_send(g, (uint8_t)(GRIP_BIAS + column));
}

int vtgx_grip_get_cursor(VTGI_CONTEXT, int *row, int *column)
{
    VTGI_ENTER();
    if (!vtgi_grip_has(g, GRIP_NEEDS_REPLIES) ||
        !GRIP_CHECK(g, row && column, "no place for the position"))
        return -1;
    console_escape(g, GRIP_WHERE);
    *row = vtgi_grip_reply(g) - GRIP_BIAS;
    *column = vtgi_grip_reply(g) - GRIP_BIAS;
    return vtgi_grip_reply(g) < 0 ? -1 : 0;
}

void vtgx_grip_cursor_style(VTGI_CONTEXT, vtgx_grip_cursor_kind kind)
{
    VTGI_ENTER();
    if (!GRIP_CHECK(g, GRIP_WITHIN(kind, 0, VTGX_GRIP_TWINKLING_USER), "no such cursor"))
        return;
    console_escape(g, GRIP_CURSOR_STYLE);
    vtgi_send(g, GRIP_DIGIT(kind));
}

void vtgx_grip_inverse(VTGI_CONTEXT, int on)
{
    VTGI_ENTER();
    if (!vtgi_grip_has(g, 0))
        return;
    console_escape(g, on ? GRIP_INVERSE_ON : GRIP_INVERSE_OFF);
    if (GRIP->attributes == GRIP_UNKNOWN)
        vtgi_grip_set_attributes(g, on ? GRIP_PLAIN | GRIP_INVERSE : GRIP_PLAIN);
    GRIP->attributes = (uint8_t)((GRIP->attributes & ~GRIP_INVERSE) | (on ? GRIP_INVERSE : 0));
}

void vtgx_grip_display(VTGI_CONTEXT, int on)
{
    VTGI_ENTER();
    if (!vtgi_grip_has(g, 0))
        return;
    vtgi_grip_switch(g, GRIP_HIDDEN, !on);
    console_escape(g, on ? GRIP_DISPLAY_ON : GRIP_DISPLAY_OFF);
}

void vtgx_grip_line_graphics(VTGI_CONTEXT, int on)
{
    VTGI_ENTER();
    if (!vtgi_grip_has(g, 0))
        return;
    vtgi_grip_switch(g, GRIP_LINE_GRAPHICS, on);
    console_escape(g, on ? GRIP_GRAPHICS_ON : GRIP_GRAPHICS_OFF);
}

void vtgx_grip_scroll(VTGI_CONTEXT, vtgx_grip_direction direction)
{
    VTGI_ENTER();
    if (!GRIP_CHECK(g, GRIP_WITHIN(direction, 0, VTGX_GRIP_LEFT), "no such direction"))
        return;
    vtgi_grip_escape(g, (uint8_t)(GRIP_SCROLL + direction));
    vtgi_grip_forget_pen(g); /* the stored address moves with the picture */
}

static int room_for_rows(const VTGI_CONTEXT)
{
    int pitch =
        GRIP->flags & VTGX_GRIP_INTERLACE ? GRIP_BLOCK : GRIP->spacing & GRIP_SPACING_HEIGHT;
    int rows = (GRIP->flags & GRIP_IS_5 ? GRIP_TALL_HEIGHT / 2 : GRIP_HEIGHT / 2) / pitch;

    if (!(GRIP->flags & VTGX_GRIP_INTERLACE) && !(GRIP->spacing & GRIP_SPACING_SINGLE))
        rows /= 2;
    return rows - 2 * ((GRIP->status_lines & 1) + (GRIP->status_lines >> 1));
}

void vtgx_grip_text_format(VTGI_CONTEXT, int rows, int columns)
{
    VTGI_ENTER();
    if (!GRIP_CHECK(g, GRIP_WITHIN(columns, 1, GRIP_COLUMNS), "a line has 1 to 96 columns") ||
        !GRIP_CHECK(g, GRIP_WITHIN(rows, 1, room_for_rows(g)),
                    "the rows do not fit the screen at this spacing, with its status lines"))
        return;
    GRIP->rows = (uint8_t)rows;
    GRIP->columns = (uint8_t)columns;
    vtgi_grip_command_with(g, GRIP_FORMAT, (uint8_t)(GRIP_BIAS + rows - 1));
    vtgi_send(g, (uint8_t)(GRIP_BIAS + columns - 1));
}

void vtgx_grip_line_spacing(VTGI_CONTEXT, int pixels, unsigned flags)
{
    uint8_t spacing = flags & VTGX_GRIP_STEADY_SCROLL ? STEADY_SCROLL : SMOOTH_SCROLL;

    VTGI_ENTER();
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
    GRIP->spacing = (uint8_t)(spacing | pixels);
    vtgi_grip_command_with(g, GRIP_SPACING, GRIP->spacing);
}

void vtgx_grip_status_lines(VTGI_CONTEXT, unsigned shown)
{
    VTGI_ENTER();
    if (!GRIP_CHECK(g, shown <= BOTH_STATUS_LINES, "no such status line"))
        return;
    GRIP->status_lines = (uint8_t)shown;
    vtgi_grip_command_with(g, GRIP_STATUS, GRIP_DIGIT(shown));
}
