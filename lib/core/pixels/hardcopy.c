/*
 * Epson ESC/P for a head of eight pins, 1/72 inch apart, and eight inches of paper.
 *
 *   ESC K, ESC L or ESC * m, a count of two bytes, then one byte a column with bit 7 on top
 *   ESC 3 n   a line feed is n/216 inch from now on
 *   ESC 2     it is 1/6 inch again
 *
 * A second pass between the pins gives 144 rows an inch.
 */
#include <limits.h>

#include "core/context/state.h"
#include "core/math/arithmetic.h"
#include "core/pixels/printout.h"

#include <string.h>

/* Numbers, because cc65 maps literals. */
#define ESC 0x1B
#define LINE_FEED 0x0A
#define FORM_FEED 0x0C
#define RETURN 0x0D
#define BIT_IMAGE 0x2A
#define USUAL_SPACING 0x32
#define SPACING 0x33
#define SINGLE_DENSITY 0x4B /* the next letter is double density */

#define PINS 8
#define PINS_PER_INCH 72
#define HEAD_HEIGHT 24 /* in 1/216 inch */
#define PAPER_INCHES 8

/* Dots an inch and the m of ESC *. Old printers have only the first two, as ESC K and ESC L. */
static const uint8_t densities[][2] = {{60, 0}, {120, 1}, {72, 5}, {80, 4}, {90, 6}, {144, 7}};
#define OLD_DENSITIES 2
#define DENSITIES (sizeof densities / sizeof *densities)

typedef struct layout {
    const vtgi_printout *picture;
    unsigned shrink; /* pixels to a dot, each way */
    unsigned columns;
    uint8_t mode, passes;
} layout;

/* The larger of the ratios of a dot's shape to a pixel's, in 1/256. */
static unsigned distortion(const vtgi_printout *picture, uint8_t across, uint8_t down)
{
    unsigned wanted = vtgi_muldiv(across * 64U, picture->aspect_x, 0, picture->aspect_y);
    unsigned have = down * 64U;

    if (wanted > have)
        return vtgi_muldiv(wanted, 256, 0, have);
    return vtgi_muldiv(have, 256, 0, wanted ? wanted : 1);
}

/* Shrinks only what fits at no density. Of equally good shapes the larger print is taken. */
static void lay_out(layout *page, const vtgi_printout *picture)
{
    uint8_t old = picture->flags & VTGX_HARDCOPY_OLD_PRINTER;
    uint8_t count = old ? OLD_DENSITIES : DENSITIES;
    unsigned last = picture->width - 1, best = UINT_MAX;
    uint8_t passes, i;

    page->picture = picture;
    page->shrink = last / (densities[count - 1][0] * PAPER_INCHES) + 1;
    page->columns = last / page->shrink + 1;
    page->mode = densities[count - 1][1];
    page->passes = 1;
    for (passes = 1; passes <= 2; ++passes) {
        for (i = 0; i < count; ++i) {
            unsigned error = distortion(picture, densities[i][0], passes * PINS_PER_INCH);

            if (error < best && page->columns <= densities[i][0] * (unsigned)PAPER_INCHES) {
                best = error;
                page->mode = densities[i][1];
                page->passes = passes;
            }
        }
    }
}

static void send(const layout *page, unsigned byte)
{
    vtgx_link *printer = page->picture->printer;

    printer->send(printer, (uint8_t)byte);
}

static void escape(const layout *page, unsigned command)
{
    send(page, ESC);
    send(page, command);
}

/* Sets `pin` in each of the dots from `column` on that has ink in the row of pixels `y`. */
static void gather(const layout *page, unsigned column, int y, uint8_t pin, uint8_t *dots)
{
    const vtgi_printout *picture = page->picture;
    uint8_t pixels[VTGI_PRINTOUT_PIECE];
    unsigned pieces, merged = 0;
    vtgx_box piece;
    int i;

    piece.y0 = piece.y1 = y;
    piece.x0 = column * page->shrink;
    for (pieces = page->shrink; pieces && piece.x0 < picture->width; --pieces) {
        piece.x1 = piece.x0 | (VTGI_PRINTOUT_PIECE - 1);
        if (piece.x1 >= picture->width)
            piece.x1 = picture->width - 1;
        picture->read(picture->source, &piece, pixels);
        for (i = 0; piece.x0 <= piece.x1; ++piece.x0) {
            if (pixels[i++])
                *dots |= pin;
            if (++merged == page->shrink) {
                merged = 0;
                ++dots;
            }
        }
    }
}

/* Sends a piece's worth of columns. The top pin prints from the row of pixels `y` down. */
static void print_columns(const layout *page, unsigned column, int y)
{
    uint8_t dots[VTGI_PRINTOUT_PIECE];
    uint8_t pin, on_picture = 0, i;
    unsigned row;

    memset(dots, 0, sizeof dots);
    for (pin = 0x80; pin && y >= 0; pin >>= 1) {
        on_picture |= pin;
        for (row = 0; row < page->shrink && row <= (unsigned)y; ++row)
            gather(page, column, y - row, pin, dots);
        y -= page->passes * page->shrink;
    }
    if (!(page->picture->flags & VTGX_HARDCOPY_NEGATIVE))
        on_picture = 0;
    for (i = 0; i < VTGI_PRINTOUT_PIECE && column + i < page->columns; ++i)
        send(page, dots[i] ^ on_picture);
}

static void print_pass(const layout *page, int y, uint8_t feed)
{
    unsigned column;

    escape(page, SPACING);
    send(page, feed);
    if (page->mode < OLD_DENSITIES) {
        escape(page, SINGLE_DENSITY + page->mode);
    } else {
        escape(page, BIT_IMAGE);
        send(page, page->mode);
    }
    send(page, page->columns);
    send(page, page->columns >> 8);
    for (column = 0; column < page->columns; column += VTGI_PRINTOUT_PIECE)
        print_columns(page, column, y);
    send(page, RETURN);
    send(page, LINE_FEED);
}

void vtgi_print(const vtgi_printout *printout)
{
    vtgx_link *printer = printout->printer;
    layout page;
    int y;

    lay_out(&page, printout);
    for (y = printout->height - 1; y >= 0 && !printer->status;
         y -= PINS * page.passes * page.shrink) {
        if (page.passes == 1) {
            print_pass(&page, y, HEAD_HEIGHT);
        } else {
            print_pass(&page, y, 1);
            print_pass(&page, y - (int)page.shrink, HEAD_HEIGHT - 1);
        }
    }
    escape(&page, USUAL_SPACING);
    if (!(printout->flags & VTGX_HARDCOPY_NO_FEED))
        send(&page, FORM_FEED);
    if (printer->flush)
        printer->flush(printer);
}

static void read_board(void *source, const vtgx_box *piece, uint8_t *pixels)
{
    vtgx *g = source;

    g->driver->read(g, piece, pixels, VTGI_PRINTOUT_PIECE);
}

void vtgx_hardcopy(VTGI_CONTEXT, vtgx_link *printer, unsigned flags)
{
    vtgi_printout printout;

    VTGI_ENTER();
    if (!printer || printer->send == NULL) {
        vtgi_bad_argument(g, "no printer");
        return;
    }
    if (g->core.finished || !vtgi_require(g, VTGX_FEATURE_READBACK, "hardcopy without readback"))
        return;
    /* A board that has failed would print noise. */
    if (g->link && g->link->status)
        return;
    printout.width = g->info.width;
    printout.height = g->info.height;
    printout.aspect_x = g->info.aspect_x;
    printout.aspect_y = g->info.aspect_y;
    printout.read = read_board;
    printout.source = g;
    printout.printer = printer;
    printout.flags = flags;
    vtgi_print(&printout);
    if (printer->status)
        vtgx_fail(g, (vtgx_status)printer->status,
                  printer->cause ? printer->cause : (const char *)"the printer has failed");
}
