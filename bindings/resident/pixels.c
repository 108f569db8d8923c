/* Reading pixels, and blocks. The top row of a block comes first. */
#include "package.h"

#include <string.h>

#define GROUP 8
/* As far as is_near() reaches. */
#define LONGEST_SIDE 8000U

/* The pixels that were read last. */
static struct {
    vtgx_point at;
    uint8_t colors[GROUP];
} group;

void forget_pixels(void)
{
    group.at.y = -1;
}

uint8_t color_at(const vtgx_point *point)
{
    uint8_t place = (uint8_t)point->x % GROUP;

    if (point->y != group.at.y || point->x - place != group.at.x) {
        group.at.x = point->x - place;
        group.at.y = point->y;
        board_read(&group.at, group.colors);
    }
    return group.colors[place];
}

static uint8_t is_in_memory(const vtgx_point *point)
{
    return (unsigned)point->x < BOARD_MEMORY_WIDTH &&
           (unsigned)point->y < (unsigned)BOARD_MEMORY_HEIGHT;
}

void call_pixel(void)
{
    to_pixels(given.points);
    result = -1;
    if (is_in_memory(given.points))
        result = color_at(given.points);
}

/* The pixel at hand, and the x just beyond the block. */
static vtgx_point at;
static int beyond;

static void for_each_row(void (*serve_row)(void))
{
    if (!check((given.block.width | given.block.height) >= 0, "negative block size") ||
        !check((unsigned)given.block.width <= LONGEST_SIDE &&
                   (unsigned)given.block.height <= LONGEST_SIDE,
               "block larger than 8000 pixels a side"))
        return;
    to_pixels(&given.block.at);
    if (!is_near(&given.block.at))
        given.block.at.x = given.block.at.y = LONGEST_SIDE;
    beyond = given.block.at.x + given.block.width;
    for (at.y = given.block.at.y + given.block.height; at.y-- != given.block.at.y;) {
        at.x = given.block.at.x;
        span.y = at.y;
        serve_row();
    }
}

static void get_row(void)
{
    for (; at.x != beyond; at.x++)
        *given.block.bytes++ = is_in_memory(&at) ? color_at(&at) : 0;
}

void call_get(void)
{
    for_each_row(get_row);
}

static void put_row(void)
{
    while (at.x != beyond) {
        uint8_t color = *given.block.bytes;

        span.left = at.x;
        do
            given.block.bytes++;
        while (++at.x != beyond && *given.block.bytes == color);
        span.right = at.x - 1;
        set_ink(fold_color(color), VTGX_MODE_SET);
        fill_span();
    }
}

void call_put(void)
{
    ink.pattern = NULL;
    for_each_row(put_row);
}

/* Each byte is the pattern of a span of eight pixels. */
static void put_bit_row(void)
{
    static uint8_t pattern[GROUP];

    ink.pattern = pattern;
    for (; at.x < beyond; at.x += GROUP) {
        uint8_t bits = *given.block.bytes++;

        memset(pattern, (uint8_t)(((unsigned)bits << 8 | bits) >> (at.x & 7)), sizeof pattern);
        span.left = at.x;
        span.right = at.x + limit(beyond - at.x, GROUP) - 1;
        fill_span();
    }
}

void call_bitmap(void)
{
    use_ink(0);
    for_each_row(put_bit_row);
}
