/*
 * Digital Research's GSX on any device: one call with five arrays of 16-bit words.
 * contrl[0] is the opcode, contrl[1] counts the points of ptsin and contrl[3] the words of intin.
 * The call sets contrl[2] to the points in ptsout and contrl[4] to the words in intout.
 */
#ifndef VINTGFX_GSX_H
#define VINTGFX_GSX_H

#include <limits.h>
#include <vintgfx/driver.h>

VTGX_BEGIN_API

/* The least sizes of the arrays, in words. */
#define VTGX_GSX_CONTRL_WORDS 10
#define VTGX_GSX_PTSOUT_WORDS 12
#define VTGX_GSX_LEAST_WORDS 45

/* The most corners of a filled area. GSX itself passes on 75. */
#if UINT_MAX > 0xFFFFU
#define VTGX_GSX_CORNERS 256
#else
#define VTGX_GSX_CORNERS 75
#endif

typedef enum VTGX_TAG(vtgx_gsx_opcode) {
    VTGX_GSX_OPEN = 1,
    VTGX_GSX_CLOSE,
    VTGX_GSX_CLEAR,
    VTGX_GSX_UPDATE,
    VTGX_GSX_ESCAPE,
    VTGX_GSX_POLYLINE,
    VTGX_GSX_POLYMARKER,
    VTGX_GSX_TEXT,
    VTGX_GSX_FILLED_AREA,
    VTGX_GSX_CELL_ARRAY,
    VTGX_GSX_GDP,
    VTGX_GSX_TEXT_HEIGHT,
    VTGX_GSX_TEXT_ANGLE,
    VTGX_GSX_SET_COLOR,
    VTGX_GSX_LINE_TYPE,
    VTGX_GSX_LINE_WIDTH,
    VTGX_GSX_LINE_COLOR,
    VTGX_GSX_MARKER_TYPE,
    VTGX_GSX_MARKER_HEIGHT,
    VTGX_GSX_MARKER_COLOR,
    VTGX_GSX_TEXT_FONT,
    VTGX_GSX_TEXT_COLOR,
    VTGX_GSX_FILL_INTERIOR,
    VTGX_GSX_FILL_STYLE,
    VTGX_GSX_FILL_COLOR,
    VTGX_GSX_INQUIRE_COLOR,
    VTGX_GSX_INQUIRE_CELLS,
    VTGX_GSX_LOCATOR,
    VTGX_GSX_VALUATOR,
    VTGX_GSX_CHOICE,
    VTGX_GSX_STRING,
    VTGX_GSX_WRITING_MODE,
    VTGX_GSX_INPUT_MODE
} vtgx_gsx_opcode;

struct vtgi_gsx_kit;

/* A workstation. The caller owns it and leaves its members alone. */
typedef struct vtgx_gsx {
    vtgx *g;
    int16_t *contrl;
    const int16_t *intin, *ptsin;
    int16_t *intout, *ptsout;
    const struct vtgi_gsx_kit *kit;
    int VTGX_API (*key)(vtgx *g, unsigned milliseconds) VTGX_CALL;
    unsigned words;
    uint8_t normalized, pen_flashes;
    uint16_t dash;
    const uint8_t *pattern;
    void *reserved[2];
    struct {
        uint8_t reverse, has_text;
        uint8_t sampled[4];
        vtgx_point cell, locator;
        int attributes[VTGX_GSX_WRITING_MODE - VTGX_GSX_TEXT_HEIGHT + 1];
        int16_t colors[16][4];
    } state;
    struct {
        int size, turns, angle;
    } text;
    struct {
        vtgx_segment line;
        int words[33];
    } spare;
    vtgx_point points[VTGX_GSX_CORNERS + 1];
} vtgx_gsx;

/*
 * Makes a workstation of `g`, whose window and styles it takes over. `words` is the size of intin,
 * ptsin and intout, at least VTGX_GSX_LEAST_WORDS. Whatever the arrays hold, no call reaches
 * beyond it; one that would is an error of `g`.
 */
void VTGX_API vtgx_gsx_init(vtgx_gsx *gsx, vtgx *g, unsigned words) VTGX_CALL;

/*
 * The same in less code, for a context fresh from its init function: one line width, one font,
 * the bar as the only GDP, cell arrays as outlines, and no valuator or choice.
 */
void VTGX_API vtgx_gsx_init_lean(vtgx_gsx *gsx, vtgx *g, unsigned words) VTGX_CALL;

/* The call as a program makes it: points run from 0 to 32767 on both axes. */
void VTGX_API vtgx_gsx_call(vtgx_gsx *gsx, int16_t *contrl, const int16_t *intin,
                            const int16_t *ptsin, int16_t *intout, int16_t *ptsout) VTGX_CALL;

/* The call as a GSX driver receives it: points are pixels. */
void VTGX_API vtgx_gsx_device_call(vtgx_gsx *gsx, int16_t *contrl, const int16_t *intin,
                                   const int16_t *ptsin, int16_t *intout, int16_t *ptsout)
    VTGX_CALL;

VTGX_END_API

#endif
