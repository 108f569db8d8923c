/* Builds the tree with expat. It is given no way to load anything, so it cannot. */
#include "host/svg/document.h"

#ifdef VTGI_HAVE_EXPAT
#include <expat.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    FIRST_PIECE = 1 << 14,
    LARGEST_PIECE = 1 << 22
};

typedef struct builder {
    vtgx_svg *svg;
    XML_Parser parser;
    svg_node *open, *last; /* the element that is open, and its last child so far */
    int depth;
    size_t prefix_length; /* of the root's name, with the colon */
    bool complete;
    char *characters; /* expat hands them over in pieces */
    size_t length, capacity;
} builder;

static void stop(builder *b, vtgx_status status, const char *cause)
{
    vtgi_svg_fail(b->svg, status, cause);
    XML_StopParser(b->parser, XML_FALSE);
}

static svg_node *add_node(builder *b, svg_tag tag, const char *text, size_t length)
{
    svg_node *node = vtgi_svg_allocate(b->svg, sizeof *node);
    if (!node)
        return NULL;
    *node = (svg_node){.tag = tag, .parent = b->open, .bytes = length};
    node->text = vtgi_svg_copy(b->svg, text, length);
    *(b->last ? &b->last->next : b->open ? &b->open->children : &b->svg->root) = node;
    b->last = node;
    return node->text ? node : NULL;
}

static void end_characters(builder *b)
{
    if (b->length)
        add_node(b, SVG_CHARACTERS, b->characters, b->length);
    b->length = 0;
}

static bool holds_text(const svg_node *node)
{
    if (node && node->tag == SVG_LINK)
        node = node->parent;
    return node && (node->tag == SVG_TEXT || node->tag == SVG_TSPAN || node->tag == SVG_TEXT_PATH ||
                    node->tag == SVG_SHEET);
}

static void XMLCALL take_characters(void *user, const char *text, int count)
{
    builder *b = user;
    size_t length = b->length + (size_t)count;
    if (!count || !holds_text(b->open))
        return;
    if (length > VTGX_SVG_MAX_BYTES) {
        stop(b, VTGX_ERROR_LIMIT, "the SVG's entities expand beyond the limit of 64 MB");
        return;
    }
    if (length > b->capacity) {
        char *larger = realloc(b->characters, 2 * length);
        if (!larger) {
            stop(b, VTGX_ERROR_MEMORY, "out of memory for the SVG");
            return;
        }
        b->characters = larger;
        b->capacity = 2 * length;
    }
    memcpy(b->characters + b->length, text, (size_t)count);
    b->length = length;
}

static void add_attribute(vtgx_svg *svg, svg_node *node, const char *text, const char *value)
{
    const char *colon = strchr(text, ':');
    svg_name name = colon && !strcmp(colon, ":href") ? SVG_HREF : vtgi_svg_name(text, strlen(text));
    svg_declaration *attribute =
        name == SVG_NAME_COUNT ? NULL : vtgi_svg_allocate(svg, sizeof *attribute);
    if (!attribute)
        return;
    value += strspn(value, " ");
    size_t length = strlen(value);
    while (length && value[length - 1] == ' ')
        length--;
    *attribute =
        (svg_declaration){node->attributes, name, false, vtgi_svg_copy(svg, value, length)};
    node->attributes = attribute;
    node->bytes += length;
    svg->id_count += name == SVG_ID;
}

/* Prefixes are taken as written, since many files forget to declare theirs. */
static svg_node *add_element(builder *b, const char *name)
{
    const char *colon = strchr(name, ':'), *local = colon ? colon + 1 : name;
    size_t prefix_length = (size_t)(local - name);
    if (!b->open)
        b->prefix_length = prefix_length;
    bool is_ours = !colon || prefix_length == b->prefix_length || !strncmp(name, "svg:", 4);
    return add_node(b, is_ours ? vtgi_svg_tag(local) : SVG_FOREIGN, local, strlen(local));
}

static void XMLCALL start_element(void *user, const char *name, const char **attributes)
{
    builder *b = user;
    vtgx_svg *svg = b->svg;
    end_characters(b);
    svg_node *node = add_element(b, name);
    for (; node && *attributes; attributes += 2)
        add_attribute(svg, node, attributes[0], attributes[1]);
    if (!node || svg->status)
        stop(b, svg->status, svg->cause);
    else if (!b->open && node->tag != SVG_SVG)
        stop(b, VTGX_ERROR_FORMAT, "the data is XML, but not an SVG drawing");
    else if (++b->depth > VTGX_SVG_MAX_DEPTH)
        stop(b, VTGX_ERROR_LIMIT, "the SVG nests deeper than the limit of 128 elements");
    else if (++svg->element_count > VTGX_SVG_MAX_ELEMENTS)
        stop(b, VTGX_ERROR_LIMIT, "the SVG has more than the limit of 500,000 elements");
    b->open = node;
    b->last = NULL;
}

/* What follows the root is not read: file transfers pad, and editors add. */
static void XMLCALL end_element(void *user, const char *name)
{
    builder *b = user;
    (void)name;
    if (b->svg->status)
        return;
    end_characters(b);
    b->last = b->open;
    b->open = b->open->parent;
    b->complete = !--b->depth;
    if (!b->complete)
        return;
    b->svg->length +=
        (size_t)XML_GetCurrentByteIndex(b->parser) + XML_GetCurrentByteCount(b->parser);
    XML_StopParser(b->parser, XML_FALSE);
}

/* Drawing programs declare plain entities. Only a bomb needs one inside another. */
static void XMLCALL check_entity(void *user, const char *name, int is_parameter, const char *value,
                                 int length, const char *base, const char *system_id,
                                 const char *public_id, const char *notation)
{
    builder *b = user;
    (void)name, (void)is_parameter, (void)base, (void)system_id, (void)public_id, (void)notation;
    if (!value)
        vtgi_svg_warn(b->svg, "external entities are not loaded", NULL);
    else if (memchr(value, '&', (size_t)length))
        stop(b, VTGX_ERROR_LIMIT, "the SVG defines an entity by others, which is not allowed");
}

static void XMLCALL skip_entity(void *user, const char *name, int is_parameter)
{
    (void)is_parameter;
    vtgi_svg_warn(((builder *)user)->svg, "the entity &%s; is not defined, and is left out", name);
}

static void XMLCALL check_instruction(void *user, const char *target, const char *data)
{
    (void)data;
    if (!strcmp(target, "xml-stylesheet"))
        vtgi_svg_warn(((builder *)user)->svg, "external style sheets are not loaded", NULL);
}

/* Expat knows Unicode and Latin-1. Windows-1252 differs from that in 80h to 9Fh. */
static int XMLCALL map_encoding(void *user, const char *name, XML_Encoding *encoding)
{
    static const uint16_t windows[32] = {
        0x20AC, 0x81,   0x201A, 0x192,  0x201E, 0x2026, 0x2020, 0x2021, 0x2C6,  0x2030, 0x160,
        0x2039, 0x152,  0x8D,   0x17D,  0x8F,   0x90,   0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
        0x2013, 0x2014, 0x2DC,  0x2122, 0x161,  0x203A, 0x153,  0x9D,   0x17E,  0x178};
    if (!strstr(name, "1252"))
        vtgi_svg_warn(((builder *)user)->svg, "the encoding %s is read as Windows-1252", name);
    for (int byte = 0; byte < 256; byte++)
        encoding->map[byte] = byte >= 0x80 && byte < 0xA0 ? windows[byte - 0x80] : byte;
    return XML_STATUS_OK;
}

static void report(builder *b, unsigned long skipped_lines)
{
    vtgx_svg *svg = b->svg;
    enum XML_Error error = XML_GetErrorCode(b->parser);
    bool is_cut = error == XML_ERROR_NO_ELEMENTS || error == XML_ERROR_UNCLOSED_TOKEN ||
                  error == XML_ERROR_PARTIAL_CHAR || error == XML_ERROR_UNCLOSED_CDATA_SECTION;
    if (error == XML_ERROR_NO_MEMORY) {
        vtgi_svg_fail(svg, VTGX_ERROR_MEMORY, "out of memory for the SVG");
        return;
    }
    vtgi_svg_fail(svg, VTGX_ERROR_FORMAT, is_cut ? "the SVG is cut short" : "the SVG is damaged");
    snprintf(svg->message, sizeof svg->message, "line %lu: %s: %s",
             skipped_lines + (unsigned long)XML_GetCurrentLineNumber(b->parser), svg->cause,
             XML_ErrorString(error));
}

/* Editors save a file in another encoding and leave its declaration. A byte-order mark knows. */
static const char *marked_encoding(const char *data, size_t size)
{
    if (size >= 3 && !memcmp(data, "\xEF\xBB\xBF", 3))
        return "UTF-8";
    return size >= 2 && (!memcmp(data, "\xFF\xFE", 2) || !memcmp(data, "\xFE\xFF", 2)) ? "UTF-16"
                                                                                       : NULL;
}

/* Expat copies what it is given, and much may follow the drawing. So the pieces start small. */
static void feed(XML_Parser parser, const char *data, size_t size)
{
    for (size_t piece = FIRST_PIECE; piece < size; piece += piece < LARGEST_PIECE ? piece : 0) {
        if (XML_Parse(parser, data, (int)piece, XML_FALSE) != XML_STATUS_OK)
            return;
        data += piece;
        size -= piece;
    }
    XML_Parse(parser, data, (int)size, XML_TRUE);
}

void vtgi_svg_parse(vtgx_svg *svg, const char *data, size_t size)
{
    builder b = {.svg = svg, .parser = XML_ParserCreate(marked_encoding(data, size))};
    unsigned long skipped_lines = 0;
    if (!b.parser) {
        vtgi_svg_fail(svg, VTGX_ERROR_MEMORY, "out of memory for the SVG");
        return;
    }
    for (; size && *data && strchr(" \t\r\n", *data); size--, svg->length++)
        skipped_lines += *data++ == '\n';
    XML_SetUserData(b.parser, &b);
    XML_SetElementHandler(b.parser, start_element, end_element);
    XML_SetCharacterDataHandler(b.parser, take_characters);
    XML_SetEntityDeclHandler(b.parser, check_entity);
    XML_SetSkippedEntityHandler(b.parser, skip_entity);
    XML_SetProcessingInstructionHandler(b.parser, check_instruction);
    XML_SetUnknownEncodingHandler(b.parser, map_encoding, &b);
    feed(b.parser, data, size);
    if (!b.complete && !svg->status)
        report(&b, skipped_lines);
    if (!b.complete)
        svg->length = 0;
    XML_ParserFree(b.parser);
    free(b.characters);
}
#else
void vtgi_svg_parse(vtgx_svg *svg, const char *data, size_t size)
{
    (void)data;
    (void)size;
    vtgi_svg_fail(svg, VTGX_ERROR_UNSUPPORTED, "SVG input in a build without expat");
}
#endif
