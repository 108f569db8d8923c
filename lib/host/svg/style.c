/* What a node inherits, and the colours that it paints with. */
#include <math.h>
#include <string.h>

#include "host/svg/walk.h"

enum {
    MOST_GRADIENT_LINKS = 8
};

const svg_style vtgi_svg_first_style = {
    .fill = "black",
    .stroke = "none",
    .color = "black",
    .opacity = 1,
    .fill_opacity = 1,
    .stroke_opacity = 1,
    .width = 1,
    .miter_limit = 4,
    .font_size = 16,
    .cap = SVG_CUT,
    .join = SVG_SHARP,
};

static double length_of(const svg_scope *scope, svg_name name, double whole, double fallback)
{
    const char *text = scope->values[name];
    double length;
    return vtgi_svg_length(&text, whole, scope->style.font_size, &length) ? length : fallback;
}

double vtgi_svg_x(const svg_scope *scope, svg_name name, double fallback)
{
    return length_of(scope, name, scope->width, fallback);
}

double vtgi_svg_y(const svg_scope *scope, svg_name name, double fallback)
{
    return length_of(scope, name, scope->height, fallback);
}

double vtgi_svg_diagonal(const svg_scope *scope)
{
    return hypot(scope->width, scope->height) / sqrt(2);
}

static double share_of(const svg_scope *scope, svg_name name, double fallback)
{
    return fmin(fmax(length_of(scope, name, 1, fallback), 0), 1);
}

static svg_corner corner_of(const char *value, svg_corner inherited)
{
    if (!value)
        return inherited;
    return !strcmp(value, "round") ? SVG_ROUND : *value == 'b' ? SVG_CUT : SVG_SHARP;
}

/* In "italic 700 10px/1.2 serif" the size is the first number with a unit. */
static void read_font(svg_style *style, const char *text)
{
    style->italic = strstr(text, "italic") || strstr(text, "oblique");
    for (; *text; text += strspn(text, " ")) {
        const char *end = text;
        double size;
        if (vtgi_svg_length(&end, style->font_size, style->font_size, &size) && end[-1] > '9') {
            style->font_size = size;
            return;
        }
        text += strcspn(text, " ");
    }
}

static double named_size(const char *name, double inherited)
{
    static const char *const names[] = {"xx-small", "x-small", "small",   "medium",
                                        "large",    "x-large", "xx-large"};
    for (int i = 0; i < (int)(sizeof names / sizeof *names); i++)
        if (vtgi_svg_is(name, names[i]))
            return vtgi_svg_first_style.font_size * pow(1.2, i - 3);
    return inherited * pow(1.2, vtgi_svg_is(name, "larger") - vtgi_svg_is(name, "smaller"));
}

static double baseline_of(const char *name)
{
    if (!strcmp(name, "middle") || !strcmp(name, "central"))
        return *name == 'm' ? 0.27 : 0.35;
    if (!strcmp(name, "hanging") || strstr(name, "before-edge") || strstr(name, "top"))
        return *name == 'h' ? 0.72 : 0.9;
    return strstr(name, "after-edge") || strstr(name, "bottom") ? -0.2 : 0;
}

static void inherit_text(svg_scope *scope)
{
    const char **values = scope->values;
    svg_style *style = &scope->style;
    const char *family = values[SVG_FONT_FAMILY] ? values[SVG_FONT_FAMILY] : values[SVG_FONT];
    const char *baseline = values[SVG_ALIGNMENT] ? values[SVG_ALIGNMENT] : values[SVG_BASELINE];
    if (values[SVG_FONT])
        read_font(style, values[SVG_FONT]);
    if (values[SVG_FONT_SIZE])
        style->font_size = length_of(scope, SVG_FONT_SIZE, style->font_size,
                                     named_size(values[SVG_FONT_SIZE], style->font_size));
    if (family)
        style->serif =
            strstr(family, "Times") || (strstr(family, "serif") && !strstr(family, "ans"));
    if (values[SVG_FONT_STYLE])
        style->italic = strcmp(values[SVG_FONT_STYLE], "normal") != 0;
    if (values[SVG_ANCHOR])
        style->anchor = *values[SVG_ANCHOR] == 'm' ? 0.5 : *values[SVG_ANCHOR] == 'e';
    if (baseline)
        style->baseline = baseline_of(baseline);
    if (values[SVG_SPACE] || values[SVG_WHITE_SPACE])
        style->keeps_blanks = *values[values[SVG_SPACE] ? SVG_SPACE : SVG_WHITE_SPACE] == 'p';
}

static void take_text(const char **kept, const char *value)
{
    *kept = value ? value : *kept;
}

void vtgi_svg_inherit(svg_scope *scope)
{
    const char **values = scope->values;
    svg_style *style = &scope->style;
    for (int name = 0; name < SVG_PROPERTY_COUNT; name++)
        if (vtgi_svg_is(values[name], "inherit"))
            values[name] = NULL;
    inherit_text(scope);
    take_text(&style->fill, values[SVG_FILL]);
    take_text(&style->stroke, values[SVG_STROKE]);
    take_text(&style->dashes, values[SVG_DASHES]);
    if (!vtgi_svg_is(values[SVG_COLOR], "currentColor"))
        take_text(&style->color, values[SVG_COLOR]);
    for (int i = 0; i < 3; i++) {
        take_text(&style->markers[i], values[SVG_MARKER]);
        take_text(&style->markers[i], values[SVG_MARKER_START + i]);
    }
    style->opacity *= share_of(scope, SVG_OPACITY, 1);
    style->fill_opacity = share_of(scope, SVG_FILL_OPACITY, style->fill_opacity);
    style->stroke_opacity = share_of(scope, SVG_STROKE_OPACITY, style->stroke_opacity);
    style->width = length_of(scope, SVG_STROKE_WIDTH, vtgi_svg_diagonal(scope), style->width);
    style->dash_offset =
        length_of(scope, SVG_DASH_OFFSET, vtgi_svg_diagonal(scope), style->dash_offset);
    style->miter_limit = length_of(scope, SVG_MITER_LIMIT, 1, style->miter_limit);
    style->cap = corner_of(values[SVG_CAP], style->cap);
    style->join = corner_of(values[SVG_JOIN], style->join);
    if (values[SVG_FILL_RULE])
        style->rule = *values[SVG_FILL_RULE] == 'e' ? VTGX_FILL_EVEN_ODD : VTGX_FILL_NONZERO;
    if (values[SVG_VISIBILITY])
        style->hidden = *values[SVG_VISIBILITY] != 'v';
}

static svg_paint plain_paint(const svg_walk *w, const char *text)
{
    svg_paint paint = {{0, 0, 0}, 0};
    if (*text && !vtgi_svg_is(text, "none") && !vtgi_svg_color(text, &paint.rgb, &paint.alpha)) {
        vtgi_svg_note(w, "a colour that cannot be read is drawn black", NULL);
        return (svg_paint){{0, 0, 0}, 1};
    }
    return paint;
}

static svg_paint mean_of_stops(svg_walk *w, const svg_scope *outer, const svg_node *gradient)
{
    double sums[3] = {0}, alpha = 0, count = 0;
    for (int i = 0; gradient && !gradient->children && i < MOST_GRADIENT_LINKS; i++)
        gradient = vtgi_svg_find(w->svg, vtgi_svg_attribute(gradient, SVG_HREF));
    for (const svg_node *node = gradient ? gradient->children : NULL; node; node = node->next) {
        svg_scope stop;
        if (!vtgi_svg_enter(w, &stop, outer, node) || node->tag != SVG_STOP)
            continue;
        svg_paint paint =
            plain_paint(w, stop.values[SVG_STOP_COLOR] ? stop.values[SVG_STOP_COLOR] : "black");
        paint.alpha *= share_of(&stop, SVG_STOP_OPACITY, 1);
        sums[0] += paint.alpha * paint.rgb.red;
        sums[1] += paint.alpha * paint.rgb.green;
        sums[2] += paint.alpha * paint.rgb.blue;
        alpha += paint.alpha;
        count++;
    }
    if (alpha <= 0)
        return (svg_paint){{0, 0, 0}, 0};
    return (svg_paint){{(uint8_t)lround(sums[0] / alpha), (uint8_t)lround(sums[1] / alpha),
                        (uint8_t)lround(sums[2] / alpha)},
                       alpha / count};
}

static svg_paint referred_paint(svg_walk *w, const svg_scope *scope, const char *text)
{
    const svg_node *node = vtgi_svg_find(w->svg, text);
    if (node && (node->tag == SVG_LINEAR || node->tag == SVG_RADIAL)) {
        vtgi_svg_note(w, "gradients are not supported, and are drawn in their mean colour", NULL);
        return mean_of_stops(w, scope, node);
    }
    if (node && node->tag == SVG_PATTERN) {
        vtgi_svg_note(w, "patterns are not supported, and are drawn as a light shading", NULL);
        return (svg_paint){{0, 0, 0}, 0.25};
    }
    vtgi_svg_note(w, "a paint that is not in the file is left out", NULL);
    text += strcspn(text, ")");
    return plain_paint(w, text + strspn(text, ") "));
}

svg_paint vtgi_svg_paint(svg_walk *w, const svg_scope *scope, bool stroke)
{
    const svg_style *style = &scope->style;
    const char *text = stroke ? style->stroke : style->fill;
    if (!strcmp(text, "currentColor") || !strcmp(text, "currentcolor") ||
        !strncmp(text, "context-", strlen("context-")))
        text = style->color;
    /* An inherited value is read anew for each shape, so it counts as work each time. */
    w->bytes += strlen(text) + (stroke && style->dashes ? strlen(style->dashes) : 0);
    svg_paint paint = strncmp(text, "url(", strlen("url(")) ? plain_paint(w, text)
                                                            : referred_paint(w, scope, text);
    paint.alpha *= style->opacity * (stroke ? style->stroke_opacity : style->fill_opacity);
    return paint;
}
