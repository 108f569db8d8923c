/*
 * Style sheets and the style attribute. A selector is made of element names, classes and ids, with
 * blanks or ">" between the generations.
 */
#include <stdlib.h>
#include <string.h>

#include "host/svg/document.h"

#define BLANKS " \t\r\n"
#define MOST_STEPS 200000000 /* each is a byte of a selector or of a name that is compared */

enum {
    LONGEST_SELECTOR = 200,
    CLASS_WEIGHT = 1 << 8,
    ID_WEIGHT = 1 << 16
};

typedef struct rule {
    struct rule *next;
    const char *selector, *end;
    int weight;
    size_t order;
    const svg_declaration *declarations;
} rule;

typedef struct sheet {
    vtgx_svg *svg;
    rule *rules;
    size_t count;
} sheet;

static bool is_one_of(char character, const char *set)
{
    return character && strchr(set, character);
}

static const char *trim_end(const char *start, const char *end)
{
    while (end > start && is_one_of(end[-1], BLANKS))
        end--;
    return end;
}

/* A copy with blanks in place of comments. */
static char *without_comments(vtgx_svg *svg, const char *text)
{
    char *copy = vtgi_svg_copy(svg, text, strlen(text));
    for (char *start = copy; start && (start = strstr(start, "/*"));) {
        char *end = strstr(start + 2, "*/");
        size_t length = end ? (size_t)(end + 2 - start) : strlen(start);
        memset(start, ' ', length);
        start += length;
    }
    return copy;
}

/* Cuts `text` up, and returns its declarations in their order. */
static const svg_declaration *read_declarations(vtgx_svg *svg, char *text)
{
    svg_declaration *first = NULL, **link = &first;
    for (char *next; text; text = next) {
        next = strchr(text, ';');
        if (next)
            *next++ = '\0';
        text += strspn(text, BLANKS);
        char *value = strchr(text, ':');
        svg_name name =
            value ? vtgi_svg_name(text, (size_t)(trim_end(text, value) - text)) : SVG_NAME_COUNT;
        if (name >= SVG_PROPERTY_COUNT || !(*link = vtgi_svg_allocate(svg, sizeof **link)))
            continue;
        value += 1 + strspn(value + 1, BLANKS);
        char *end = value + strcspn(value, "!");
        **link = (svg_declaration){NULL, name, *end == '!', value};
        value[trim_end(value, end) - value] = '\0';
        link = &(*link)->next;
    }
    return first;
}

static int weight_of(const char *selector, const char *end)
{
    int weight = 0;
    for (const char *at = selector; at < end; at++) {
        bool begins = at == selector || is_one_of(at[-1], BLANKS ">");
        weight += *at == '#' ? ID_WEIGHT : *at == '.' ? CLASS_WEIGHT : begins && *at >= 'A';
    }
    return weight;
}

static void add_rules(sheet *s, char *selectors, const svg_declaration *declarations)
{
    for (char *next; selectors && declarations; selectors = next) {
        next = strchr(selectors, ',');
        if (next)
            *next++ = '\0';
        selectors += strspn(selectors, BLANKS);
        const char *end = trim_end(selectors, selectors + strlen(selectors));
        if (strpbrk(selectors, ":[+~") || end - selectors > LONGEST_SELECTOR) {
            if (!strstr(selectors, ":hover"))
                vtgi_svg_warn(s->svg, "style rules with complex selectors are left out", NULL);
            continue;
        }
        rule *added = end > selectors ? vtgi_svg_allocate(s->svg, sizeof *added) : NULL;
        if (added) {
            *added = (rule){s->rules,   selectors,   end, weight_of(selectors, end),
                            s->count++, declarations};
            s->rules = added;
        }
    }
}

static char *skip_at_rule(sheet *s, char *text)
{
    int depth = 0;
    if (!strncmp(text, "@import", strlen("@import")))
        vtgi_svg_warn(s->svg, "external style sheets are not loaded", NULL);
    else
        vtgi_svg_warn(s->svg, "style rules that begin with @ are left out", NULL);
    for (; *text; text++) {
        depth += (*text == '{') - (*text == '}');
        if (depth <= 0 && (*text == ';' || *text == '}'))
            return text + 1;
    }
    return text;
}

static void read_sheet(sheet *s, char *text)
{
    while (text && *(text += strspn(text, BLANKS))) {
        if (*text == '@') {
            text = skip_at_rule(s, text);
            continue;
        }
        char *block = strchr(text, '{'), *end = block ? strchr(block, '}') : NULL;
        if (!block)
            return;
        *block++ = '\0';
        if (end)
            *end++ = '\0';
        add_rules(s, text, read_declarations(s->svg, block));
        text = end;
    }
}

static bool has_word(const char *list, const char *word, size_t length)
{
    while (list && *(list += strspn(list, BLANKS))) {
        size_t its = strcspn(list, BLANKS);
        if (its == length && !memcmp(list, word, length))
            return true;
        list += its;
    }
    return false;
}

/* One generation, such as rect.bar#first. */
static bool fits(const svg_node *node, const char *part, const char *end, size_t *steps)
{
    for (const char *next; part < end; part = next) {
        for (next = part + 1; next < end && *next != '.' && *next != '#';)
            next++;
        bool marked = *part == '.' || *part == '#';
        const char *own =
            !marked ? node->text : vtgi_svg_attribute(node, *part == '.' ? SVG_CLASS : SVG_ID);
        *steps += (size_t)(next - part) + (own ? strlen(own) : 0);
        if (*steps > MOST_STEPS)
            return false;
        if (*part != '*' && !has_word(own, part + marked, (size_t)(next - part - marked)))
            return false;
    }
    return true;
}

/* From the right. An ancestor is taken to be the nearest that fits. */
static bool selects(const rule *r, const svg_node *node, size_t *steps)
{
    bool may_skip = false;
    for (const char *end = r->end; end > r->selector; node = node->parent) {
        const char *start = end;
        while (start > r->selector && !is_one_of(start[-1], BLANKS ">"))
            start--;
        while (node && may_skip && !fits(node, start, end, steps))
            node = node->parent;
        if (!node || !fits(node, start, end, steps))
            return false;
        may_skip = true;
        for (end = start; end > r->selector && is_one_of(end[-1], BLANKS ">"); end--)
            may_skip &= end[-1] != '>';
    }
    return true;
}

static int strongest_first(const void *left, const void *right)
{
    const rule *a = left, *b = right;
    return a->weight != b->weight ? b->weight - a->weight : a->order < b->order ? 1 : -1;
}

static void prepend_match(vtgx_svg *svg, svg_node *node, const svg_declaration *declarations)
{
    svg_match *match = declarations ? vtgi_svg_allocate(svg, sizeof *match) : NULL;
    if (!match)
        return;
    *match = (svg_match){node->matches, declarations};
    node->matches = match;
    for (; declarations && node->bytes <= VTGX_SVG_MAX_BYTES; declarations = declarations->next)
        node->bytes += 1 + strlen(declarations->value);
}

static void match_rules(vtgx_svg *svg, const rule *rules, size_t count)
{
    size_t bytes = 0, steps = 0;
    for (svg_node *node = svg->root; node && !svg->status; node = vtgi_svg_following(node)) {
        const char *style = vtgi_svg_attribute(node, SVG_STYLE);
        if (style)
            prepend_match(svg, node, read_declarations(svg, without_comments(svg, style)));
        for (size_t i = 0; i < count && node->tag != SVG_CHARACTERS && steps <= MOST_STEPS; i++)
            if (selects(&rules[i], node, &steps))
                prepend_match(svg, node, rules[i].declarations);
        bytes += node->bytes;
        if (steps > MOST_STEPS)
            vtgi_svg_fail(svg, VTGX_ERROR_LIMIT,
                          "matching the SVG's styles exceeds the limit of 200,000,000 steps");
        if (bytes > 2 * VTGX_SVG_MAX_BYTES)
            vtgi_svg_fail(svg, VTGX_ERROR_LIMIT,
                          "the SVG's styles expand beyond the limit of 128 MB");
    }
}

void vtgi_svg_apply_styles(vtgx_svg *svg)
{
    sheet s = {.svg = svg};
    for (svg_node *node = svg->root; node && !svg->status; node = vtgi_svg_following(node))
        if (node->tag == SVG_CHARACTERS && node->parent->tag == SVG_SHEET)
            read_sheet(&s, without_comments(svg, node->text));
    rule *sorted = svg->status ? NULL : vtgi_svg_allocate(svg, s.count * sizeof *sorted);
    if (!sorted)
        return;
    for (const rule *r = s.rules; r; r = r->next)
        sorted[r->order] = *r;
    qsort(sorted, s.count, sizeof *sorted, strongest_first);
    match_rules(svg, sorted, s.count);
}

void vtgi_svg_cascade(const svg_node *node, const char *values[SVG_NAME_COUNT])
{
    bool important[SVG_PROPERTY_COUNT] = {false};
    memset(values, 0, SVG_NAME_COUNT * sizeof *values);
    for (const svg_declaration *d = node->attributes; d; d = d->next)
        values[d->name] = d->value;
    for (const svg_match *match = node->matches; match; match = match->next) {
        for (const svg_declaration *d = match->declarations; d; d = d->next) {
            if (d->important || !important[d->name])
                values[d->name] = d->value;
            important[d->name] |= d->important;
        }
    }
}
