/* The device under the opcodes, where that is a bare board; and one call from GDOS. */
#include "bare/board.h"
#include "gsx/workstation.h"

#define POINTS_THAT_GDOS_COPIES 75

vtgx_gsx gsx[1];
static uint8_t is_open;
/* Of the call. */
static uint8_t point_count;
#define POINTS ((const vtgx_point *)gsx->ptsin)

/* head.s has copied the parameter block into `gsx`. */
void serve_call(void)
{
    gsx->contrl[GSX_POINTS_OUT] = 0;
    gsx->contrl[GSX_WORDS_OUT] = 0;
    /* GSX wants every opcode accepted. */
    if ((unsigned)gsx->contrl[GSX_OPCODE] - 1 >= VTGX_GSX_INPUT_MODE)
        return;
    /* A board that does not answer costs one wait for each opening. */
    if ((uint8_t)gsx->contrl[GSX_OPCODE] == VTGX_GSX_OPEN) {
        is_open = 1;
        port_timed_out = 0;
        board_start();
    }
    if (!is_open)
        return;
    point_count = (uint8_t)limit(gsx->contrl[GSX_POINTS_IN], POINTS_THAT_GDOS_COPIES);
    memcpy(gsx->points, gsx->ptsin, sizeof gsx->points);
    vtgi_gsx_run(gsx);
    board_end_call();
}

void vtgi_gsx_clear(vtgx_gsx *gsx)
{
    is_cross_shown = 0;
    board_clear();
}

/* Nothing is held back. */
void vtgi_gsx_flush(vtgx_gsx *gsx)
{
}

void vtgi_gsx_set_ink(vtgx_gsx *gsx, uint8_t color, uint8_t mode)
{
    static const uint8_t modes[] = GSX_LIBRARY_MODES;

    set_ink(vtgi_gsx_palette_index(gsx, color), modes[(uint8_t)(mode - GSX_REPLACE)]);
    ink.dash = VTGX_DASH_SOLID;
    ink.pattern = NULL;
}

void vtgi_gsx_set_dash(vtgx_gsx *gsx, uint16_t dash)
{
    ink.dash = dash;
}

#if GSX_FILL_STYLES
void vtgi_gsx_set_pattern(vtgx_gsx *gsx, const uint8_t *rows)
{
    ink.pattern = rows;
}
#endif

static void draw_path(uint8_t closed)
{
    if (!point_count)
        return;
    begin_path(POINTS);
    while (--point_count) {
        gsx->ptsin += 2;
        extend_path(POINTS);
    }
    end_path(closed);
}

void vtgi_gsx_draw_polyline(vtgx_gsx *gsx)
{
    draw_path(0);
}

/* An outline is all that GSX requires. */
void vtgi_gsx_draw_area(vtgx_gsx *gsx, uint8_t filled)
{
    if (!BARE_LEAST && filled && point_count)
        fill_polygon(point_count, POINTS);
    else
        draw_path(1);
}

void vtgi_gsx_draw_box(vtgx_gsx *gsx, uint8_t filled)
{
    memcpy(corners, gsx->points, sizeof corners);
    draw_box(filled);
}

void vtgi_gsx_draw_text(vtgx_gsx *gsx, const int16_t *codes, int count)
{
    COPY_POINT(&text.at, gsx->points);
    text.size = gsx->text.size;
    text.turns = gsx->text.turns;
    step_text(0, -text.size);
    draw_text((uint8_t)limit(count, UINT8_MAX), codes);
}

/* The points of a marker's strokes lie on a grid of 5x5, a digit for each axis. */
#define LIFTED 0x80
#define END 0xFF

/* clang-format off */
static const uint8_t strokes[] = {
    LIFTED | 0x22, 0x22, END,
    LIFTED | 0x10, 0x30, 0x41, 0x43, 0x34, 0x14, 0x03, 0x01, 0x10, END,
    LIFTED | 0x02, 0x42, LIFTED | 0x20, 0x24, END,
    LIFTED | 0x02, 0x42, LIFTED | 0x20, 0x24,
    LIFTED | 0x00, 0x44, LIFTED | 0x04, 0x40, END};
/* clang-format on */
/* Dot, plus, asterisk, circle and cross. */
static const uint8_t first_strokes[GSX_MARKER_TYPES] = {0, 13, 18, 3, 22};

static int8_t offset(uint8_t place, uint8_t radius)
{
    if (place == 2)
        return 0;
    if (place & 1)
        radius >>= 1;
    return (int8_t)(place < 2 ? -radius : radius);
}

void vtgi_gsx_draw_markers(vtgx_gsx *gsx)
{
    static struct {
        const uint8_t *code;
    } next;
    static uint8_t code, radius;

    radius = GSX_CHOICE(gsx, VTGX_GSX_MARKER_HEIGHT) >> 1;
    for (; point_count; point_count--, gsx->ptsin += 2) {
        COPY_POINT(gsx->points, gsx->ptsin);
        next.code = strokes + first_strokes[(uint8_t)(GSX_CHOICE(gsx, VTGX_GSX_MARKER_TYPE) - 1)];
        while ((code = *next.code++) != END) {
            COPY_POINT(&line.start, &line.end);
            line.end.x = offset(code >> 4 & 7, (uint8_t)GSX_LEVEL(gsx, radius)) + gsx->points[0].x;
            line.end.y = offset(code & 7, radius) + gsx->points[0].y;
            if (!(code & LIFTED))
                draw_line();
        }
    }
}

#if !BOARD_HAS_PALETTE
void vtgi_gsx_get_palette(vtgx_gsx *gsx, uint8_t index, vtgx_rgb *rgb)
{
    rgb->red = rgb->green = rgb->blue = -index;
}
#endif

#if BOARD_CAN_LOCATOR
int vtgi_gsx_read_pen(vtgx_gsx *gsx)
{
    return board_pen(&gsx->state.locator) ? GSX_SPACE : -1;
}
#endif
