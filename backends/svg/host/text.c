/*
 * Text stays text. The board font is the viewer's monospaced one, and the proportional font its
 * sans-serif. The cell font keeps its dots, with an unseen string over them.
 */
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <vintgfx/font.h>

#include "svg/host/writer.h"

#define PI 3.14159265358979323846
/* In ems. */
#define MONOSPACED_PITCH 0.6
#define DESCENT 0.22
#define EMS_IN_A_LINE (0.6 / 0.72) /* our capitals to those of the usual fonts */

enum {
    USUAL_HEIGHT = 16,
    MOST_SPACES = 4,
    FIRST_CODE = 0x20
};

static void begin_text(svg_writer *w, const vtgx_text_style *style, double x, double y, int color)
{
    vtgi_svg_print(w, "<text xml:space=\"preserve\" fill=\"%c\"", color);
    if (style->slanted)
        vtgi_svg_print(w, " font-style=\"italic\"");
    vtgi_svg_print(w, " transform=\"translate(%x %y)", x, y);
    if (style->angle)
        vtgi_svg_print(w, " rotate(%f)", style->angle / -10.0);
}

void vtgi_svg_end_run(svg_writer *w)
{
    svg_run *run = &w->run;
    double pitch = run->style.width, em = run->style.height;
    if (!run->count)
        return;
    if (run->count > 1)
        pitch = hypot(run->last.x - run->first.x, run->last.y - run->first.y) / (run->count - 1);
    begin_text(w, &run->style, run->first.x, run->first.y, run->color);
    vtgi_svg_print(w, " scale(%f 1)\" y=\"%f\" font-family=\"monospace\" font-size=\"%f\"",
                   pitch / (MONOSPACED_PITCH * em), -DESCENT * em, em);
    vtgi_svg_print(w, run->unseen ? " fill-opacity=\"0\">" : ">");
    for (int i = 0; i < run->count; i++)
        vtgi_svg_print_code(w, run->codes[i]);
    vtgi_svg_print(w, "</text>\n");
    run->count = 0;
}

/* How many cells on from the run's last character this one lies, or 0 if it is not in line. */
static int cells_on(const svg_run *run, const vtgx *g, int x, int y)
{
    const vtgx_text_style *style = &run->style;
    double angle = style->angle * PI / 1800, dx = x - run->last.x, dy = y - run->last.y;
    double along = dx * cos(angle) + dy * sin(angle), cells = round(along / style->width);
    bool same_style = style->width == g->text.width && style->height == g->text.height &&
                      style->angle == g->text.angle && style->slanted == g->text.slanted;
    if (!same_style || cells < 1 || cells > MOST_SPACES || run->count + cells > SVG_RUN_SIZE ||
        fabs(dy * cos(angle) - dx * sin(angle)) > 1)
        return 0;
    return fabs(along - cells * style->width) <= cells ? (int)cells : 0;
}

static void add_to_run(svg_writer *w, int x, int y, uint8_t code, bool unseen)
{
    const vtgx *g = w->g;
    svg_run *run = &w->run;
    uint8_t color = g->mode == VTGX_MODE_ERASE ? 0 : g->color;
    int cells =
        run->count && run->color == color && run->unseen == unseen ? cells_on(run, g, x, y) : 0;
    if (!cells) {
        vtgi_svg_end_element(w);
        *run = (svg_run){.style = g->text, .first = {x, y}, .color = color, .unseen = unseen};
    }
    while (--cells > 0)
        run->codes[run->count++] = ' ';
    run->codes[run->count++] = code;
    run->last = (vtgx_point){x, y};
}

/* It declines, so the dots follow as boxes. */
int vtgi_svg_glyph(vtgx *g, int x, int y, const uint8_t *columns)
{
    for (int code = FIRST_CODE; code <= UINT8_MAX && g->mode == VTGX_MODE_SET; code++) {
        if ((code < 0x80 || code >= 0xA0) && columns == vtgx_cell_glyph((uint8_t)code)) {
            add_to_run(vtgi_svg_writer(g), x, y, (uint8_t)code, true);
            break;
        }
    }
    return 0;
}

void vtgi_svg_font(vtgx *g, vtgx_point *cell)
{
    (void)g;
    cell->y = cell->y ? cell->y : USUAL_HEIGHT;
    cell->x = cell->x ? cell->x : (int)ceil(MONOSPACED_PITCH * cell->y);
}

int vtgi_svg_character(vtgx *g, int x, int y, uint8_t code)
{
    svg_writer *w = vtgi_svg_writer(g);
    const char latin[] = {(char)(0xC0 | code >> 6), (char)(code & 0xBF), '\0'};
    vtgx picture;
    if (g->mode == VTGX_MODE_INVERT)
        return 0;
    add_to_run(w, x, y, code, false);
    vtgi_svg_open_picture(w, &picture);
    vtgx_stroke_font(&picture, g->text.width, g->text.height);
    vtgx_text_angle(&picture, g->text.angle);
    vtgx_text_slant(&picture, g->text.slanted);
    vtgx_text(&picture, x, y, code < 0x80 ? (const char[]){(char)code, '\0'} : latin);
    return 1;
}

/* A byte that begins no UTF-8 sequence is taken as Latin-1, as the fonts do. */
static uint32_t take_code(const uint8_t **text)
{
    const uint8_t *at = *text;
    int more = (*at >= 0xC2) + (*at >= 0xE0) + (*at >= 0xF0);
    uint32_t code = more ? *at & (0x3FU >> more) : *at;
    for (int i = 1; i <= more; i++) {
        if ((at[i] & 0xC0) != 0x80)
            return *(*text)++;
        code = code << 6 | (at[i] & 0x3F);
    }
    *text += 1 + more;
    return code;
}

static void draw_in_picture(svg_writer *w, const vtgx_real_point *at, double length,
                            const char *line)
{
    const vtgx_text_style *style = &w->g->text;
    double angle = style->angle * PI / 1800;
    vtgx_path *strokes = vtgx_path_new();
    double stretch = length / fmax(vtgx_path_text(strokes, 0, 0, style->height, line), 1e-9);
    vtgx picture;
    vtgx_real pixels;
    vtgx_path_transform(strokes, (const double[]){stretch * cos(angle), stretch * sin(angle),
                                                  -sin(angle), cos(angle), at->x, at->y});
    vtgi_svg_open_picture(w, &picture);
    vtgx_real_init(&pixels, &picture);
    vtgx_real_stroke_path(&pixels, strokes);
    w->out_of_memory |= vtgx_error(&picture) != VTGX_OK;
    vtgx_path_free(strokes);
}

bool vtgi_svg_text(vtgx *g, const vtgx_real_point *at, double length, const char *text,
                   size_t bytes)
{
    svg_writer *w = vtgi_svg_writer(g);
    char *line = g->driver == &vtgi_svg_driver ? calloc(bytes + 1, 1) : NULL;
    if (!line)
        return false;
    memcpy(line, text, bytes);
    svg_look look = vtgi_svg_line_look(w, 1, VTGX_DASH_SOLID, true);
    vtgi_svg_end_element(w);
    /* A clip on the element itself would turn with it. */
    if (look.clip)
        vtgi_svg_print(w, "<g clip-path=\"url(#clip%d)\">", look.clip);
    begin_text(w, &g->text, at->x, at->y, look.color);
    vtgi_svg_print(
        w,
        "\" font-family=\"Arial,Helvetica,sans-serif\" font-size=\"%f\" textLength=\"%f\" "
        "lengthAdjust=\"spacingAndGlyphs\">",
        EMS_IN_A_LINE * g->text.height, length);
    for (const uint8_t *next = (const uint8_t *)line; *next;)
        vtgi_svg_print_code(w, take_code(&next));
    vtgi_svg_print(w, look.clip ? "</text></g>\n" : "</text>\n");
    draw_in_picture(w, at, length, line);
    free(line);
    return true;
}
