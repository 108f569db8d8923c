/* An SVG file in memory: a tree of the elements and attributes that we know. */
#ifndef VTGI_SVG_DOCUMENT_H
#define VTGI_SVG_DOCUMENT_H

#include <stdbool.h>
#include <vintgfx/svg.h>

#include "host/svg/names.h"

enum {
    SVG_MAX_WARNINGS = 32,
    SVG_WARNING_SIZE = 112,
    SVG_MESSAGE_SIZE = 160,
    SVG_MAX_COLORS = 1024
};

typedef struct svg_declaration {
    struct svg_declaration *next;
    svg_name name;
    bool important;
    const char *value;
} svg_declaration;

/* A style rule that applies to a node. The weakest comes first. */
typedef struct svg_match {
    struct svg_match *next;
    const svg_declaration *declarations;
} svg_match;

typedef struct svg_node {
    svg_tag tag;
    const char *text; /* the element's name, or the characters of an SVG_CHARACTERS */
    struct svg_node *parent, *children, *next;
    svg_declaration *attributes;
    svg_match *matches;
    size_t bytes; /* of its attributes or characters, as a measure of the work to draw it */
} svg_node;

typedef struct svg_named_node {
    const char *id;
    const svg_node *node;
    size_t order;
} svg_named_node;

/* Empty if x0 > x1. */
typedef struct svg_box {
    double x0, y0, x1, y1;
} svg_box;

struct vtgx_svg {
    vtgx_status status;
    const char *cause; /* the message without its line, in storage that lasts */
    char message[SVG_MESSAGE_SIZE];
    int warning_count;
    char warnings[SVG_MAX_WARNINGS][SVG_WARNING_SIZE];

    struct svg_block *blocks;
    size_t allocated;
    size_t length; /* of the file, to the end of the root */
    svg_node *root;
    size_t element_count, id_count;
    svg_named_node *ids; /* sorted */

    /* What the survey found. `page` is the part of the root's plane that is shown. */
    svg_box page;
    vtgx_rgb paper;
    bool paints_paper; /* the first shape covers the page */
    bool has_pictures, has_pale_text;
    int color_count;
    vtgx_rgb colors[SVG_MAX_COLORS];
};

/* Zeroed, and freed with the document. NULL with the error kept. */
void *vtgi_svg_allocate(vtgx_svg *svg, size_t size);
char *vtgi_svg_copy(vtgx_svg *svg, const char *text, size_t length);

/* Keeps the first error. `cause` must be a constant. Returns false. */
bool vtgi_svg_fail(vtgx_svg *svg, vtgx_status status, const char *cause);

/* Adds the warning, with `name` in place of its %s, unless it is there already. */
void vtgi_svg_warn(vtgx_svg *svg, const char *format, const char *name);

/* The steps of reading. Each does nothing after an error. */
void vtgi_svg_parse(vtgx_svg *svg, const char *data, size_t size);
void vtgi_svg_index_ids(vtgx_svg *svg);
void vtgi_svg_apply_styles(vtgx_svg *svg);
void vtgi_svg_survey(vtgx_svg *svg);

/* In document order, or NULL after the last. */
svg_node *vtgi_svg_following(const svg_node *node);

/* As written on the element, or NULL. */
const char *vtgi_svg_attribute(const svg_node *node, svg_name name);

/* The node that "#id" or "url(#id)" names, or NULL. */
const svg_node *vtgi_svg_find(const vtgx_svg *svg, const char *reference);

/* Gives every attribute and property its value for this node by the cascade, or NULL. */
void vtgi_svg_cascade(const svg_node *node, const char *values[SVG_NAME_COUNT]);

#endif
