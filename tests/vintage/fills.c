/*
 * What the scenes seldom reach of polygons, floods, bitmaps and text: crowded rows, far corners,
 * patterned floods, diagonal dots and accents. The argument, one letter or digit, is the seed.
 */
#include "../../examples/vintage/device.h"

#define ROUNDS 16
#define MOST_CORNERS 44
#define FAR 32000
#define MODES 4

static vtgx *g;
static uint16_t state;
static int x, y;
static uint8_t noise[100];

static int pick(int low, int high)
{
    state ^= (uint16_t)(state << 7);
    state ^= state >> 9;
    state ^= (uint16_t)(state << 8);
    return low + (int)(state % ((unsigned)high - (unsigned)low + 1));
}

static void polygon(int corners, int reach)
{
    static vtgx_point points[MOST_CORNERS];
    int i;

    for (i = 0; i < corners; ++i) {
        points[i].x = x + pick(-reach, reach);
        points[i].y = y + pick(-reach / 3, reach / 3);
    }
    vtgx_fill_polygon(g, points, corners);
}

static void text(void)
{
    static char letters[9];
    int font = pick(0, 2);
    int height = pick(0, 30);
    int i;

    for (i = 0; i < 8; ++i)
        letters[i] = (char)(pick(0, 3) ? pick(0x20, 0x7E) : pick(1, 0xFF));
    if (font == 0)
        vtgx_cell_font(g, 0, height);
    else if (font == 1)
        vtgx_board_font(g, 0, height);
    else
        vtgx_stroke_font(g, 0, 3 * height);
    vtgx_text_angle(g, pick(0, 1) ? 0 : 450 * pick(0, 7));
    vtgx_text_slant(g, !pick(0, 3));
    vtgx_text(g, x, y, letters);
}

static void flood(void)
{
    int width = pick(1, 6) == 1 ? 300 : 30;

    vtgx_clip(g, x - width, y - 3, x + 30, y + 3);
    vtgx_put_bitmap(g, x - 20, y - 5, pick(1, 70), 10, noise);
    vtgx_flood(g, x + pick(-30, 20), y);
}

static void draw_round(void)
{
    unsigned i;

    for (i = 0; i < sizeof noise; ++i)
        noise[i] = (uint8_t)(pick(0, 1) ? pick(0, 255) : 0);
    x = pick(-10, 520);
    y = pick(-10, 260);
    vtgx_clip(g, x - 90, y - 40, x + pick(0, 150), y + 40);
    vtgx_mode(g, (vtgx_write_mode)pick(0, MODES - 1));
    vtgx_pattern(g, pick(0, 3) ? NULL : noise);
    switch (pick(0, 7)) {
    case 0:
        polygon(pick(1, 8), 60);
        break;
    case 1:
        polygon(pick(15, MOST_CORNERS), 50);
        break;
    case 2:
        polygon(pick(3, 8), FAR);
        break;
    case 3:
    case 4:
        flood();
        break;
    default:
        text();
    }
}

static int draw_rounds(uint8_t seed)
{
    static uint8_t scratch[18000];
    int round;

    state = seed;
    g = open_device();
    vtgx_scratch(g, scratch, sizeof scratch);
    vtgx_clear(g);
    for (round = 0; round < ROUNDS; ++round)
        draw_round();
    return vtgx_close(g);
}

#ifdef __SDCC
static __at(0x5D) const char first_file_name[1];

int main(void)
{
    return draw_rounds((uint8_t)first_file_name[0]);
}
#else
int main(int count, char **arguments)
{
    return draw_rounds(count > 1 ? (uint8_t)arguments[1][0] : 1);
}
#endif
