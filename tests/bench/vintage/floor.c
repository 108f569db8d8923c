/* The floor: what a hobbyist writes for the CRT3 from its manual, in plain C without clipping. */
#include "bench.h"

/* clang-format off */
__sfr __at 0x30 CMD;
__sfr __at 0x31 CTRL1;
__sfr __at 0x35 DX;
__sfr __at 0x37 DY;
__sfr __at 0x38 XH;
__sfr __at 0x39 XL;
__sfr __at 0x3A YH;
__sfr __at 0x3B YL;
__sfr __at 0x3E LATCH;
/* clang-format on */

#define WAIT while (!(CMD & 4))

static int px, py;

void open_board(void)
{
    WAIT;
    CMD = 7;
    WAIT;
    CTRL1 = 3;
}

static void move_to(int x, int y)
{
    px = x;
    py = y;
    WAIT;
    XH = x >> 8;
    XL = x;
    YH = y >> 8;
    YL = y;
}

static void plot(int x, int y)
{
    WAIT;
    XH = x >> 8;
    XL = x;
    YH = y >> 8;
    YL = y;
    CMD = 0x80;
}

static void draw_to(int x, int y)
{
    int dx = x - px, dy = y - py;
    unsigned char c = 0x11;
    if (dx < 0) {
        dx = -dx;
        c |= 2;
    }
    if (dy < 0) {
        dy = -dy;
        c |= 4;
    }
    if ((dx | dy) & 0xFF00) {
        draw_to((x + px) >> 1, (y + py) >> 1);
        draw_to(x, y);
        return;
    }
    px = x;
    py = y;
    WAIT;
    DX = dx;
    DY = dy;
    CMD = c;
}

static void draw_line(int a, int b, int c, int d)
{
    move_to(a, b);
    draw_to(c, d);
}

static void draw_box(int a, int b, int c, int d)
{
    move_to(a, b);
    draw_to(c, b);
    draw_to(c, d);
    draw_to(a, d);
    draw_to(a, b);
}

static void row(int x, int y, unsigned char w)
{
    WAIT;
    XH = x >> 8;
    XL = x;
    YH = y >> 8;
    YL = y;
    DX = w;
    CMD = 0x10;
}

static void fill_box(int a, int b, int c, int d)
{
    for (; b <= d; b++)
        row(a, b, c - a);
}

static void print(int x, int y, const char *s)
{
    move_to(x, y);
    while (*s) {
        WAIT;
        CMD = *s++;
    }
}

/* Midpoint circle, y halved for the 1:2 pixels. */
static void draw_circle(int cx, int cy, int r)
{
    int a = r, b = 0, e = 1 - r;
    while (a >= b) {
        int h = b >> 1, v = a >> 1;
        if (!(b & 1)) {
            plot(cx + a, cy + h);
            plot(cx - a, cy + h);
            plot(cx + a, cy - h);
            plot(cx - a, cy - h);
        }
        plot(cx + b, cy + v);
        plot(cx - b, cy + v);
        plot(cx + b, cy - v);
        plot(cx - b, cy - v);
        b++;
        if (e < 0)
            e += 2 * b + 1;
        else {
            a--;
            e += 2 * (b - a) + 1;
        }
    }
}

static void fill_circle(int cx, int cy, int r)
{
    int a = r, b, e = 0;
    for (b = 0; b <= r; b += 2) {
        while (e > r && a) {
            e -= 2 * a - 1;
            a--;
        }
        row(cx - a, cy + (b >> 1), 2 * a);
        row(cx - a, cy - (b >> 1), 2 * a);
        e += 4 * b + 4;
    }
}

/* Two edges in integer steps, one row() per line. Vertices sorted by y. */
typedef struct {
    int x, dx, dy, e, s;
} side;

static void aim(side *s, int x0, int y0, int x1, int y1)
{
    s->x = x0;
    s->dx = x1 - x0;
    s->s = 1;
    if (s->dx < 0) {
        s->dx = -s->dx;
        s->s = -1;
    }
    s->dy = y1 - y0;
    s->e = s->dy >> 1;
}

static void step(side *s)
{
    for (s->e += s->dx; s->e >= s->dy; s->e -= s->dy)
        s->x += s->s;
}

static void fill_triangle(int x0, int y0, int x1, int y1, int x2, int y2)
{
    static side a, b;
    aim(&a, x0, y0, x2, y2);
    aim(&b, x0, y0, x1, y1);
    for (; y0 <= y2; y0++) {
        if (y0 == y1)
            aim(&b, x1, y1, x2, y2);
        if (a.x < b.x)
            row(a.x, y0, b.x - a.x);
        else
            row(b.x, y0, a.x - b.x);
        step(&a);
        step(&b);
    }
}

static int cx8 = -1, cy8;
static unsigned char dots;

static unsigned char dark(int x, int y)
{
    static const unsigned char bit[] = {1, 2, 4, 8, 16, 32, 64, 128};
    if ((x & ~7) != cx8 || y != cy8) {
        cx8 = x & ~7;
        cy8 = y;
        move_to(cx8, y);
        CMD = 15;
        WAIT;
        dots = LATCH;
    }
    return dots & bit[x & 7];
}

/* The textbook scan-line flood, pixel by pixel. */
static void fill_from(int x, int y)
{
    static int stack[256];
    int *top = stack, l, r, v;
    unsigned char was, is;
    for (*top++ = x, *top++ = y; top != stack;) {
        y = *--top;
        x = *--top;
        if (!dark(x, y))
            continue;
        for (l = x; l > 0 && dark(l - 1, y);)
            l--;
        for (r = x; r < 511 && dark(r + 1, y);)
            r++;
        row(l, y, r - l);
        cx8 = -1;
        for (v = y - 1; v <= y + 1; v += 2)
            for (was = 0, x = l; x <= r && !(v & ~255); x++, was = is)
                if ((is = dark(x, v)) && !was) {
                    *top++ = x;
                    *top++ = v;
                }
    }
}

int close_board(void)
{
    WAIT;
    return 0;
}

static void point(void)
{
    EACH plot(x, y);
}

static void line(void)
{
    EACH draw_line(x, y, x + 7, y + 4);
}

static void line_long(void)
{
    EACH draw_line(x, y, x + 200, y + 130);
}

static void line_to(void)
{
    move_to(100, 50);
    EACH draw_to(x, y);
}

static void rect(void)
{
    EACH draw_box(x, y, x + 99, y + 99);
}

static void fill_rect(void)
{
    EACH fill_box(x, y, x + 99, y + 99);
}

static void circle(void)
{
    EACH draw_circle(x, y, 50);
}

static void disc(void)
{
    EACH fill_circle(x, y, 50);
}

static void triangle(void)
{
    EACH fill_triangle(100, 50, 200, 70, 140, 150);
}

static void text_board(void)
{
    EACH print(x, y, PANGRAM);
}

static void flood(void)
{
    draw_box(99, 49, 200, 150);
    EACH fill_from(150, 100);
}

void (*const cases[])(void) = {point,  line, line_long, line_to,    rect, fill_rect,
                               circle, disc, triangle,  text_board, flood};
