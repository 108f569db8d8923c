/* Cell arrays: colour indices, top row first, stretched over a box. */
#include "workstation.h"

/* contrl, for writing and for reading */
enum {
    STRIDE = GSX_FUNCTION,
    USED,
    ROWS,
    OPERATION
};
enum {
    ROWS_WANTED = USED,
    USED_READ,
    ROWS_READ,
    SOME_UNREADABLE
};

static void get_box(const vtgx_gsx *gsx, vtgx_box *box)
{
    const vtgx_point *corners = gsx->points;
    uint8_t left = corners[1].x < corners[0].x, low = corners[1].y < corners[0].y;

    box->x0 = corners[left].x;
    box->x1 = corners[!left].x;
    box->y0 = corners[low].y;
    box->y1 = corners[!low].y;
}

/* How far into a side from `low` to `high` cell `index` of `count` begins. */
static unsigned cell_start(int low, int high, int index, int count)
{
    return vtgi_muldiv(vtgi_distance(low, high), (unsigned)index, (unsigned)index, (unsigned)count);
}

static uint8_t array_fits(vtgx_gsx *gsx, int stride, int used, int rows)
{
    int length = vtgi_gsx_fitting(gsx, gsx->contrl[GSX_WORDS_IN]);

    if (used > 0 && rows > 0 && used <= stride && used <= length &&
        rows - 1 <= (length - used) / stride)
        return 1;
    vtgx_fail(gsx->g, VTGX_ERROR_ARGUMENT, "GSX cell array does not fit its length");
    return 0;
}

static void draw_row(vtgx_gsx *gsx, const vtgx_box *row, const int16_t *cells, uint8_t mode)
{
    vtgx *g = gsx->g;
    int used = gsx->contrl[USED];
    int first, next;
    uint8_t color;
    unsigned from, to;

    for (first = 0; first < used; first = next) {
        for (next = first + 1; next < used && cells[next] == cells[first]; next++)
            continue;
        from = cell_start(row->x0, row->x1, first, used);
        to = cell_start(row->x0, row->x1, next, used);
        color = vtgi_gsx_nearest_color(gsx, cells[first]);
        if (from == to || (!color && mode != GSX_REPLACE))
            continue;
        vtgi_gsx_set_ink(gsx, color, mode);
        vtgx_fill_rect(g, (int)(row->x0 + from), row->y0, (int)(row->x0 + to - 1), row->y1);
    }
}

/* The operation is numbered as the writing modes are, as in the later revision of GSX. */
void vtgi_gsx_cell_array(vtgx_gsx *gsx)
{
    const int16_t *contrl = gsx->contrl;
    int writing = GSX_ATTRIBUTE(gsx, VTGX_GSX_WRITING_MODE);
    uint8_t mode = vtgi_gsx_choose(gsx, VTGX_GSX_WRITING_MODE, contrl[OPERATION]);
    vtgx_box box, row;
    unsigned from, to;
    int index;

    GSX_ATTRIBUTE(gsx, VTGX_GSX_WRITING_MODE) = writing;
    if (!array_fits(gsx, contrl[STRIDE], contrl[USED], contrl[ROWS]))
        return;
    get_box(gsx, &box);
    row = box;
    for (index = 0; index < contrl[ROWS]; index++) {
        from = cell_start(box.y0, box.y1, index, contrl[ROWS]);
        to = cell_start(box.y0, box.y1, index + 1, contrl[ROWS]);
        row.y1 = (int)(box.y1 - from);
        row.y0 = (int)(box.y1 - to + 1);
        if (from != to)
            draw_row(gsx, &row, gsx->intin + index * contrl[STRIDE], mode);
    }
}

static int color_at(vtgx_gsx *gsx, int x, int y)
{
    int index = GSX_CAN(gsx, READBACK) ? vtgx_get_pixel(gsx->g, x, y) : -1;
    uint8_t color;

    for (color = 0; color <= GSX_WHITE; color++)
        if (vtgi_gsx_palette_index(gsx, color) == index)
            return color;
    return index;
}

static int cells_along(int low, int high, int room)
{
    return room > 0 && vtgi_distance(low, high) < (unsigned)room ? high - low + 1 : room;
}

/* A box with more pixels than the array has room for is sampled. */
void vtgi_gsx_inquire_cells(vtgx_gsx *gsx)
{
    int16_t *contrl = gsx->contrl, *cells = gsx->intout;
    vtgx_box box;
    int used, rows, row, column, color;

    get_box(gsx, &box);
    used = cells_along(box.x0, box.x1, contrl[STRIDE]);
    rows = cells_along(box.y0, box.y1, contrl[ROWS_WANTED]);
    contrl[SOME_UNREADABLE] = !array_fits(gsx, contrl[STRIDE], used, rows);
    if (contrl[SOME_UNREADABLE])
        used = rows = 0;
    contrl[USED_READ] = (int16_t)used;
    contrl[ROWS_READ] = (int16_t)rows;
    for (row = 0; row < rows; row++) {
        contrl[GSX_WORDS_OUT] = (int16_t)(row * contrl[STRIDE]);
        gsx->intout = cells + contrl[GSX_WORDS_OUT];
        for (column = 0; column < used; column++) {
            color = color_at(gsx, (int)(box.x0 + cell_start(box.x0, box.x1, column, used)),
                             (int)(box.y1 - cell_start(box.y0, box.y1, row, rows)));
            vtgi_gsx_put_word(gsx, color);
            if (color < 0)
                contrl[SOME_UNREADABLE] = 1;
        }
    }
}
