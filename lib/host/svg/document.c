/* The document's memory, messages and names. */
#include "host/svg/document.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define BLOCK_SIZE ((size_t)64 << 10)
#define MOST_MEMORY ((size_t)192 << 20)

typedef struct svg_block {
    struct svg_block *next;
    size_t size, used;
    double bytes[]; /* for its alignment */
} svg_block;

#define TEXT_OF(name, text) text,

svg_tag vtgi_svg_tag(const char *text)
{
    static const char *const tags[] = {SVG_TAGS(TEXT_OF)};
    int tag = 0;
    while (tag < SVG_UNKNOWN_TAG && (tags[tag][0] != text[0] || strcmp(tags[tag], text) != 0))
        tag++;
    return (svg_tag)tag;
}

svg_name vtgi_svg_name(const char *text, size_t length)
{
    static const char *const names[] = {SVG_PROPERTIES(TEXT_OF) SVG_ATTRIBUTES(TEXT_OF)};
    int name = 0;
    while (name < SVG_NAME_COUNT &&
           (names[name][0] != text[0] || strncmp(names[name], text, length) != 0 ||
            names[name][length]))
        name++;
    return (svg_name)name;
}

bool vtgi_svg_fail(vtgx_svg *svg, vtgx_status status, const char *cause)
{
    if (!svg->status) {
        svg->status = status;
        svg->cause = cause;
        snprintf(svg->message, sizeof svg->message, "%s", cause);
    }
    return false;
}

void vtgi_svg_warn(vtgx_svg *svg, const char *format, const char *name)
{
    char plain[32] = "", line[SVG_WARNING_SIZE];
    if (svg->warning_count == SVG_MAX_WARNINGS)
        return;
    /* The name comes from the file, and goes to a terminal. */
    for (size_t i = 0; name && name[i] && i < sizeof plain - 1; i++)
        plain[i] = (char)(name[i] >= ' ' && name[i] <= '~' ? name[i] : '?');
    snprintf(line, sizeof line, format, plain);
    for (int i = 0; i < svg->warning_count; i++)
        if (!strcmp(svg->warnings[i], line))
            return;
    memcpy(svg->warnings[svg->warning_count++], line, sizeof line);
}

static bool add_block(vtgx_svg *svg, size_t size)
{
    if (size > MOST_MEMORY - svg->allocated)
        return vtgi_svg_fail(svg, VTGX_ERROR_LIMIT, "the SVG unpacks to more than 192 MB");
    svg_block *block = calloc(1, sizeof *block + size);
    if (!block)
        return vtgi_svg_fail(svg, VTGX_ERROR_MEMORY, "out of memory for the SVG");
    block->next = svg->blocks;
    block->size = size;
    svg->blocks = block;
    svg->allocated += size;
    return true;
}

void *vtgi_svg_allocate(vtgx_svg *svg, size_t size)
{
    size += -size % sizeof(double);
    if ((!svg->blocks || size > svg->blocks->size - svg->blocks->used) &&
        !add_block(svg, size > BLOCK_SIZE ? size : BLOCK_SIZE))
        return NULL;
    svg->blocks->used += size;
    return (char *)svg->blocks->bytes + svg->blocks->used - size;
}

char *vtgi_svg_copy(vtgx_svg *svg, const char *text, size_t length)
{
    char *copy = vtgi_svg_allocate(svg, length + 1);
    return copy ? memcpy(copy, text, length) : NULL;
}

svg_node *vtgi_svg_following(const svg_node *node)
{
    if (node->children)
        return node->children;
    while (node && !node->next)
        node = node->parent;
    return node ? node->next : NULL;
}

const char *vtgi_svg_attribute(const svg_node *node, svg_name name)
{
    for (const svg_declaration *attribute = node->attributes; attribute;
         attribute = attribute->next)
        if (attribute->name == name)
            return attribute->value;
    return NULL;
}

static int compare_ids(const void *left, const void *right)
{
    const svg_named_node *a = left, *b = right;
    int order = strcmp(a->id, b->id);
    return order ? order : (a->order > b->order) - (a->order < b->order);
}

void vtgi_svg_index_ids(vtgx_svg *svg)
{
    size_t count = 0;
    svg->ids = svg->status ? NULL : vtgi_svg_allocate(svg, svg->id_count * sizeof *svg->ids);
    for (const svg_node *node = svg->root; svg->ids && node; node = vtgi_svg_following(node)) {
        const char *id = vtgi_svg_attribute(node, SVG_ID);
        if (id) {
            svg->ids[count] = (svg_named_node){id, node, count};
            count++;
        }
    }
    svg->id_count = count;
    if (count)
        qsort(svg->ids, count, sizeof *svg->ids, compare_ids);
}

/* Of several with one id, the first counts. */
const svg_node *vtgi_svg_find(const vtgx_svg *svg, const char *reference)
{
    if (!reference)
        return NULL;
    if (!strncmp(reference, "url(", strlen("url(")))
        reference += strlen("url(");
    reference += strspn(reference, " \"'");
    if (*reference++ != '#')
        return NULL;
    size_t length = strcspn(reference, " \"')"), low = 0, high = svg->id_count;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        if (strncmp(svg->ids[middle].id, reference, length) < 0)
            low = middle + 1;
        else
            high = middle;
    }
    if (low == svg->id_count || strncmp(svg->ids[low].id, reference, length) != 0)
        return NULL;
    return svg->ids[low].id[length] ? NULL : svg->ids[low].node;
}

/* Stands for a document that could not be allocated. It is never written to. */
static const max_align_t no_document;

static bool exists(const vtgx_svg *svg)
{
    return svg && (const void *)svg != &no_document;
}

vtgx_svg *vtgx_svg_read(const void *data, size_t size)
{
    vtgx_svg *svg = calloc(1, sizeof *svg);
    if (!svg)
        return (vtgx_svg *)&no_document;
    if (!data || !size)
        vtgi_svg_fail(svg, VTGX_ERROR_FORMAT, "the SVG is empty");
    else if (size > VTGX_SVG_MAX_BYTES)
        vtgi_svg_fail(svg, VTGX_ERROR_LIMIT, "the SVG is larger than the limit of 64 MB");
    else
        vtgi_svg_parse(svg, data, size);
    vtgi_svg_index_ids(svg);
    vtgi_svg_apply_styles(svg);
    vtgi_svg_survey(svg);
    return svg;
}

void vtgx_svg_free(vtgx_svg *svg)
{
    if (!exists(svg))
        return;
    for (svg_block *block = svg->blocks, *next; block; block = next) {
        next = block->next;
        free(block);
    }
    free(svg);
}

vtgx_status vtgx_svg_error(const vtgx_svg *svg)
{
    return exists(svg) ? svg->status : VTGX_ERROR_MEMORY;
}

const char *vtgx_svg_error_message(const vtgx_svg *svg)
{
    return exists(svg) ? svg->message : "out of memory for the SVG";
}

size_t vtgx_svg_length(const vtgx_svg *svg)
{
    return exists(svg) ? svg->length : 0;
}

const char *vtgx_svg_warning(const vtgx_svg *svg, int index)
{
    return exists(svg) && index >= 0 && index < svg->warning_count ? svg->warnings[index] : NULL;
}
