/* Boxes and polygons, row by row. */
#include "board.h"

/* The most edges that count in one row of a polygon. */
#define MOST_CROSSINGS 76

vtgx_point corners[2];

static void outline_box(void)
{
    static vtgx_point corner;

    begin_path(corners);
    corner.x = corners[1].x;
    corner.y = corners[0].y;
    extend_path(&corner);
    extend_path(corners + 1);
    corner.x = corners[0].x;
    corner.y = corners[1].y;
    extend_path(&corner);
    end_path(1);
}

#if BARE_LEAST

static void fill_box(void)
{
    line.dash = VTGX_DASH_SOLID;
    line.start.x = limit(corners[0].x, BOARD_WIDTH - 1);
    line.end.x = limit(corners[1].x, BOARD_WIDTH - 1);
    for (line.start.y = corners[0].y;; line.start.y += corners[1].y - line.start.y < 0 ? -1 : 1) {
        line.end.y = line.start.y;
        draw_line();
        if (line.start.y == corners[1].y)
            return;
    }
}

#else

bare_span span;

#if BARE_MOST
#define FIRST_ROW(y) ((y) < clip.y0 ? clip.y0 : (y))
#define LAST_ROW(y) ((y) > clip.y1 ? clip.y1 : (y))

static uint8_t cut_span(void)
{
    line.start.x = span.left < clip.x0 ? clip.x0 : span.left;
    line.end.x = span.right > clip.x1 ? clip.x1 : span.right;
    return span.y >= clip.y0 && span.y <= clip.y1 && line.start.x <= line.end.x;
}
#else
/* GDOS keeps corners on the screen. Only the cells of a text can reach beyond it. */
#define FIRST_ROW(y) (y)
#define LAST_ROW(y) (y)

static uint8_t cut_span(void)
{
    line.start.x = limit(span.left, BOARD_WIDTH);
    line.end.x = limit(span.right + 1, BOARD_WIDTH) - 1;
    return (unsigned)span.y < (unsigned)BOARD_HEIGHT && line.start.x != line.end.x + 1;
}
#endif

static void fill_solid(void)
{
    board_dots(0xFF);
}

void fill_span(void)
{
    if (!cut_span())
        return;
    line.start.y = span.y;
    line.end.y = span.y;
    if (ink.pattern) {
        uint8_t bits;

        if (ink.replaces)
            erase_with(fill_solid);
        bits = ink.pattern[(uint8_t)~span.y & 7];
        if (bits)
            board_dots(bits);
        return;
    }
    fill_solid();
}

static void swap(int *a, int *b)
{
    static int was_a;

    memcpy(&was_a, a, sizeof was_a);
    *a = *b;
    *b = was_a;
}

static uint8_t offer_box(void)
{
    memcpy(&line, corners, sizeof corners);
    return is_visible(&line.start) && is_visible(&line.end) && board_box();
}

static void fill_box(void)
{
    if (corners[1].x < corners[0].x)
        swap(&corners[0].x, &corners[1].x);
    if (corners[1].y < corners[0].y)
        swap(&corners[0].y, &corners[1].y);
    if (offer_box())
        return;
    span.left = corners[0].x;
    span.right = corners[1].x;
    for (span.y = FIRST_ROW(corners[0].y); span.y <= LAST_ROW(corners[1].y); span.y++)
        fill_span();
}

static struct {
    const vtgx_point *points, *corner, *previous;
    uint8_t count, crossing_count;
    int level, top, x;
    /* The edge at hand, from its lower end to its upper. */
    vtgx_point low, high;
    int crossings[MOST_CROSSINGS];
} polygon;

/* Differences are unsigned, so that corners may lie anywhere. */
static void note_crossing(void)
{
    static struct {
        unsigned rise, run, aside;
    } edge;
    int *place = polygon.crossings;
    uint8_t left, leftwards = polygon.high.x < polygon.low.x;

    edge.rise = (unsigned)polygon.high.y - polygon.low.y;
    edge.run = (unsigned)polygon.high.x - polygon.low.x;
    edge.aside = vtgi_muldiv(leftwards ? -edge.run : edge.run, (unsigned)span.y - polygon.low.y,
                             edge.rise >> 1, edge.rise);
    polygon.x = (int)((leftwards ? -edge.aside : edge.aside) + polygon.low.x);
    for (left = polygon.crossing_count++; left; left--, place++)
        if (polygon.x < *place)
            swap(place, &polygon.x);
    *place = polygon.x;
}

/* Fills between the edges that rise from the row `level` to the next. */
static void fill_row(void)
{
    static uint8_t left, was_above;
    static const int *pair;

    polygon.crossing_count = 0;
    polygon.corner = polygon.points;
    polygon.previous = polygon.points + polygon.count - 1;
    was_above = polygon.level < polygon.previous->y;
    for (left = polygon.count; left; left--, polygon.previous = polygon.corner++) {
        if (polygon.level < polygon.corner->y ? was_above : !was_above)
            continue;
        COPY_POINT(was_above ? &polygon.low : &polygon.high, polygon.corner);
        COPY_POINT(was_above ? &polygon.high : &polygon.low, polygon.previous);
        was_above = !was_above;
        if (polygon.crossing_count != MOST_CROSSINGS)
            note_crossing();
    }
    for (pair = polygon.crossings; polygon.crossing_count; polygon.crossing_count -= 2) {
        /* Spans that meet must not share a pixel, or inverting would leave it out. */
        span.left = pair != polygon.crossings && *pair == span.right ? *pair + 1 : *pair;
        span.right = pair[1];
        pair += 2;
        if (span.left <= span.right)
            fill_span();
    }
}

/* A row holds one pixel of a shallow edge, and the outline has the others. */
static void cover_outline(void)
{
    static uint16_t dash;
    static uint8_t left;

    dash = ink.dash;
    ink.dash = VTGX_DASH_SOLID;
    polygon.corner = polygon.points;
    begin_path(polygon.corner);
    for (left = polygon.count; --left;)
        extend_path(++polygon.corner);
    end_path(1);
    ink.dash = dash;
}

void fill_polygon(uint8_t count, const vtgx_point *points)
{
    polygon.points = points;
    polygon.count = count;
    span.y = polygon.top = points->y;
    for (; count; count--, points++) {
        if (points->y < span.y)
            span.y = points->y;
        if (polygon.top < points->y)
            polygon.top = points->y;
    }
    for (span.y = FIRST_ROW(span.y); span.y <= LAST_ROW(polygon.top); span.y++) {
        polygon.level = span.y == polygon.top ? span.y - 1 : span.y;
        fill_row();
    }
    if (!ink.pattern && ink.mode != VTGX_MODE_INVERT)
        cover_outline();
}

#endif

void draw_box(uint8_t filled)
{
    if (filled)
        fill_box();
    else
        outline_box();
}
