/*
 * The model of the terminal: 16 rows of 64 characters, and a cursor that cannot be addressed.
 *
 *     07 bell        08 09 0A 0B  left, right, down, up      0C  clear and home
 *     0D erase to the end of the row, then go to column 0    1A  erase the row
 *     1B down, and a scroll brings the top row in            20-7E  text, in upper case
 *
 * It warns of a code that comes too soon, and of what no source settles.
 */
#include "mfa/host/model.h"
#include "host/open/spec.h"

#include <string.h>

enum {
    CELL_WIDTH = 8,
    CELL_HEIGHT = 12,
    GLYPH_COLUMNS = 5,
    GLYPH_ROWS = 8,
    GLYPH_LEFT = 1,
    GLYPH_TOP = 2,
    BITS_PER_BYTE = 10
};

static void doubt(vtgi_mfa_terminal *terminal, const char *what)
{
    vtgi_model_warn(terminal->model, "%s: what the terminal does is not known", what);
}

static void go_down(vtgi_mfa_terminal *terminal, bool erase)
{
    uint8_t incoming[VTGX_MFA_COLUMNS];

    if (terminal->row < MFA_LAST_ROW) {
        terminal->row++;
        return;
    }
    terminal->scrolls++;
    memcpy(incoming, terminal->cells[0], sizeof incoming);
    if (erase)
        memset(incoming, MFA_BLANK, sizeof incoming);
    else
        terminal->rolls++;
    memmove(terminal->cells, terminal->cells + 1, sizeof terminal->cells - sizeof incoming);
    memcpy(terminal->cells[MFA_LAST_ROW], incoming, sizeof incoming);
}

static void go_right(vtgi_mfa_terminal *terminal)
{
    terminal->column = (terminal->column + 1) % VTGX_MFA_COLUMNS;
    if (terminal->column == 0)
        go_down(terminal, true);
}

static void go_up(vtgi_mfa_terminal *terminal)
{
    if (terminal->row == 0)
        doubt(terminal, "up from the top row");
    else
        terminal->row--;
}

static void go_left(vtgi_mfa_terminal *terminal)
{
    if (terminal->column > 0) {
        terminal->column--;
        return;
    }
    doubt(terminal, "left from the first column");
    terminal->column = MFA_LAST_COLUMN;
    terminal->row -= terminal->row > 0;
}

static void carriage_return(vtgi_mfa_terminal *terminal)
{
    uint8_t *row = terminal->cells[terminal->row];
    const bool blank = row[0] == MFA_BLANK && memcmp(row, row + 1, MFA_LAST_COLUMN) == 0;

    if (terminal->column > 0)
        memset(row + terminal->column, MFA_BLANK, VTGX_MFA_COLUMNS - terminal->column);
    else if (!blank)
        doubt(terminal, "a return in the first column");
    terminal->column = 0;
}

static void clear(vtgi_mfa_terminal *terminal)
{
    if (terminal->written)
        vtgi_model_end_page(terminal->model);
    terminal->written = false;
    terminal->rolls = 0;
    memset(terminal->cells, MFA_BLANK, sizeof terminal->cells);
    terminal->column = terminal->row = 0;
}

static void control(vtgi_mfa_terminal *terminal, uint8_t code)
{
    switch (code) {
    case MFA_BELL:
        terminal->bells++;
        break;
    case MFA_LEFT:
        go_left(terminal);
        break;
    case MFA_RIGHT:
        go_right(terminal);
        break;
    case MFA_DOWN:
    case MFA_ROLL:
        go_down(terminal, code == MFA_DOWN);
        break;
    case MFA_UP:
        go_up(terminal);
        break;
    case MFA_CLEAR:
        clear(terminal);
        break;
    case MFA_RETURN:
        carriage_return(terminal);
        break;
    case MFA_ERASE_ROW:
        memset(terminal->cells[terminal->row], MFA_BLANK, VTGX_MFA_COLUMNS);
        break;
    case MFA_HOME:
    case MFA_FIRST_COLUMN:
        doubt(terminal, code == MFA_HOME ? "code 1Ch" : "code 1Dh");
        terminal->column = 0;
        if (code == MFA_HOME)
            terminal->row = 0;
        break;
    default:
        break;
    }
}

/* A code that comes too soon is still obeyed, so that the picture shows what was meant. */
static void take_time(vtgi_mfa_terminal *terminal, uint8_t code)
{
    terminal->busy -= terminal->busy > 0;
    if (code == MFA_PAD)
        return;
    if (terminal->busy > 0)
        vtgi_model_warn(terminal->model, "the terminal is still busy: at %ld baud it needs padding",
                        terminal->baud);
    terminal->busy = (double)terminal->baud / (code == MFA_CLEAR ? MFA_CLEAR_BAUD : MFA_CODE_BAUD);
}

static void feed(void *state, const uint8_t *bytes, size_t count, uint64_t offset)
{
    vtgi_mfa_terminal *terminal = state;
    const bool listing = vtgi_model_is_listing(terminal->model);

    for (size_t i = 0; i < count; i++) {
        const uint8_t code = bytes[i] & 0x7F; /* bit 7 is the parity */

        if (listing)
            vtgi_mfa_list(terminal, code, offset + i);
        vtgi_model_at(terminal->model, offset + i);
        take_time(terminal, code);
        if (code < MFA_BLANK || code == MFA_DELETE) {
            control(terminal, code);
            continue;
        }
        terminal->cells[terminal->row][terminal->column] =
            code > MFA_LAST_GLYPH ? code - MFA_CASE_BIT : code;
        terminal->written = true;
        go_right(terminal);
    }
}

static void idle(void *state, unsigned milliseconds)
{
    vtgi_mfa_terminal *terminal = state;

    terminal->busy -= milliseconds / 1000.0 * (double)terminal->baud / BITS_PER_BYTE;
}

static void finish(void *state)
{
    vtgi_mfa_end_run(state);
}

/* The library's own glyphs stand in for the terminal's ROM. */
static void paint_glyph(vtgx_image *image, int column, int row, uint8_t code)
{
    const uint8_t *glyph = vtgx_cell_glyph(code);
    uint8_t *dots = image->pixels + (row * CELL_HEIGHT + GLYPH_TOP) * image->width +
                    column * CELL_WIDTH + GLYPH_LEFT;

    for (int y = GLYPH_ROWS - 1; y >= 0; y--, dots += image->width)
        for (int x = 0; x < GLYPH_COLUMNS; x++)
            dots[x] = glyph[x] >> y & 1;
}

static const vtgx_image *screen(void *state)
{
    vtgi_mfa_terminal *terminal = state;

    for (int row = 0; row < VTGX_MFA_ROWS; row++) {
        for (int column = 0; column < VTGX_MFA_COLUMNS; column++) {
            const uint8_t code = terminal->cells[row][column];

            if (code != terminal->painted[row][column])
                paint_glyph(terminal->screen, column, row, code);
            terminal->painted[row][column] = code;
        }
    }
    return terminal->screen;
}

static bool cursor(void *state, vtgx_box *cell)
{
    const vtgi_mfa_terminal *terminal = state;
    const int x = terminal->column * CELL_WIDTH, y = (terminal->row + 1) * CELL_HEIGHT - 1;

    *cell = (vtgx_box){x, y, x + CELL_WIDTH - 1, y};
    return true;
}

static bool init(void *state, vtgx_model *model, vtgi_spec *spec)
{
    vtgi_mfa_terminal *terminal = state;

    terminal->model = model;
    terminal->baud = vtgi_spec_baud(spec);
    clear(terminal);
    terminal->screen =
        vtgx_image_new(VTGX_MFA_COLUMNS * CELL_WIDTH, VTGX_MFA_ROWS * CELL_HEIGHT, 2);
    if (terminal->screen)
        terminal->screen->aspect_y = 2;
    return terminal->screen != NULL;
}

static void release(void *state)
{
    vtgx_image_free(((vtgi_mfa_terminal *)state)->screen);
}

/* The terminal is always in plain text. Only the rolls that reach the corner must be completed. */
static int wind_up(void *state, uint8_t bytes[VTGI_WIND_UP_SIZE])
{
    const vtgi_mfa_terminal *terminal = state;

    (void)bytes;
    return terminal->rolls % VTGX_MFA_ROWS ? -1 : 0;
}

const vtgi_model_type vtgi_mfa_model = {
    .state_size = sizeof(vtgi_mfa_terminal),
    .init = init,
    .release = release,
    .feed = feed,
    .wind_up = wind_up,
    .idle = idle,
    .finish = finish,
    .screen = screen,
    .cursor = cursor,
};
