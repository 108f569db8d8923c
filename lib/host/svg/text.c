/*
 * Lays out a text element. Its pieces are gathered until one is given a position of its own, and
 * are then aligned as a whole.
 */
#include <stdlib.h>
#include <string.h>

#include "host/svg/walk.h"

typedef struct piece {
    struct piece *next;
    svg_label label;
    char text[];
} piece;

typedef struct layout {
    svg_walk *w;
    const svg_scope *scope; /* the text element's */
    piece *first, **link;
    vtgx_real_point pen;
    double start, anchor;
    bool after_blank, blank_waits;
} layout;

static void end_chunk(layout *l)
{
    double shift = l->anchor * (l->pen.x - l->start);
    for (piece *p = l->first, *next; p; p = next) {
        next = p->next;
        p->label.at.x -= shift;
        if (p->label.paint.alpha > 0 && !l->w->status)
            l->w->painter->write(l->w, l->scope, &p->label);
        free(p);
    }
    l->first = NULL;
    l->link = &l->first;
}

/* Blanks shrink to one, which waits for the next letter, so that none is left at either end. */
static void copy_text(layout *l, char *to, const char *from, size_t length, bool keeps_blanks)
{
    for (; length--; from++) {
        bool blank = strchr(" \t\r\n", *from) != NULL;
        if (blank && !keeps_blanks) {
            l->blank_waits |= !l->after_blank;
            continue;
        }
        if (l->blank_waits)
            *to++ = ' ';
        *to++ = (char)(blank ? ' ' : *from);
        l->blank_waits = l->after_blank = false;
    }
    *to = '\0';
}

static void add_piece(layout *l, const svg_scope *scope, const char *text, size_t length,
                      double rise)
{
    const svg_style *style = &scope->style;
    piece *p = malloc(sizeof *p + length + 2);
    if (!p) {
        vtgi_svg_stop(l->w, VTGX_ERROR_MEMORY, "out of memory for the SVG");
        return;
    }
    copy_text(l, p->text, text, length, style->keeps_blanks);
    if (!*p->text || !(style->font_size > 0)) {
        free(p);
        return;
    }
    p->next = NULL;
    p->label = (svg_label){.text = p->text,
                           .at = {l->pen.x, l->pen.y + style->baseline * style->font_size - rise},
                           .size = style->font_size,
                           .paint = vtgi_svg_paint(l->w, scope, false),
                           .italic = style->italic,
                           .serif = style->serif};
    if (p->label.paint.alpha <= 0)
        p->label.paint = vtgi_svg_paint(l->w, scope, true);
    if (style->hidden)
        p->label.paint.alpha = 0;
    if (!l->first) {
        l->start = l->pen.x;
        l->anchor = style->anchor;
    }
    l->pen.x += l->w->painter->measure(l->w, l->scope, &p->label);
    *l->link = p;
    l->link = &p->next;
}

/* Takes the next of each of x, y, dx and dy. Returns whether there was any. */
static bool take_position(layout *l, const svg_scope *scope, const char **lists)
{
    bool any = false;
    for (int i = 0; i < 4; i++) {
        double *pen = i % 2 ? &l->pen.y : &l->pen.x, length;
        if (!vtgi_svg_length(&lists[i], i % 2 ? scope->height : scope->width,
                             scope->style.font_size, &length))
            continue;
        if (i < 2) {
            end_chunk(l);
            l->blank_waits = false;
            l->after_blank = true;
        }
        *pen = i < 2 ? length : *pen + length;
        any = true;
    }
    return any;
}

static bool has_more_positions(const char *const *lists)
{
    for (int i = 0; i < 4; i++)
        if (lists[i] && *lists[i])
            return true;
    return false;
}

/* While the lists last, each character has its own position. */
static void add_characters(layout *l, const svg_scope *scope, const char *text, const char **lists,
                           double rise)
{
    while (*text && has_more_positions(lists)) {
        size_t length = 1;
        while ((text[length] & 0xC0) == 0x80)
            length++;
        add_piece(l, scope, text, length, rise);
        text += length;
        if (!take_position(l, scope, lists))
            break;
    }
    add_piece(l, scope, text, strlen(text), rise);
}

static double rise_of(const svg_scope *scope)
{
    const char *shift = scope->values[SVG_SHIFT];
    double em = scope->outer->style.font_size, rise = 0;
    if (vtgi_svg_is(shift, "super") || vtgi_svg_is(shift, "sub"))
        return em * (shift[2] == 'p' ? 0.4 : -0.2);
    vtgi_svg_length(&shift, em, em, &rise);
    return rise;
}

static void add_span(layout *l, const svg_scope *scope, double rise)
{
    const char *lists[] = {scope->values[SVG_X_AT], scope->values[SVG_Y_AT], scope->values[SVG_DX],
                           scope->values[SVG_DY]};
    take_position(l, scope, lists);
    for (const svg_node *child = scope->node->children; child; child = child->next) {
        svg_scope inner;
        if (!vtgi_svg_enter(l->w, &inner, scope, child))
            continue;
        if (child->tag == SVG_CHARACTERS)
            add_characters(l, scope, child->text, lists, rise);
        else if (child->tag == SVG_TSPAN || child->tag == SVG_LINK)
            add_span(l, &inner, rise + rise_of(&inner));
        else if (child->tag == SVG_TEXT_PATH || child->tag == SVG_UNKNOWN_TAG)
            vtgi_svg_note(l->w, "the element <%s> is not supported, and is left out", child->text);
    }
}

void vtgi_svg_walk_text(svg_walk *w, const svg_scope *scope)
{
    layout l = {.w = w, .scope = scope, .link = &l.first, .after_blank = true};
    add_span(&l, scope, 0);
    end_chunk(&l);
}
