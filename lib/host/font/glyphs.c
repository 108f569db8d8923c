/* Finds the glyph of a character, and reads its strokes. */
#include "host/font/glyphs.h"

#include <stdlib.h>

/* How far a curve's controls reach towards its corner. 0.552 would make a true quarter ellipse. */
#define ROUNDNESS 0.57
#define DOT_RADIUS 0.6

/* Each of `letters` is the one below it in `bases` with the combining `accent`. */
typedef struct accented {
    uint_least32_t accent;
    const uint_least32_t *letters, *bases;
} accented;

/* clang-format off */
static const accented accented_letters[] = {
    {0x0300, U"ÀÈÌÒÙàèìòù",
             U"AEIOUaeiou"},
    {0x0301, U"ÁÉÍÓÚÝáéíóúýĆćĹĺŃńŔŕŚśŹźάέήίόύώ",
             U"AEIOUYaeiouyCcLlNnRrSsZzαεηιουω"},
    {0x0302, U"ÂÊÎÔÛâêîôûĈĉĜĝĤĥĴĵŜŝŴŵŶŷ",
             U"AEIOUaeiouCcGgHhJjSsWwYy"},
    {0x0303, U"ÃÑÕãñõĨĩŨũ",
             U"ANOanoIiUu"},
    {0x0304, U"ĀāĒēĪīŌōŪū",
             U"AaEeIiOoUu"},
    {0x0306, U"ĂăĔĕĞğĬĭŎŏŬŭ",
             U"AaEeGgIiOoUu"},
    {0x0307, U"ĊċĖėĠġİŻż",
             U"CcEeGgIZz"},
    {0x0308, U"ÄËÏÖÜäëïöüÿŸΪΫϊϋ",
             U"AEIOUaeiouyYΙΥιυ"},
    {0x030A, U"ÅåŮů\u212B",
             U"AaUuA"},
    {0x030B, U"ŐőŰű",
             U"OoUu"},
    {0x030C, U"ČčĎĚěŇňŘřŠšŤŽž",
             U"CcDEeNnRrSsTZz"},
    {0x0326, U"ĢĶķĻļŅņŖŗȘșȚț",
             U"GKkLlNnRrSsTt"},
    {0x0327, U"ÇçŞşŢţ",
             U"CcSsTt"},
    {0x0328, U"ĄąĘęĮįŲų",
             U"AaEeIiUu"},
};
/* clang-format on */

static bool is_continuation(char byte)
{
    return (byte & 0xC0) == 0x80;
}

uint32_t vtgi_next_code(const char **text)
{
    uint32_t first = (unsigned char)*(*text)++;
    int more = first > 0xF4 ? 0 : first >= 0xF0 ? 3 : first >= 0xE0 ? 2 : first >= 0xC2;
    uint32_t code = first & (0x3FU >> more);
    for (int i = 0; i < more; i++) {
        if (!is_continuation((*text)[i]))
            return first;
        code = code << 6 | ((*text)[i] & 0x3F);
    }
    *text += more;
    return more ? code : first;
}

static int compare_code(const void *code, const void *glyph)
{
    uint32_t a = *(const uint32_t *)code, b = ((const vtgi_glyph *)glyph)->code;
    return (a > b) - (a < b);
}

const vtgi_glyph *vtgi_find_glyph(uint32_t code)
{
    const vtgi_glyph_table *table = code < 0x370   ? &vtgi_latin_glyphs
                                    : code < 0x400 ? &vtgi_greek_glyphs
                                                   : &vtgi_sign_glyphs;
    return bsearch(&code, table->glyphs, table->count, sizeof(vtgi_glyph), compare_code);
}

bool vtgi_find_letter(uint32_t code, const vtgi_glyph **base, const vtgi_glyph **accent)
{
    *base = vtgi_find_glyph(code);
    *accent = NULL;
    for (size_t n = 0; !*base && n < sizeof accented_letters / sizeof(accented); n++) {
        const accented *row = &accented_letters[n];
        for (size_t i = 0; row->letters[i]; i++) {
            if (row->letters[i] == code) {
                *base = vtgi_find_glyph(row->bases[i]);
                *accent = vtgi_find_glyph(row->accent);
            }
        }
    }
    return *base != NULL;
}

/* ---- Strokes ---- */

typedef struct tracer {
    vtgx_path *path;
    const vtgi_placement *place;
    const char *next;
    vtgx_real_point pen, corner; /* placed already */
    bool pen_down, has_corner;
} tracer;

/* Skips one character, such as a comma, after the number. */
static double read_number(tracer *t)
{
    char *end;
    long number = strtol(t->next, &end, 10);
    t->next = end + (*end != 0);
    return (double)number;
}

static vtgx_real_point read_pair(tracer *t)
{
    double x = read_number(t);
    return (vtgx_real_point){x, read_number(t)};
}

static vtgx_real_point towards(vtgx_real_point from, vtgx_real_point to, double share)
{
    return (vtgx_real_point){from.x + (to.x - from.x) * share, from.y + (to.y - from.y) * share};
}

static void go_to(tracer *t, vtgx_real_point to)
{
    vtgx_real_point a = towards(t->pen, t->corner, ROUNDNESS),
                    b = towards(to, t->corner, ROUNDNESS);
    if (!t->pen_down)
        vtgx_path_move_to(t->path, to.x, to.y);
    else if (t->has_corner)
        vtgx_path_curve_to(t->path, a.x, a.y, b.x, b.y, to.x, to.y);
    else
        vtgx_path_line_to(t->path, to.x, to.y);
    t->pen = to;
    t->pen_down = true;
    t->has_corner = false;
}

static void go_round(tracer *t, vtgx_real_point corner)
{
    if (t->has_corner)
        go_to(t, towards(t->corner, corner, 0.5));
    t->corner = corner;
    t->has_corner = true;
}

static vtgx_real_point read_point(tracer *t)
{
    vtgx_real_point point = read_pair(t);
    return vtgi_placed(t->place, point.x, point.y);
}

static void add_ellipse(tracer *t, vtgx_real_point centre, vtgx_real_point radius)
{
    vtgx_real_point top = vtgi_placed(t->place, centre.x, centre.y + radius.y);
    t->pen_down = false;
    go_to(t, top);
    for (int i = 0; i < 4; i++)
        go_round(t, vtgi_placed(t->place, centre.x + (i < 2 ? -radius.x : radius.x),
                                centre.y + (i % 3 ? -radius.y : radius.y)));
    go_to(t, top);
    t->pen_down = false;
}

static void add_included(tracer *t)
{
    const vtgi_glyph *glyph = vtgi_find_glyph(vtgi_next_code(&t->next));
    vtgi_placement place = *t->place;
    if (*t->next == ':') {
        t->next++;
        vtgx_real_point offset = read_pair(t), percent = read_pair(t);
        place = vtgi_moved(t->place, offset.x, offset.y, percent.x / 100, percent.y / 100);
    }
    vtgi_trace_glyph(t->path, glyph, &place);
    t->pen_down = false;
}

void vtgi_trace_glyph(vtgx_path *path, const vtgi_glyph *glyph, const vtgi_placement *place)
{
    tracer t = {.path = path, .place = place, .next = glyph->strokes};
    while (*t.next) {
        char kind = *t.next++;
        if (kind == '/') {
            t.pen_down = false;
        } else if (kind == '(') {
            go_round(&t, read_point(&t));
        } else if (kind == '@') {
            add_included(&t);
        } else if (kind == '*') {
            add_ellipse(&t, read_pair(&t), (vtgx_real_point){place->dot, place->dot});
        } else if (kind == 'o') {
            vtgx_real_point centre = read_pair(&t);
            add_ellipse(&t, centre, read_pair(&t));
        } else if (kind != ' ') {
            t.next--;
            go_to(&t, read_point(&t));
        }
    }
}
