/* The shapes of the stroke font. stroke_glyphs.h explains the coding. */
#include "core/text/stroke_glyphs.h"
#include "core/driver/machine.h"

/* For Commodore machines cc65 would turn the letters below into PETSCII. */
#ifdef __CC65__
#include <ascii_charmap.h>
#endif

/* x runs from 0 to 6. y counts from the baseline: -3 descenders, 7 small letters, 10 capitals. */
#define P(x, y) (uint8_t)(((y) + VTGI_BASELINE) << 4 | (x))
#define C(x, y) P((x) | VTGI_CONTROL, y)
#define UP VTGI_PEN_UP
#define WITH(code) VTGI_INCLUDE, (code)
#define END VTGI_GLYPH_END

/* clang-format off */
/* Eight glyphs to a group, so that finding one takes a short search. */
static const uint8_t group0[] = {
    /* space */ END,
    /* ! */ WITH('.'), P(3, 10), P(3, 4), END,
    /* " */ P(2, 10), P(2, 7), UP, P(4, 10), P(4, 7), END,
    /* # */ P(1, 0), P(2, 10), UP, P(5, 10), P(4, 0), UP, P(0, 3), P(6, 3), UP, P(6, 7), P(0, 7),
            END,
    /* $ */ P(6, 8), C(5, 9), C(0, 9), C(0, 6), C(6, 4), C(6, 1), C(1, 1), P(0, 2), UP, P(3, -1),
            P(3, 11), END,
    /* % */ P(0, 1), P(6, 9), UP, P(0, 8), C(0, 10), C(2, 10), C(2, 6), C(0, 6), P(0, 8), UP,
            P(4, 2), C(4, 4), C(6, 4), C(6, 0), C(4, 0), P(4, 2), END,
    /* & */ P(6, 0), P(2, 6), C(1, 7), C(1, 10), C(4, 10), C(4, 7), C(0, 4), C(0, 0), C(5, 0),
            P(6, 4), END,
    /* ' */ P(3, 10), P(3, 7), END,
};

static const uint8_t group1[] = {
    /* ( */ P(4, 11), C(2, 8), C(2, 1), P(4, -2), END,
    /* ) */ P(2, 11), C(4, 8), C(4, 1), P(2, -2), END,
    /* asterisk */ P(3, 9), P(3, 3), UP, P(1, 4), P(5, 8), UP, P(1, 8), P(5, 4), END,
    /* + */ WITH('-'), P(3, 8), P(3, 2), END,
    /* , */ P(3, 1), P(3, 0), P(2, -2), END,
    /* - */ P(0, 5), P(6, 5), END,
    /* . */ P(3, 0), P(3, 1), END,
    /* slash */ P(0, -1), P(6, 11), END,
};

static const uint8_t group2[] = {
    /* 0 */ WITH('O'), P(3, 6), P(3, 4), END,
    /* 1 */ P(1, 8), P(3, 10), P(3, 0), UP, P(1, 0), P(5, 0), END,
    /* 2 */ P(0, 8), C(1, 10), C(6, 10), C(6, 6), C(0, 3), P(0, 0), P(6, 0), END,
    /* 3 */ P(0, 9), C(1, 10), C(6, 10), C(6, 6), P(2, 5), C(6, 6), C(6, 0), C(1, 0), P(0, 1), END,
    /* 4 */ P(3, 10), P(0, 3), P(6, 3), UP, P(5, 6), P(5, 0), END,
    /* 5 */ P(6, 10), P(1, 10), P(0, 5), C(1, 6), C(6, 6), C(6, 0), C(1, 0), P(0, 1), END,
    /* 6 */ P(5, 10), C(0, 10), P(0, 3), C(0, 0), C(6, 0), C(6, 6), C(0, 6), P(0, 3), END,
    /* 7 */ P(0, 10), P(6, 10), C(3, 6), P(2, 0), END,
};

static const uint8_t group3[] = {
    /* 8 */ P(3, 5), C(6, 5), C(6, 10), C(0, 10), C(0, 5), C(6, 5), C(6, 0), C(0, 0), C(0, 5),
            P(3, 5), END,
    /* 9 */ P(1, 0), C(6, 0), P(6, 7), C(6, 10), C(0, 10), C(0, 4), C(6, 4), P(6, 7), END,
    /* : */ WITH('.'), P(3, 6), P(3, 7), END,
    /* ; */ WITH(','), P(3, 6), P(3, 7), END,
    /* < */ P(6, 9), P(0, 5), P(6, 1), END,
    /* = */ P(0, 7), P(6, 7), UP, P(6, 3), P(0, 3), END,
    /* > */ P(0, 9), P(6, 5), P(0, 1), END,
    /* ? */ WITH('.'), P(0, 8), C(1, 10), C(6, 10), C(6, 6), C(3, 6), P(3, 3), END,
};

static const uint8_t group4[] = {
    /* @ */ P(6, 7), C(2, 7), C(2, 2), P(6, 2), P(6, 7), C(6, 10), C(0, 10), C(0, -1), P(5, -1),
            END,
    /* A */ P(0, 0), P(3, 10), P(6, 0), UP, P(5, 3), P(1, 3), END,
    /* B */ P(3, 5), C(6, 5), C(6, 10), P(3, 10), P(0, 10), P(0, 0), P(3, 0), C(6, 0), C(6, 5),
            P(3, 5), P(0, 5), END,
    /* C */ P(6, 8), C(5, 10), C(0, 10), C(0, 0), C(5, 0), P(6, 2), END,
    /* D */ P(0, 0), P(0, 10), P(2, 10), C(6, 10), C(6, 0), P(2, 0), P(0, 0), END,
    /* E */ WITH('F'), P(0, 0), P(6, 0), END,
    /* F */ P(6, 10), P(0, 10), P(0, 0), UP, P(0, 5), P(5, 5), END,
    /* G */ P(6, 8), C(5, 10), C(0, 10), C(0, 0), C(6, 0), P(6, 3), P(6, 5), P(3, 5), END,
};

static const uint8_t group5[] = {
    /* H */ WITH('-'), P(0, 10), P(0, 0), UP, P(6, 0), P(6, 10), END,
    /* I */ P(1, 10), P(5, 10), UP, P(3, 10), P(3, 0), UP, P(1, 0), P(5, 0), END,
    /* J */ P(2, 10), P(6, 10), P(6, 3), C(6, 0), C(0, 0), P(0, 3), END,
    /* K */ P(0, 10), P(0, 0), UP, P(6, 10), P(0, 4), UP, P(2, 6), P(6, 0), END,
    /* L */ P(0, 10), P(0, 0), P(6, 0), END,
    /* M */ P(0, 0), P(0, 10), P(3, 4), P(6, 10), P(6, 0), END,
    /* N */ P(0, 0), P(0, 10), P(6, 0), P(6, 10), END,
    /* O */ P(0, 5), C(0, 10), C(6, 10), C(6, 0), C(0, 0), P(0, 5), END,
};

static const uint8_t group6[] = {
    /* P */ P(0, 0), P(0, 10), P(3, 10), C(6, 10), C(6, 4), P(3, 4), P(0, 4), END,
    /* Q */ WITH('O'), P(3, 3), P(6, -1), END,
    /* R */ WITH('P'), P(3, 4), P(6, 0), END,
    /* S */ P(6, 8), C(5, 10), C(0, 10), C(0, 6), C(6, 4), C(6, 0), C(1, 0), P(0, 2), END,
    /* T */ P(0, 10), P(6, 10), UP, P(3, 10), P(3, 0), END,
    /* U */ P(0, 10), P(0, 4), C(0, 0), C(6, 0), P(6, 4), P(6, 10), END,
    /* V */ P(0, 10), P(3, 0), P(6, 10), END,
    /* W */ P(0, 10), P(1, 0), P(3, 6), P(5, 0), P(6, 10), END,
};

static const uint8_t group7[] = {
    /* X */ P(0, 0), P(6, 10), UP, P(0, 10), P(6, 0), END,
    /* Y */ P(0, 10), P(3, 4), P(6, 10), UP, P(3, 4), P(3, 0), END,
    /* Z */ P(0, 10), P(6, 10), P(0, 0), P(6, 0), END,
    /* [ */ P(5, 11), P(2, 11), P(2, -2), P(5, -2), END,
    /* backslash */ P(0, 11), P(6, -1), END,
    /* ] */ P(1, 11), P(4, 11), P(4, -2), P(1, -2), END,
    /* ^ */ P(0, 6), P(3, 10), P(6, 6), END,
    /* _ */ P(0, -2), P(6, -2), END,
};

static const uint8_t group8[] = {
    /* ` */ WITH(VTGI_GRAVE), END,
    /* a */ P(1, 7), P(3, 7), C(6, 7), P(6, 4), P(6, 0), UP, P(6, 4), P(3, 4), C(0, 4), C(0, 0),
            C(4, 0), P(6, 2), END,
    /* b */ WITH(VTGI_RIGHT_BOWL), P(0, 10), P(0, 0), END,
    /* c */ P(6, 6), C(5, 7), C(0, 7), C(0, 0), C(5, 0), P(6, 1), END,
    /* d */ WITH(VTGI_LEFT_BOWL), P(6, 10), P(6, 0), END,
    /* e */ P(0, 4), P(6, 4), C(6, 7), C(0, 7), C(0, 0), P(3, 0), P(5, 0), END,
    /* f */ P(6, 10), P(5, 10), C(2, 10), P(2, 7), P(2, 0), UP, P(0, 6), P(5, 6), END,
    /* g */ WITH(VTGI_LEFT_BOWL), P(6, 7), P(6, 0), C(6, -3), P(3, -3), P(1, -3), END,
};

static const uint8_t group9[] = {
    /* h */ WITH(VTGI_ARCH), P(0, 10), P(0, 0), END,
    /* i */ WITH(VTGI_DOTLESS_I), P(3, 9), P(3, 10), END,
    /* j */ P(2, 7), P(4, 7), P(4, 0), C(4, -3), P(1, -3), UP, P(4, 9), P(4, 10), END,
    /* k */ P(0, 10), P(0, 0), UP, P(5, 7), P(0, 2), UP, P(2, 4), P(6, 0), END,
    /* l */ P(1, 10), P(3, 10), P(3, 2), C(3, 0), P(5, 0), P(6, 0), END,
    /* m */ P(0, 0), P(0, 7), P(4, 7), C(6, 7), P(6, 5), P(6, 0), UP, P(3, 7), P(3, 0), END,
    /* n */ WITH(VTGI_ARCH), P(0, 7), P(0, 0), END,
    /* o */ P(3, 7), C(6, 7), C(6, 0), C(0, 0), C(0, 7), P(3, 7), END,
};

static const uint8_t group10[] = {
    /* p */ WITH(VTGI_RIGHT_BOWL), P(0, 7), P(0, -3), END,
    /* q */ WITH(VTGI_LEFT_BOWL), P(6, 7), P(6, -3), END,
    /* r */ P(1, 7), P(1, 0), UP, P(1, 4), C(2, 7), C(5, 7), P(6, 6), END,
    /* s */ P(6, 6), C(5, 7), C(0, 7), C(0, 4), C(6, 3), C(6, 0), C(1, 0), P(0, 1), END,
    /* t */ P(2, 10), P(2, 3), C(2, 0), P(5, 0), P(6, 0), UP, P(0, 7), P(5, 7), END,
    /* u */ P(0, 7), P(0, 3), C(0, 0), C(5, 0), P(6, 3), UP, P(6, 7), P(6, 0), END,
    /* v */ P(0, 7), P(3, 0), P(6, 7), END,
    /* w */ P(0, 7), P(1, 0), P(3, 5), P(5, 0), P(6, 7), END,
};

static const uint8_t group11[] = {
    /* x */ P(0, 0), P(6, 7), UP, P(0, 7), P(6, 0), END,
    /* y */ WITH('v'), P(3, 0), C(2, -3), P(0, -3), END,
    /* z */ P(0, 7), P(6, 7), P(0, 0), P(6, 0), END,
    /* { */ P(5, 11), C(3, 11), C(3, 5), P(1, 5), C(3, 5), C(3, -2), P(5, -2), END,
    /* | */ P(3, 11), P(3, -2), END,
    /* } */ P(1, 11), C(3, 11), C(3, 5), P(5, 5), C(3, 5), C(3, -2), P(1, -2), END,
    /* ~ */ P(0, 4), C(1, 8), C(5, 2), P(6, 6), END,
    /* stand-in */ WITH('X'), P(0, 0), P(0, 10), P(6, 10), P(6, 0), P(0, 0), END,
};

static const uint8_t group12[] = {
    /* grave */ P(2, 11), P(4, 9), END,
    /* acute */ P(2, 9), P(4, 11), END,
    /* circumflex */ P(1, 9), P(3, 11), P(5, 9), END,
    /* tilde */ P(0, 9), C(1, 12), C(5, 8), P(6, 11), END,
    /* diaeresis */ P(1, 9), P(1, 10), UP, P(5, 9), P(5, 10), END,
    /* ring */ P(2, 10), C(2, 11), C(4, 11), C(4, 9), C(2, 9), P(2, 10), END,
    /* cedilla */ P(3, 0), P(3, -1), C(5, -1), C(5, -3), P(2, -3), END,
    /* left bowl */ P(6, 5), C(5, 7), C(0, 7), C(0, 0), C(5, 0), P(6, 2), END,
};

static const uint8_t group13[] = {
    /* right bowl */ P(0, 5), C(1, 7), C(6, 7), C(6, 0), C(1, 0), P(0, 2), END,
    /* arch */ P(0, 4), C(1, 7), C(6, 7), P(6, 4), P(6, 0), END,
    /* dotless i */ P(1, 7), P(3, 7), P(3, 0), UP, P(1, 0), P(5, 0), END,
    /* one over */ P(0, 10), P(1, 11), P(1, 6), UP, P(0, 3), P(6, 7), END,
    /* quarter */ P(4, 3), P(3, 0), P(6, 0), UP, P(5, 2), P(5, -2), END,
    /* capital ae */ P(0, 0), P(3, 10), P(6, 10), UP, P(3, 10), P(3, 0), P(6, 0), UP, P(1, 3),
            P(3, 3), UP, P(3, 5), P(6, 5), END,
    /* capital eth */ P(1, 0), P(1, 10), P(2, 10), C(6, 10), C(6, 0), P(2, 0), P(1, 0), UP, P(0, 5),
            P(3, 5), END,
    /* times */ P(1, 2), P(5, 8), UP, P(1, 8), P(5, 2), END,
};

static const uint8_t group14[] = {
    /* capital thorn */ P(0, 0), P(0, 10), UP, P(0, 8), P(3, 8), C(6, 8), C(6, 2), P(3, 2), P(0, 2),
            END,
    /* sharp s */ P(0, 0), P(0, 7), C(0, 10), C(5, 10), C(5, 6), P(2, 6), C(6, 6), C(6, 0), P(2, 0),
            END,
    /* small ae */ P(0, 7), C(3, 7), P(3, 4), C(3, 0), P(6, 0), UP, P(3, 4), C(3, 7), C(6, 7),
            P(6, 4), P(2, 4), C(0, 4), C(0, 0), C(3, 0), P(3, 3), END,
    /* eth top */ P(6, 3), C(6, 8), P(2, 11), UP, P(2, 8), P(5, 11), END,
    /* division dots */ P(3, 9), P(3, 8), UP, P(3, 2), P(3, 1), END,
    /* small slash */ P(0, -1), P(6, 8), END,

    /* no-break space */ END,
    /* inverted exclamation mark */ P(3, 7), P(3, 6), UP, P(3, 3), P(3, -3), END,
};

static const uint8_t group15[] = {
    /* cent sign */ WITH('c'), P(3, 9), P(3, -2), END,
    /* pound sign */ P(6, 9), C(5, 10), C(2, 10), P(2, 7), C(2, 1), P(0, 0), P(6, 0), UP, P(0, 5),
            P(4, 5), END,
    /* currency sign */ P(1, 5), C(1, 7), C(5, 7), C(5, 3), C(1, 3), P(1, 5), UP, P(0, 8), P(1, 7),
            UP, P(6, 8), P(5, 7), UP, P(6, 2), P(5, 3), UP, P(0, 2), P(1, 3), END,
    /* yen sign */ WITH('Y'), P(1, 4), P(5, 4), UP, P(5, 2), P(1, 2), END,
    /* broken bar */ P(3, 11), P(3, 6), UP, P(3, 3), P(3, -2), END,
    /* section sign */ P(5, 10), C(1, 11), C(1, 8), C(6, 5), C(6, 3), P(4, 2), UP, P(1, -1),
            C(5, -2), C(5, 1), C(0, 4), C(0, 6), P(2, 7), END,
    /* diaeresis */ WITH(VTGI_DIAERESIS), END,
    /* copyright sign */ WITH('O'), P(4, 7), C(2, 7), C(2, 3), P(4, 3), END,
};

static const uint8_t group16[] = {
    /* feminine ordinal indicator */ WITH(0xBA), P(5, 10), P(5, 6), END,
    /* left guillemet */ P(3, 7), P(0, 4), P(3, 1), UP, P(6, 7), P(3, 4), P(6, 1), END,
    /* not sign */ P(0, 5), P(6, 5), P(6, 2), END,
    /* soft hyphen */ WITH('-'), END,
    /* registered sign */ WITH('O'), P(2, 3), P(2, 7), C(6, 7), P(2, 5), P(4, 3), END,
    /* macron */ P(0, 11), P(6, 11), END,
    /* degree sign */ P(1, 8), C(1, 10), C(5, 10), C(5, 6), C(1, 6), P(1, 8), END,
    /* plus-minus sign */ WITH('+'), P(0, 0), P(6, 0), END,
};

static const uint8_t group17[] = {
    /* superscript two */ P(1, 10), C(2, 11), C(5, 11), C(5, 9), P(1, 6), P(5, 6), END,
    /* superscript three */ P(1, 11), P(5, 11), P(3, 9), C(5, 9), C(5, 6), P(1, 6), END,
    /* acute accent */ WITH(VTGI_ACUTE), END,
    /* micro sign */ WITH('u'), P(0, 3), P(0, -3), END,
    /* pilcrow sign */ P(5, -2), P(5, 10), P(3, 10), C(0, 10), C(0, 5), P(3, 5), UP, P(3, 10),
            P(3, -2), END,
    /* middle dot */ P(3, 4), P(3, 5), END,
    /* cedilla */ WITH(VTGI_CEDILLA), END,
    /* superscript one */ P(2, 10), P(3, 11), P(3, 6), END,
};

static const uint8_t group18[] = {
    /* masculine ordinal indicator */ WITH(0xB0), P(1, 4), P(5, 4), END,
    /* right guillemet */ P(0, 7), P(3, 4), P(0, 1), UP, P(3, 7), P(6, 4), P(3, 1), END,
    /* one quarter */ WITH(VTGI_ONE_OVER), WITH(VTGI_QUARTER), END,
    /* one half */ WITH(VTGI_ONE_OVER), P(3, 2), C(4, 3), C(6, 3), C(6, 1), P(3, -1), P(6, -1), END,
    /* three quarters */ WITH(VTGI_QUARTER), P(0, 11), P(3, 11), P(1, 9), C(3, 9), C(3, 7), P(0, 7),
            UP, P(0, 3), P(6, 7), END,
    /* inverted question mark */ P(3, 7), P(3, 6), UP, P(3, 4), C(3, 1), C(0, 1), C(0, -3),
            C(5, -3), P(6, -1), END,
};

static const uint8_t *const groups[] = {
    group0, group1, group2, group3, group4, group5, group6, group7, group8, group9,
    group10, group11, group12, group13, group14, group15, group16, group17, group18
};

const vtgi_composite vtgi_stroke_letters[] = {
    /* C0h */ {'A', VTGI_GRAVE}, {'A', VTGI_ACUTE},
    /* C2h */ {'A', VTGI_CIRCUMFLEX}, {'A', VTGI_TILDE},
    /* C4h */ {'A', VTGI_DIAERESIS}, {'A', VTGI_RING},
    /* C6h */ {VTGI_CAPITAL_AE, ' '}, {'C', VTGI_CEDILLA},
    /* C8h */ {'E', VTGI_GRAVE}, {'E', VTGI_ACUTE},
    /* CAh */ {'E', VTGI_CIRCUMFLEX}, {'E', VTGI_DIAERESIS},
    /* CCh */ {'I', VTGI_GRAVE}, {'I', VTGI_ACUTE},
    /* CEh */ {'I', VTGI_CIRCUMFLEX}, {'I', VTGI_DIAERESIS},
    /* D0h */ {VTGI_CAPITAL_ETH, ' '}, {'N', VTGI_TILDE},
    /* D2h */ {'O', VTGI_GRAVE}, {'O', VTGI_ACUTE},
    /* D4h */ {'O', VTGI_CIRCUMFLEX}, {'O', VTGI_TILDE},
    /* D6h */ {'O', VTGI_DIAERESIS}, {VTGI_TIMES, ' '},
    /* D8h */ {'O', '/'}, {'U', VTGI_GRAVE},
    /* DAh */ {'U', VTGI_ACUTE}, {'U', VTGI_CIRCUMFLEX},
    /* DCh */ {'U', VTGI_DIAERESIS}, {'Y', VTGI_ACUTE},
    /* DEh */ {VTGI_CAPITAL_THORN, ' '}, {VTGI_SHARP_S, ' '},
    /* E0h */ {'a', VTGI_GRAVE}, {'a', VTGI_ACUTE},
    /* E2h */ {'a', VTGI_CIRCUMFLEX}, {'a', VTGI_TILDE},
    /* E4h */ {'a', VTGI_DIAERESIS}, {'a', VTGI_RING},
    /* E6h */ {VTGI_SMALL_AE, ' '}, {'c', VTGI_CEDILLA},
    /* E8h */ {'e', VTGI_GRAVE}, {'e', VTGI_ACUTE},
    /* EAh */ {'e', VTGI_CIRCUMFLEX}, {'e', VTGI_DIAERESIS},
    /* ECh */ {VTGI_DOTLESS_I, VTGI_GRAVE}, {VTGI_DOTLESS_I, VTGI_ACUTE},
    /* EEh */ {VTGI_DOTLESS_I, VTGI_CIRCUMFLEX}, {VTGI_DOTLESS_I, VTGI_DIAERESIS},
    /* F0h */ {'o', VTGI_ETH_TOP}, {'n', VTGI_TILDE},
    /* F2h */ {'o', VTGI_GRAVE}, {'o', VTGI_ACUTE},
    /* F4h */ {'o', VTGI_CIRCUMFLEX}, {'o', VTGI_TILDE},
    /* F6h */ {'o', VTGI_DIAERESIS}, {'-', VTGI_DIVISION_DOTS},
    /* F8h */ {'o', VTGI_SMALL_SLASH}, {'u', VTGI_GRAVE},
    /* FAh */ {'u', VTGI_ACUTE}, {'u', VTGI_CIRCUMFLEX},
    /* FCh */ {'u', VTGI_DIAERESIS}, {'y', VTGI_ACUTE},
    /* FEh */ {'b', 'p'}, {'y', VTGI_DIAERESIS},
};
/* clang-format on */

const uint8_t *vtgi_stroke_glyph(uint8_t code)
{
    VTGI_ZERO_PAGE const uint8_t *glyph;
    uint8_t index = code - VTGI_FIRST_CODE;

    if (code >= VTGI_FIRST_SYMBOL)
        index -= VTGI_FIRST_SYMBOL - VTGI_END_OF_PARTS;
    glyph = groups[index >> 3];
    for (index &= 7; index; ++glyph)
        if (*glyph == VTGI_GLYPH_END)
            --index;
    return glyph;
}
