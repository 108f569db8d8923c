/* The elements, properties and attributes that the reader knows. */
#ifndef VTGI_SVG_NAMES_H
#define VTGI_SVG_NAMES_H

#include <stddef.h>

/* clang-format off */
#define SVG_TAGS(X)                                                                                \
    X(SVG, "svg") X(GROUP, "g") X(LINK, "a") X(SWITCH, "switch") X(USE, "use")                     \
    X(SYMBOL, "symbol") X(PATH, "path") X(RECT, "rect") X(CIRCLE, "circle") X(ELLIPSE, "ellipse")  \
    X(LINE, "line") X(POLYLINE, "polyline") X(POLYGON, "polygon") X(TEXT, "text")                  \
    X(TSPAN, "tspan") X(TEXT_PATH, "textPath") X(IMAGE, "image") X(SHEET, "style")                 \
    X(CLIP, "clipPath") X(ARROWHEAD, "marker") X(LINEAR, "linearGradient")                         \
    X(RADIAL, "radialGradient") X(STOP, "stop") X(PATTERN, "pattern") X(DEFS, "defs")              \
    X(TITLE, "title") X(DESC, "desc") X(METADATA, "metadata") X(MASK_SHAPE, "mask")                \
    X(FILTER_STEPS, "filter") X(VIEW, "view")

/* These may come from a style too. */
#define SVG_PROPERTIES(X)                                                                          \
    X(FILL, "fill") X(STROKE, "stroke") X(COLOR, "color") X(OPACITY, "opacity")                    \
    X(FILL_OPACITY, "fill-opacity") X(STROKE_OPACITY, "stroke-opacity") X(FILL_RULE, "fill-rule")  \
    X(STROKE_WIDTH, "stroke-width") X(DASHES, "stroke-dasharray")                                  \
    X(DASH_OFFSET, "stroke-dashoffset") X(CAP, "stroke-linecap") X(JOIN, "stroke-linejoin")        \
    X(MITER_LIMIT, "stroke-miterlimit") X(VECTOR_EFFECT, "vector-effect") X(FONT, "font")          \
    X(FONT_SIZE, "font-size") X(FONT_FAMILY, "font-family") X(FONT_STYLE, "font-style")            \
    X(ANCHOR, "text-anchor") X(BASELINE, "dominant-baseline")                                      \
    X(ALIGNMENT, "alignment-baseline") X(SHIFT, "baseline-shift") X(WHITE_SPACE, "white-space")    \
    X(DISPLAY, "display") X(VISIBILITY, "visibility") X(OVERFLOW, "overflow")                      \
    X(CLIP_PATH, "clip-path") X(MASK, "mask") X(FILTER, "filter") X(MARKER, "marker")              \
    X(MARKER_START, "marker-start") X(MARKER_MID, "marker-mid") X(MARKER_END, "marker-end")        \
    X(STOP_COLOR, "stop-color") X(STOP_OPACITY, "stop-opacity") X(TRANSFORM, "transform")          \
    X(BACKGROUND, "background") X(BACKGROUND_COLOR, "background-color")

#define SVG_ATTRIBUTES(X)                                                                          \
    X(ID, "id") X(CLASS, "class") X(STYLE, "style") X(HREF, "href") X(D, "d") X(X_AT, "x")         \
    X(Y_AT, "y") X(DX, "dx") X(DY, "dy") X(WIDTH, "width") X(HEIGHT, "height") X(X1, "x1")         \
    X(Y1, "y1") X(X2, "x2") X(Y2, "y2") X(CX, "cx") X(CY, "cy") X(R, "r") X(RX, "rx") X(RY, "ry")  \
    X(POINTS, "points") X(VIEW_BOX, "viewBox") X(ASPECT, "preserveAspectRatio")                    \
    X(SPACE, "xml:space") X(CLIP_UNITS, "clipPathUnits") X(REF_X, "refX") X(REF_Y, "refY")         \
    X(MARKER_WIDTH, "markerWidth") X(MARKER_HEIGHT, "markerHeight")                                \
    X(MARKER_UNITS, "markerUnits") X(ORIENT, "orient") X(EXTENSIONS, "requiredExtensions")         \
    X(LANGUAGE, "systemLanguage")

#define SVG_ENUMERATOR(name, text) SVG_##name,

typedef enum svg_tag {
    SVG_TAGS(SVG_ENUMERATOR)
    SVG_UNKNOWN_TAG,
    SVG_FOREIGN, /* of another namespace, such as an editor's notes */
    SVG_CHARACTERS
} svg_tag;

typedef enum svg_name {
    SVG_PROPERTIES(SVG_ENUMERATOR)
    SVG_ATTRIBUTES(SVG_ENUMERATOR)
    SVG_NAME_COUNT,
    SVG_PROPERTY_COUNT = SVG_ID
} svg_name;
/* clang-format on */

svg_tag vtgi_svg_tag(const char *text);

/* SVG_NAME_COUNT if it is not known. */
svg_name vtgi_svg_name(const char *text, size_t length);

#endif
