/* The types and constants that programs and drivers share. */
#ifndef VINTGFX_TYPES_H
#define VINTGFX_TYPES_H

#include <stddef.h>
#include <stdint.h>

#define VTGX_VERSION "1.1.0"
#define VTGX_VERSION_MAJOR 1
#define VTGX_VERSION_MINOR 1
#define VTGX_VERSION_PATCH 0
/* For #if: 1.2.3 is 10203. */
#define VTGX_VERSION_NUMBER 10100

/* The library is built with hidden symbols: only what stands between these two is exported. */
/* clang-format off */
#if defined(__GNUC__) && !defined(_WIN32)
#define VTGX_EXPORT_ON _Pragma("GCC visibility push(default)")
#define VTGX_EXPORT_OFF _Pragma("GCC visibility pop")
#else
#define VTGX_EXPORT_ON
#define VTGX_EXPORT_OFF
#endif
#ifdef __cplusplus
#define VTGX_BEGIN_API extern "C" { VTGX_EXPORT_ON
#define VTGX_END_API VTGX_EXPORT_OFF }
#else
#define VTGX_BEGIN_API VTGX_EXPORT_ON
#define VTGX_END_API VTGX_EXPORT_OFF
#endif
/* clang-format on */

/*
 * The 8-bit library's calling convention, whatever the program is compiled with. SDCC wants it
 * after the parameters and cc65 before the name. A program that changes its compiler's convention
 * declares its hooks and links so too:  void VTGX_API clear(vtgx *g) VTGX_CALL
 */
#if defined(__SDCC) && defined(__SDCCCALL)
#define VTGX_CALL __sdcccall(1)
#else
#define VTGX_CALL
#endif

#ifdef __CC65__
#define VTGX_API __fastcall__
#else
#define VTGX_API
#endif

/* sccz80 takes a tag and a type of the same name for a clash. */
#ifdef __SCCZ80
#define VTGX_TAG(name)
#else
#define VTGX_TAG(name) name
#endif

typedef struct vtgx vtgx;
typedef struct vtgx_driver vtgx_driver;
typedef struct vtgx_link vtgx_link;

typedef struct vtgx_point {
    int x, y;
} vtgx_point;

/* Both corners belong to the box. */
typedef struct vtgx_box {
    int x0, y0, x1, y1;
} vtgx_box;

typedef struct vtgx_rgb {
    uint8_t red, green, blue;
} vtgx_rgb;

typedef struct vtgx_event {
    int x, y;
    int key; /* the key that ended the input; a space for a pen's switch */
    int reserved;
} vtgx_event;

typedef enum VTGX_TAG(vtgx_status) {
    VTGX_OK,
    VTGX_ERROR_ARGUMENT,    /* a value that makes no sense */
    VTGX_ERROR_UNSUPPORTED, /* the device cannot do it */
    VTGX_ERROR_TIMEOUT,     /* the board did not answer */
    VTGX_ERROR_IO,
    VTGX_ERROR_MEMORY,
    VTGX_ERROR_FORMAT, /* input that is damaged or of another kind */
    VTGX_ERROR_LIMIT   /* beyond a documented limit */
} vtgx_status;

typedef enum VTGX_TAG(vtgx_write_mode) {
    VTGX_MODE_SET,    /* ink takes the colour, gaps stay */
    VTGX_MODE_ERASE,  /* ink takes colour 0, gaps stay */
    VTGX_MODE_INVERT, /* ink is XORed with the colour's index (with 1 for 0), gaps stay */
    VTGX_MODE_REPLACE /* ink takes the colour, gaps take colour 0 */
} vtgx_write_mode;

/* Dash masks: bit 15 is the first dot. Boards draw the named ones with their own hardware. */
#define VTGX_DASH_SOLID 0xFFFFU
#define VTGX_DASH_DOTTED 0xCCCCU
#define VTGX_DASH_DOT_DASH 0xFFCCU
#define VTGX_DASH_SHORT 0xF0F0U
#define VTGX_DASH_LONG 0xFFF0U

/* Angles count tenths of a degree, anticlockwise on the screen from east. */
#define VTGX_DEGREES(degrees) ((degrees)*10)

typedef enum VTGX_TAG(vtgx_marker_kind) {
    VTGX_MARKER_DOT,
    VTGX_MARKER_PLUS,
    VTGX_MARKER_STAR,
    VTGX_MARKER_CIRCLE,
    VTGX_MARKER_CROSS,
    VTGX_MARKER_SQUARE,
    VTGX_MARKER_DIAMOND,
    VTGX_MARKER_TRIANGLE
} vtgx_marker_kind;

typedef enum VTGX_TAG(vtgx_hatch_kind) {
    VTGX_HATCH_VERTICAL,
    VTGX_HATCH_HORIZONTAL,
    VTGX_HATCH_RISING,
    VTGX_HATCH_FALLING,
    VTGX_HATCH_GRID,
    VTGX_HATCH_DIAGONAL_GRID
} vtgx_hatch_kind;

typedef enum VTGX_TAG(vtgx_alignment) {
    VTGX_ALIGN_LEFT = 0,
    VTGX_ALIGN_CENTER = 1,
    VTGX_ALIGN_RIGHT = 2,
    VTGX_ALIGN_BOTTOM = 0,
    VTGX_ALIGN_MIDDLE = 1,
    VTGX_ALIGN_TOP = 2
} vtgx_alignment;

typedef enum VTGX_TAG(vtgx_feature) {
    /* The core emulates these on every device. */
    VTGX_FEATURE_LINE,
    VTGX_FEATURE_DASH,
    VTGX_FEATURE_RECT,
    VTGX_FEATURE_ARC,
    VTGX_FEATURE_FILL_RECT,
    VTGX_FEATURE_FILL_POLYGON,
    VTGX_FEATURE_PATTERN,
    VTGX_FEATURE_BOARD_FONT,
    VTGX_FEATURE_PUT_BLOCK,
    /* The core emulates these three from erase, readback and invert, in this order. */
    VTGX_FEATURE_REPLACE,
    VTGX_FEATURE_FLOOD,
    VTGX_FEATURE_CURSOR,
    /* Only a driver can give these. */
    VTGX_FEATURE_ERASE,
    VTGX_FEATURE_INVERT,
    VTGX_FEATURE_READBACK,
    VTGX_FEATURE_COLOR,
    VTGX_FEATURE_PALETTE,
    VTGX_FEATURE_SHOW,
    VTGX_FEATURE_PAGES,
    VTGX_FEATURE_ZOOM,
    VTGX_FEATURE_PAN,
    VTGX_FEATURE_SPLIT,
    VTGX_FEATURE_LOCATOR,
    VTGX_FEATURE_KEYS
} vtgx_feature;

typedef enum VTGX_TAG(vtgx_support_level) {
    VTGX_ABSENT,
    VTGX_EMULATED,
    VTGX_NATIVE
} vtgx_support_level;

/* What a device is. Sizes count device pixels. All from `width` to `dot` are at least 1. */
typedef struct vtgx_info {
    const char *name;
    int width, height;               /* the screen */
    int memory_width, memory_height; /* what can be drawn on and panned over, from (0, 0) */
    int aspect_x, aspect_y;          /* a pixel's width to its height */
    int colors;                      /* shown at once, 2 to 256 */
    uint8_t pages;
    uint8_t dot;          /* pixels across the smallest visible dot: 4 on the 4014, else 1 */
    uint8_t traits;       /* VTGX_TRAIT_ bits of <vintgfx/driver.h> */
    uint8_t palette_bits; /* the palette offers 2 to this power colours; 0 if there is none */
    uint32_t native;      /* bit n: the board does vtgx_feature n itself */
    uint32_t emulated;    /* bit n: its driver or a filter does */
    unsigned spare[2];    /* 0 */
} vtgx_info;

#endif
