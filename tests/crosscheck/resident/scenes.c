/*
 * usage: scenes SCENE [DEVICE OUT.png]
 * Draws a seeded scene and prints what the calls answer: on a Z80 through the resident package's
 * glue, and on the host through the library.
 */
#include <stdio.h>
#include <string.h>
#include <vintgfx/types.h>

#ifdef __SDCC
#include "vgfx.h"
#else
#include "library.h"
#include <vintgfx/host.h>
#endif

static uint8_t bytes[24 * 10];
static int x, y;

static int pick(int count)
{
    static uint16_t random = 1;

    random = (uint16_t)(random * 25173U + 13849U);
    return (int)((random >> 4) % (unsigned)count);
}

/* Some places are off the screen. */
static void pick_place(void)
{
    x = pick(vgwidth() + 40) - 20;
    y = pick(vgheight() + 40) - 20;
}

static void print_sum(void)
{
    uint16_t sum = 0;
    size_t index;

    for (index = 0; index < sizeof bytes; index++)
        sum = (uint16_t)(sum * 3U + bytes[index]);
    printf("%u ", sum);
}

static void draw_exact_figure(int kind, int a, int b)
{
    if (kind == 0) {
        vgplot(x, y);
        vgmove(x, y + 2);
        vgdraw(x + a, y + 2);
        vgdraw(x + a, y + b + 40);
    } else if (kind == 1) {
        vgrect(x, y, x + a, y + b);
    } else if (kind == 2) {
        vgbar(x, y, x + a, y + b);
    } else if (kind == 3) {
        vgdisc(x, y, a & 31);
        vgcircle(x + 40, y, b & 7);
    } else if (kind == 4) {
        vgsize(1 + (a & 1));
        vgangle(900 * (b & 3));
        vgtext(x, y, "Ag_~7");
    } else if (kind == 5) {
        vgget(x, y, 24, 10, bytes);
        print_sum();
        vgput(x + a, y + b, 24, 10, bytes);
    } else {
        vgbitmap(x, y, 13, 6, (const uint8_t *)"twelve bytes");
        printf("%d ", vgpixel(x + 1, y));
    }
}

static void draw_exactly(void)
{
    int count, mode, a;

    for (count = 0; count < 140; count++) {
        mode = pick(4);
        vgmode(mode);
        /* A colour GRIP inverts its ground plane only. */
        a = pick(20);
        vgcolor(mode == VTGX_MODE_INVERT && vgwidth() > 512 ? 1 : a);
        if (pick(2))
            vghatch(pick(6));
        else
            vgsolid();
        if (count == 100)
            vgclip(300, 200, 50, 30);
        pick_place();
        a = (pick(120) - 60) | 1;
        draw_exact_figure(count % 7, a, (pick(60) - 30) | 1);
    }
    vgcursor(20, 20);
    vgcursor(30, 25);
}

static void flood_rooms(void)
{
    vgrect(10, 10, 150, 90);
    vgbar(40, 30, 50, 90);
    vgdisc(100, 50, 20);
    vgtext(60, 14, "ABO8");
    vgcolor(3);
    vgflood(11, 11);
    vgflood(11, 11);
    vgcolor(1);
    vgrect(200, 10, 280, 60);
    vgbar(230, 20, 240, 40);
    vgpattern((const uint8_t *)"8 rows..");
    vgflood(210, 20);
    vgsolid();
    vgclip(0, 100, 60, 120);
    vgmode(VTGX_MODE_INVERT);
    vgflood(5, 105);
}

static void draw_slopes_and_curves(void)
{
    static vtgx_point star[] = {{100, 100}, {250, 420}, {400, 100}, {40, 300}, {460, 300}};
    static vtgx_point far[] = {{-9000, 700}, {990, 740}, {700, 9000}};
    int count;

    vgview(4, 4, vgwidth() - 5, vgheight() - 5);
    vgwindow(0, 0, 1000, 750);
    vgarea(star, 5);
    vgarea(far, 3);
    vgpie(700, 200, 150, 3000, 2000);
    vgoval(500, 400, 450, 200);
    vgarc(500, 0, 600, 300, 1500);
    vgpath(star, 3);
    vgnowindow();
    for (count = 0; count < 12; count++) {
        pick_place();
        vgcircle(x, y, 8 + 13 * count);
        vgline(x, y, 200 - 2500 * (count - 6), 37 * count * count);
    }
}

static void change_the_view(void)
{
    vgbar(10, 10, 40, 30);
    if (vghas(VTGX_FEATURE_PALETTE))
        vgpalette(1, 170, 0, 170);
    if (vghas(VTGX_FEATURE_ZOOM)) {
        vgzoom(3);
        vgpan(420, 400);
        vgtext(420, 420, "beyond");
    }
    if (vghas(VTGX_FEATURE_PAGES)) {
        vgpage(1, 0);
        vgtext(100, 100, "behind");
        printf("%d ", vgpixel(100, 103));
        vgpage(0, 1);
        vgbar(50, 50, 60, 60);
    }
    vgshow(0);
    vgshow(1);
}

#define ASK(call) (call, printf("%d ", vgerror()))

static void make_mistakes(void)
{
    printf("%d %d %d ", vgwidth(), vgheight(), vginks());
    ASK(vgcircle(5, 5, -1));
    ASK(vgmode(256));
    ASK(vghatch(6));
    ASK(vgcolor(-1));
    ASK(vgwindow(1, 1, 1, 9));
    ASK(vgzoom(17));
    ASK(vgpalette(16, 0, 0, 0));
    ASK(vgput(0, 0, -1, 4, bytes));
    ASK(vgbar(-32767, 3, 32767, 4));
    ASK(vgtext(32000, -32000, "far"));
}

static void draw(const char *scene)
{
    if (!strcmp(scene, "EXACT"))
        draw_exactly();
    else if (!strcmp(scene, "FLOOD"))
        flood_rooms();
    else if (!strcmp(scene, "NEAR"))
        draw_slopes_and_curves();
    else if (!strcmp(scene, "VIEW"))
        change_the_view();
    else
        make_mistakes();
    printf("error %d\n", vgerror());
}

#ifdef __SDCC
int main(int count, char **words)
{
    if (count != 2 || !vgfound() || vgopen()) {
        vgreport();
        return 1;
    }
    if (strcmp(words[1], "PEN")) {
        draw(words[1]);
    } else {
        vgwindow(0, 0, 2 * vgwidth() - 2, 2 * vgheight() - 2);
        printf("%d", vglocate(100));
        printf(" %d %d\n", vglocx() / 2, vglocy() / 2);
    }
    vgclose();
    return 0;
}
#else
int main(int count, char **words)
{
    if (count != 4)
        return 2;
    g = vtgx_open(words[2], NULL);
    draw(words[1]);
    vtgx_finish(g);
    if (vtgx_image_save(vtgx_get_screen(g), words[3]) != VTGX_OK)
        return 1;
    return vtgx_close(g) != VTGX_OK;
}
#endif
