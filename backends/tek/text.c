/* The terminal's own characters: upright ASCII, in one size on the 4010 and four on the 4014. */
#include "terminal.h"

/* More spaces than this cost more than GS, an address and US. */
#define MAX_SPACES 5

#if VTGI_SMALL_MACHINE
#define nearest_size(g, ...) nearest_size(__VA_ARGS__)
#define go_to_cell(g, ...) go_to_cell(__VA_ARGS__)
#define pass_cell(g) pass_cell()
#define choose_style(g, ...) choose_style(__VA_ARGS__)
#endif

static const uint8_t widths[TEK_SIZES] = {TEK_CELL_WIDTHS};
static const uint8_t heights[TEK_SIZES] = {TEK_CELL_HEIGHTS};

static uint8_t nearest_size(const VTGI_CONTEXT, int height)
{
    /* Halfway between one size and the next. */
    static const uint8_t limits[TEK_SIZES] = {85, 67, 50, 0};
    uint8_t size = 0;

    if (TEK->is_4014 && height > 0)
        while (height <= limits[size])
            ++size;
    return size;
}

void vtgi_tek_font(VTGI_CONTEXT, vtgx_point *cell)
{
    uint8_t size = nearest_size(g, cell->y);
    uint8_t shift = TEK->is_4014 ? 0 : TEK_DOT_SHIFT;

    cell->x = (uint8_t)(widths[size] >> shift);
    cell->y = (uint8_t)(heights[size] >> shift);
}

/* Terminals disagree on where a line feed goes, so only spaces stand in for an address. */
static void go_to_cell(VTGI_CONTEXT, int x, int y)
{
    VTGI_LOCAL uint8_t spaces;

    for (spaces = 0; !vtgi_tek_is_at(g, x, y);) {
        TEK->beam.x += widths[TEK->size];
        if (++spaces > MAX_SPACES || TEK->mode != TEK_US) {
            vtgi_tek_jump(g, x, y);
            spaces = 0;
        }
    }
    vtgi_tek_enter(g, TEK_US);
    for (; spaces; --spaces)
        vtgi_send(g, TEK_SPACE);
}

/* Be right whether or not the terminal's memory of the last address follows its text. */
static void pass_cell(VTGI_CONTEXT)
{
    uint8_t width = widths[TEK->size];

    TEK->blank = 0;
    TEK->address[TEK_HIGH_X] = TEK_UNKNOWN;
    if (width & (TEK_DOT - 1))
        TEK->address[TEK_EXTRA] = TEK_UNKNOWN;
    TEK->beam.x += width;
    if (TEK->beam.x >= TEK_WIDTH)
        vtgi_tek_forget_beam(g);
}

static void choose_style(VTGI_CONTEXT, uint8_t size)
{
    TEK_TAKE_COLOR(g);
    if (TEK->size != size) {
        TEK->size = size;
        vtgi_tek_escape(g, TEK_FIRST_SIZE + size);
    }
}

int vtgi_tek_text(VTGI_CONTEXT, const vtgx_point *at, const char *codes, int count)
{
    VTGI_LOCAL vtgx_point cell;
    VTGI_LOCAL const char *next, *end;
    VTGI_LOCAL uint8_t size;

    if (g->text.angle || g->text.slanted)
        return 0;
    cell.x = TEK->is_4014 ? at->x : TEK_UNITS(at->x);
    cell.y = TEK->is_4014 ? at->y : TEK_UNITS(at->y);
    size = nearest_size(g, g->text.height);
    end = codes + count;
    for (next = codes; next != end; ++next, cell.x += widths[size]) {
        if (*next == TEK_SPACE)
            continue;
        choose_style(g, size);
        go_to_cell(g, cell.x, cell.y);
        vtgi_send(g, (uint8_t)*next);
        pass_cell(g);
    }
    return count;
}

int vtgi_tek_character(VTGI_CONTEXT, int x, int y, uint8_t code)
{
    vtgx_point at;

    at.x = x;
    at.y = y;
    return code >= TEK_SPACE && code < TEK_DEL && vtgi_tek_text(g, &at, (const char *)&code, 1);
}
