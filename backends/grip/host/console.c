/*
 * The TVI 950 emulation (manual IV.1 and IV.9). Assumed: the text format lies at the top left,
 * under the status line, and its lines scroll over the screen's whole width.
 */
#include "grip/host/card.h"

static int room_for_lines(const grip_card *card)
{
    return vtgi_grip_most_lines(card) - vtgi_grip_lines_above(card) - vtgi_grip_lines_below(card);
}

/* Status lines or a wider spacing may have come after the format. */
static int last_line(const grip_card *card)
{
    int room = room_for_lines(card);

    return (card->now.console.rows < room ? card->now.console.rows : room) - 1;
}

static int clamp(int value, int highest)
{
    if (value < 0)
        return 0;
    return value < highest ? value : highest;
}

vtgx_point *vtgi_grip_cursor(grip_card *card, bool behind)
{
    vtgx_point *at = &card->now.console.cursors[vtgi_grip_half(card, behind)];

    at->x = clamp(at->x, card->now.console.columns - 1);
    at->y = clamp(at->y, last_line(card));
    return at;
}

static vtgx_point *cursor(grip_card *card)
{
    return vtgi_grip_cursor(card, card->now.behind);
}

static vtgx_box lines(const grip_card *card, int first, int last)
{
    int rows = vtgi_grip_cell_rows(card), above = vtgi_grip_lines_above(card);

    return (vtgx_box){0, (above + first) * rows, GRIP_WIDTH - 1, (above + last + 1) * rows - 1};
}

static void shift_lines(grip_card *card, int first, int down)
{
    vtgx_box box = lines(card, first, last_line(card));

    vtgi_grip_shift(card, &box, 0, down * vtgi_grip_cell_rows(card));
}

static int character_columns(const grip_card *card)
{
    return card->now.attributes & GRIP_WIDE ? 2 : 1;
}

static void move_down(grip_card *card)
{
    if (cursor(card)->y == last_line(card))
        shift_lines(card, 0, -1);
    else
        cursor(card)->y++;
}

static void move_up(grip_card *card)
{
    cursor(card)->y--;
}

static void carriage_return(grip_card *card)
{
    cursor(card)->x = 0;
}

static void new_line(grip_card *card)
{
    carriage_return(card);
    move_down(card);
}

static void move_right(grip_card *card)
{
    if (cursor(card)->x + 2 * character_columns(card) > card->now.console.columns)
        new_line(card);
    else
        cursor(card)->x += character_columns(card);
}

static void move_left(grip_card *card)
{
    vtgx_point *at = cursor(card);

    if (at->x || !at->y)
        at->x -= character_columns(card);
    else
        *at = (vtgx_point){card->now.console.columns - character_columns(card), at->y - 1};
}

static void go_home(grip_card *card)
{
    *cursor(card) = (vtgx_point){0, 0};
}

static void form_feed(grip_card *card)
{
    vtgi_grip_erase_page(card);
    go_home(card);
}

void vtgi_grip_console_byte(grip_card *card, uint8_t byte)
{
    const vtgx_point *at = cursor(card);

    vtgi_grip_list_byte(card, RUN_TEXT, byte);
    vtgi_grip_paint_character(card, at->x * GRIP_BLOCK, lines(card, at->y, at->y).y0, byte,
                              GRIP_REPLACE);
    move_right(card);
}

static void ring(grip_card *card)
{
    if (card->now.channels.melody.length)
        card->melodies++;
    else
        card->bells++;
}

static void go_to(grip_card *card)
{
    *cursor(card) = (vtgx_point){(int)card->arguments[1], (int)card->arguments[0]};
}

static void report_cursor(grip_card *card)
{
    vtgi_grip_answer(card, (unsigned)cursor(card)->y + GRIP_BIAS);
    vtgi_grip_answer(card, (unsigned)cursor(card)->x + GRIP_BIAS);
    vtgi_grip_answer(card, GRIP_CR);
}

static void insert_or_delete_line(grip_card *card)
{
    shift_lines(card, cursor(card)->y, card->code == GRIP_INSERT_LINE ? 1 : -1);
    carriage_return(card);
}

static void erase_line(grip_card *card)
{
    vtgx_box box = lines(card, cursor(card)->y, cursor(card)->y);

    box.x0 = cursor(card)->x * GRIP_BLOCK;
    vtgi_grip_erase(card, &box);
}

static void erase_page(grip_card *card)
{
    vtgx_box below = lines(card, cursor(card)->y + 1, last_line(card));

    erase_line(card);
    vtgi_grip_erase(card, &below);
}

/* All between the status lines moves, and the cursor of the emulation in force with it. */
static void scroll(grip_card *card)
{
    static const vtgx_point moves[] = {{0, -1}, {1, 0}, {0, 1}, {-1, 0}};
    vtgx_point move = moves[card->code - GRIP_SCROLL];
    vtgx_box box = lines(card, 0,
                         vtgi_grip_screen_lines(card) - vtgi_grip_lines_above(card) -
                             vtgi_grip_lines_below(card) - 1);

    vtgi_grip_shift(card, &box, move.x * GRIP_BLOCK, move.y * vtgi_grip_cell_rows(card));
    if (card->now.tek) {
        vtgx_point *points[] = {&card->now.plotter.pen, &card->now.plotter.alpha};

        for (int i = 0; i < 2; i++)
            *points[i] = (vtgx_point){
                clamp(points[i]->x + move.x * GRIP_BLOCK, GRIP_WIDTH - 1),
                clamp(points[i]->y - move.y * GRIP_CELL_HEIGHT, (int)card->now.origin - 1)};
    } else {
        *cursor(card) = (vtgx_point){cursor(card)->x + move.x, cursor(card)->y + move.y};
    }
}

static void set_cursor_style(grip_card *card)
{
    card->now.console.cursor_style = card->arguments[0];
}

static void set_line_graphics(grip_card *card)
{
    card->now.console.line_graphics = card->code == GRIP_GRAPHICS_ON;
}

static void set_display(grip_card *card)
{
    if (card->code == GRIP_DISPLAY_OFF)
        vtgi_grip_hide_page(card);
    card->now.dark = card->code == GRIP_DISPLAY_OFF;
}

static void set_format(grip_card *card)
{
    int rows = (int)card->arguments[0] + 1;

    if (rows > room_for_lines(card)) {
        vtgi_model_warn(card->model, "text format: there is room for %d lines, not %d",
                        room_for_lines(card), rows);
        return;
    }
    card->now.console.rows = rows;
    card->now.console.columns = (int)card->arguments[1] + 1;
}

static void set_spacing(grip_card *card)
{
    unsigned spacing = card->arguments[0], height = spacing & GRIP_SPACING_HEIGHT;

    if (card->is_5 ? height < 7 || height > 11 : spacing < '8' || spacing > ':')
        vtgi_model_warn(card->model, "line spacing: bad argument %02Xh", spacing);
    else if (!card->now.interlaced)
        card->now.spacing = spacing;
}

static void set_status_lines(grip_card *card)
{
    card->now.status_lines = card->arguments[0];
}

const grip_command vtgi_grip_console_commands[] = {
    {IN_TVI, GRIP_LEFT, "", "cursor left", move_left, NULL},
    {IN_TVI, GRIP_RIGHT, "", "cursor right", move_right, NULL},
    {IN_TVI, GRIP_UP, "", "cursor up", move_up, NULL},
    {IN_TVI, GRIP_DOWN, "", "cursor down", move_down, NULL},
    {IN_TVI, GRIP_LF, "", "line feed", move_down, NULL},
    {IN_TVI, GRIP_CR, "", "carriage return", carriage_return, NULL},
    {IN_TVI, GRIP_US, "", "new line", new_line, NULL},
    {IN_TVI, GRIP_RS, "", "cursor home", go_home, NULL},
    {IN_TVI, GRIP_CLEAR, "", "clear the screen", vtgi_grip_erase_page, NULL},
    {IN_TVI, GRIP_FF, "", "form feed", form_feed, NULL},
    {IN_TVI, GRIP_BEL, "", "bell", ring, NULL},
    /* Beside ESC + the manual has a second code that is illegible; these are the TVI 950's. */
    {ESC_TVI, '+', "", "form feed", form_feed, NULL},
    {ESC_TVI, '*', "", "form feed", form_feed, NULL},
    {ESC_TVI, ':', "", "form feed", form_feed, NULL},
    {ESC_TVI, ';', "", "form feed", form_feed, NULL},
    {ESC_TVI, '.', "c", "cursor style", set_cursor_style,
     "hidden|blinking block|block|blinking line|line|blinking user|user|twinkling user"},
    {ESC_TVI, '=', "nn", "cursor to row, column", go_to, NULL},
    {ESC_TVI, '?', "", "report the cursor", report_cursor, NULL},
    {ESC_BOTH, '1', "", "scroll up", scroll, NULL},
    {ESC_BOTH, '2', "", "scroll right", scroll, NULL},
    {ESC_BOTH, '3', "", "scroll down", scroll, NULL},
    {ESC_BOTH, '4', "", "scroll left", scroll, NULL},
    {ESC_TVI, 'E', "", "insert a line", insert_or_delete_line, NULL},
    {ESC_TVI, 'R', "", "delete a line", insert_or_delete_line, NULL},
    {ESC_TVI, 'T', "", "erase to the end of the line", erase_line, NULL},
    {ESC_TVI, 'Y', "", "erase to the end of the page", erase_page, NULL},
    {ESC_TVI, 'n', "", "display on", set_display, NULL},
    {ESC_TVI, 'o', "", "display off", set_display, NULL},
    {ESC_TVI, '$', "", "line graphics on", set_line_graphics, NULL},
    {ESC_TVI, '%', "", "line graphics off", set_line_graphics, NULL},
    {ESC_ESC, '6', "x", "line spacing", set_spacing, NULL},
    {ESC_ESC, '8', "nn", "text format, last row and column", set_format, NULL},
    {ESC_ESC, 'S', "c", "status lines", set_status_lines, "none|system|user|both"},
    {0}};
