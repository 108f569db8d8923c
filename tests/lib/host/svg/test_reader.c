/* Reading SVG: each feature on a page of 100x100 pixels, then warnings, limits and devices. */
#include <vintgfx/host.h>
#include <vintgfx/state.h>
#include <vintgfx/svg.h>

#include <setjmp.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <cmocka.h>

#define PAGE(body) "<svg viewBox='0 0 100 100'>" body "</svg>"
#define SQUARE "<rect x='10' y='10' width='20' height='20' "
#define COUNT(array) (sizeof(array) / sizeof *(array))

enum {
    WHITE = 0xFFFFFF,
    RED = 0xFF0000,
    BLUE = 0x0000FF
};

static vtgx *draw_on(const char *device, const char *text)
{
    vtgx *g = vtgx_open(device, NULL);
    assert_int_equal(vtgx_draw_svg(g, text, strlen(text), NULL), VTGX_OK);
    return g;
}

static int color_at(vtgx *g, int x, int y)
{
    const vtgx_image *screen = vtgx_get_screen(g);
    const vtgx_rgb *rgb = &screen->palette[screen->pixels[y * screen->width + x]];
    return rgb->red << 16 | rgb->green << 8 | rgb->blue;
}

/* With y pointing down, as in the file. Discards the context. */
static vtgx_box ink_of(vtgx *g)
{
    const vtgx_image *screen = vtgx_get_screen(g);
    vtgx_box box = {screen->width, screen->height, -1, -1};
    for (int i = 0; i < screen->width * screen->height; i++) {
        int x = i % screen->width, y = i / screen->width;
        if (screen->pixels[i])
            box = (vtgx_box){x < box.x0 ? x : box.x0, y < box.y0 ? y : box.y0,
                             x > box.x1 ? x : box.x1, y};
    }
    vtgx_discard(g);
    return box;
}

/* clang-format off */
static const struct {
    const char *text;
    vtgx_box ink;
} places[] = {
    {PAGE("<path d='M10 20H60V70z'/>"), {10, 20, 60, 70}},
    {PAGE("<path d='m10,20 50,0l0-1e1-.5.5zm0 60h5v5z'/>"), {10, 10, 60, 85}},
    {PAGE("<path d='M10 50C10 10 50 10 50 50S90 90 90 50'/>"), {10, 20, 90, 80}},
    {PAGE("<path d='M10 50q20-40 40 0t40 0'/>"), {10, 30, 90, 70}},
    {PAGE("<path d='M20 50a30 30 0 0160 0z'/>"), {20, 20, 80, 50}},
    {PAGE("<path d='M20 50A1 1 0 0 0 80 50'/>"), {20, 50, 80, 80}},
    {PAGE("<circle cx='50%' cy='40' r='30'/>"), {20, 10, 80, 70}},
    {PAGE("<ellipse cx='50' cy='50' rx='40' ry='10'/>"), {10, 40, 90, 60}},
    {PAGE("<polygon points='10,10 90,10 50,60'/>"), {10, 10, 90, 60}},
    {PAGE("<line x1='10' y1='50' x2='90' y2='50' stroke='red' stroke-width='20'/>"), {10, 40, 90, 60}},
    {PAGE("<path d='M20 50H80' stroke='red' stroke-width='20' stroke-linecap='square'/>"), {10, 40, 90, 60}},
    {PAGE("<path d='M0 50H100' stroke='red' stroke-dasharray='30 200' stroke-dashoffset='-20'/>"), {20, 50, 50, 50}},
    {PAGE("<g transform='translate(50)'>" SQUARE "transform='scale(1 2)'/></g>"), {60, 20, 80, 60}},
    {PAGE(SQUARE "transform='rotate(90 50 50)'/>"), {70, 10, 90, 30}},
    {PAGE(SQUARE "transform='matrix(2,0,0,1,5,6),skewX(45)'/>"), {45, 16, 99, 36}},
    {PAGE("<use x='40' xlink:href='#a'/><defs>" SQUARE "id='a'/></defs>"), {50, 10, 70, 30}},
    {PAGE("<symbol id='a' viewBox='10 10 10 10'>" SQUARE "/></symbol><use href='#a' y='5' width='50' height='50'/>"), {0, 5, 50, 55}},
    {PAGE("<clipPath id='c'><path d='M20 0H99V25H20z'/></clipPath>" SQUARE "clip-path='url(#c)'/>"), {20, 10, 30, 25}},
    {PAGE("<switch><foreignObject/>" SQUARE "/><circle r='90'/></switch>"), {10, 10, 30, 30}},
    {PAGE(SQUARE "/><circle r='90' display='none'/><g visibility='hidden'><circle r='90'/></g>"), {10, 10, 30, 30}},
    {PAGE("<marker id='m' orient='auto' overflow='visible'><path d='M0-5H20V5z'/></marker><path d='M50 10V50' marker-end='url(#m)'/>"), {45, 50, 55, 70}},
    {"<svg width='1in' height='72pt'><rect x='12.7mm' width='.25in' height='3pc'/></svg>", {50, 0, 75, 50}},
    {"<svg width='200' height='200' viewBox='0 0 50 100' preserveAspectRatio='xMaxYMid'>" SQUARE "/></svg>", {60, 10, 80, 30}},
    {"<svg><rect x='500' y='500' width='40' height='20'/></svg>", {0, 25, 99, 75}},
    {"\n<?xml version='1.0'?><!DOCTYPE s:svg [<!ENTITY w '40'>]><s:svg viewBox='0 0 100 100'><s:rect width='&w;' height='9'/></s:svg>\032junk", {0, 0, 40, 9}},
};

static const struct {
    const char *text;
    int color; /* at (20, 20) */
} paints[] = {
    {PAGE(SQUARE "/>"), 0},
    {PAGE(SQUARE "fill='none'/>"), WHITE},
    {PAGE("<g fill='currentColor' color='Red'>" SQUARE "/></g>"), RED},
    {PAGE(SQUARE "fill='rgb( 0%, 20%, 100% )'/>"), 0x0033FF},
    {PAGE(SQUARE "fill='hsl(240deg 100% 50%)'/>"), BLUE},
    {PAGE(SQUARE "fill='#f00c'/>"), 0xFF3333},
    {PAGE(SQUARE "fill='red' style=' fill : blue ; '/>"), BLUE},
    {PAGE(SQUARE "class='a b' fill='lime'/><style><![CDATA[.b{fill:red} /* .a{} */ rect{fill:blue}]]></style>"), RED},
    {PAGE("<style>g .a, x{fill:red !important} svg > .a{fill:lime !important}</style><g><a>" SQUARE "class='a' style='fill:blue'/></a></g>"), RED},
    {PAGE("<path d='M0 0H90V90H0zM10 10H80V80H10z' fill='red'/>"), RED},
    {PAGE("<path d='M0 0H90V90H0zM10 10H80V80H10z' fill-rule='evenodd'/>"), WHITE},
    {PAGE("<rect width='100%' height='100%' fill='navy'/>"), 0x000080},
    /* A PNG of one red pixel above a blue one, turned over as matplotlib does. */
    {PAGE("<image width='99' height='99' y='-99' transform='scale(1 -1)' preserveAspectRatio='none' href='data:image/png;base64,"
          "iVBORw0KGgoAAAANSUhEUgAAAAEAAAACCAIAAAAW4yFwAAAAEElEQVR4nGP4 z8DAwMDwHwAIAAH/B2G9UwAAAABJRU5ErkJggg=='/>"), BLUE},
};
/* clang-format on */

static void puts_shapes_in_their_places(void **state)
{
    (void)state;
    for (size_t i = 0; i < COUNT(places); i++) {
        vtgx_box got = ink_of(draw_on("png:size=100x100", places[i].text)), ink = places[i].ink;
        if (abs(got.x0 - ink.x0) > 1 || abs(got.y0 - ink.y0) > 1 || abs(got.x1 - ink.x1) > 1 ||
            abs(got.y1 - ink.y1) > 1)
            fail_msg("%s inks %d,%d to %d,%d", places[i].text, got.x0, got.y0, got.x1, got.y1);
    }
}

static void paints_them(void **state)
{
    (void)state;
    for (size_t i = 0; i < COUNT(paints); i++) {
        vtgx *g = draw_on("png:size=100x100", paints[i].text);
        if (color_at(g, 20, 20) != paints[i].color)
            fail_msg("%s gives %06X", paints[i].text, color_at(g, 20, 20));
        vtgx_discard(g);
    }
}

static void anchors_text(void **state)
{
    const char *device = "png:size=100x100";
    vtgx_box ink =
        ink_of(draw_on(device, PAGE("<text x='90' y='50' font-size='20' text-anchor='end'>"
                                    "\n H<tspan>H</tspan>H </text>")));
    (void)state;
    assert_in_range(ink.x1, 86, 90);
    assert_in_range(ink.x0, 45, 55);
    assert_in_range(ink.y1, 49, 51);
    assert_in_range(ink.y0, 34, 37);
    ink = ink_of(draw_on(device, PAGE("<text transform='translate(50 50) rotate(-90)' "
                                      "style='font: 20px serif; text-anchor: middle'>HHH</text>")));
    assert_in_range(ink.y0 + ink.y1, 97, 103);
    assert_in_range(ink.x1, 49, 51);
}

static bool has_bytes(vtgx *g, const char *wanted)
{
    size_t size, length = strlen(wanted);
    vtgx_flush(g);
    const uint8_t *bytes = vtgx_get_output(g, &size);
    for (; size >= length; size--, bytes++)
        if (!memcmp(bytes, wanted, length))
            return true;
    return false;
}

static void a_tube_gets_light_on_dark_and_its_own_letters(void **state)
{
    vtgx *g = draw_on("tek4010", PAGE("<rect width='100' height='100' fill='white'/>"
                                      "<path d='M0 50H100' stroke='black' stroke-width='.2'/>"
                                      "<text x='9' y='9' font-size='3'>\xE2\x88\x92"
                                      "1.5</text>"));
    (void)state;
    assert_true(has_bytes(g, "\037-1.5"));
    assert_in_range(vtgx_model_get_stats(vtgx_get_model(g))->bytes, 1, 30);
    assert_int_equal(color_at(g, 512, 389) | color_at(g, 512, 390), WHITE);
    vtgx_discard(g);
}

static void keeps_to_a_viewport_and_its_colours(void **state)
{
    static const char text[] = PAGE("<circle cx='50' cy='50' r='60'/>");
    vtgx *g = vtgx_open("png:size=100x100", NULL);
    (void)state;
    vtgx_viewport(g, 50, 0, 99, 49);
    vtgx_dash(g, VTGX_DASH_DOTTED);
    assert_int_equal(vtgx_draw_svg(g, text, strlen(text), NULL), VTGX_OK);
    assert_int_equal(color_at(g, 75, 75), WHITE);
    assert_int_equal(color_at(g, 48, 75), 0);
    assert_int_equal(vtgx_get_dash(g), VTGX_DASH_DOTTED);
    vtgx_discard(g);
}

static void names_once_what_it_leaves_out(void **state)
{
    static const char text[] = "<!DOCTYPE svg [<!ENTITY e SYSTEM 'other.txt'>]>" PAGE(
        "<text>a&e;</text><script/><script/><x:note/><image href='other.png'/><use "
        "href='other.svg#a'/>"
        "<g id='g' filter='url(#f)'><use href='#g'/></g><path d='M0 0L9 9L9'/>");
    static const char *const words[] = {"external entities", "<script>", "other files",
                                        "filters",           "itself",   "damaged path"};
    vtgx_svg *svg = vtgx_svg_read(text, strlen(text));
    (void)state;
    assert_string_equal(vtgx_svg_error_message(svg), "");
    for (int i = 0; i < (int)COUNT(words); i++)
        assert_non_null(strstr(vtgx_svg_warning(svg, i), words[i]));
    assert_null(vtgx_svg_warning(svg, COUNT(words)));
    vtgx_svg_free(svg);
}

static void assert_refused(const char *text, vtgx_status status, const char *words)
{
    vtgx_svg *svg = vtgx_svg_read(text, strlen(text));
    vtgx *g = vtgx_open("png:size=9x9", NULL);
    if (!strstr(vtgx_svg_error_message(svg), words))
        fail_msg("'%s' lacks '%s'", vtgx_svg_error_message(svg), words);
    assert_int_equal(vtgx_svg_draw(svg, g, NULL), status);
    assert_int_equal(ink_of(g).x1, -1);
    vtgx_svg_free(svg);
}

static void refuses_damage_and_what_is_beyond_the_limits(void **state)
{
    char text[4000] = "<svg>";
    (void)state;
    assert_refused("<svg>\n" SQUARE "/>\n<g></svg>", VTGX_ERROR_FORMAT,
                   "line 3: the SVG is damaged");
    assert_refused("<svg>" SQUARE, VTGX_ERROR_FORMAT, "cut short");
    assert_refused("<html/>", VTGX_ERROR_FORMAT, "not an SVG");
    assert_refused("<!DOCTYPE svg [<!ENTITY a 'x'><!ENTITY b '&a;&a;'>]><svg/>", VTGX_ERROR_LIMIT,
                   "entity");
    for (int i = 0; i < 40; i++)
        snprintf(text + strlen(text), 80, "<g id='a%d'><use href='#a%d'/><use href='#a%d'/></g>%s",
                 i, i + 1, i + 1, i < 39 ? "" : "</svg>");
    assert_refused(text, VTGX_ERROR_LIMIT, "500,000");
    for (int i = 0; i < VTGX_SVG_MAX_DEPTH; i++)
        memcpy(text + strlen("<svg>") + 3 * i, "<g>", sizeof "<g>");
    assert_refused(text, VTGX_ERROR_LIMIT, "128");
}

static void tells_an_svg_from_its_first_bytes(void **state)
{
    static const char text[] = "\xEF\xBB\xBF<?xml version='1.0'?>\r\n<!-- <a> --><svg ";
    (void)state;
    for (size_t size = strlen(text) - 4; size < strlen(text); size++)
        assert_int_equal(vtgx_svg_identify(text, size), -1);
    assert_int_equal(vtgx_svg_identify(text, strlen(text)), 1);
    assert_int_equal(vtgx_svg_identify("\xFF\xFE<\0s\0v\0g\0>\0", 12), 1);
    assert_int_equal(vtgx_svg_identify("<html><svg>", 11), 0);
    assert_int_equal(vtgx_svg_identify("10 REM <svg>", 12), 0);
}

int main(void)
{
#ifndef VTGI_HAVE_EXPAT
    return 77;
#endif
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(puts_shapes_in_their_places),
        cmocka_unit_test(paints_them),
        cmocka_unit_test(anchors_text),
        cmocka_unit_test(a_tube_gets_light_on_dark_and_its_own_letters),
        cmocka_unit_test(keeps_to_a_viewport_and_its_colours),
        cmocka_unit_test(names_once_what_it_leaves_out),
        cmocka_unit_test(refuses_damage_and_what_is_beyond_the_limits),
        cmocka_unit_test(tells_an_svg_from_its_first_bytes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
