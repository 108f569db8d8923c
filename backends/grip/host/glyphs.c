/* The shapes of the model's characters. The card's own are unknown: these only stand for them. */
#include <string.h>

#include "grip/host/card.h"

enum {
    GREEK_LETTERS = 24,
    LETTERS_IN_A_BAND = 12,
    LETTER_WIDTH = 5,
    LINE_CHARACTERS = 15,
    STEM = 0x08 /* the column of an upright line */
};

/* clang-format off */
static const char *const greek_bands[][GRIP_BLOCK] = {
   /* Alpha Beta  Gamma Delta Eps.  Zeta  Eta   Theta Iota  Kappa Lamb. Mu */
    {".XXX. XXXX. XXXXX ..X.. XXXXX XXXXX X...X .XXX. .XXX. X...X ..X.. X...X",
     "X...X X...X X.... ..X.. X.... ....X X...X X...X ..X.. X..X. ..X.. XX.XX",
     "X...X X...X X.... .X.X. X.... ...X. X...X X...X ..X.. X.X.. .X.X. X.X.X",
     "XXXXX XXXX. X.... .X.X. XXXX. ..X.. XXXXX XXXXX ..X.. XX... .X.X. X.X.X",
     "X...X X...X X.... X...X X.... .X... X...X X...X ..X.. X.X.. X...X X...X",
     "X...X X...X X.... X...X X.... X.... X...X X...X ..X.. X..X. X...X X...X",
     "X...X XXXX. X.... XXXXX XXXXX XXXXX X...X .XXX. .XXX. X...X X...X X...X",
     "..... ..... ..... ..... ..... ..... ..... ..... ..... ..... ..... ....."},
   /* Nu    Xi    Omic. Pi    Rho   Sigma Tau   Ups.  Phi   Chi   Psi   Omega */
    {"X...X XXXXX .XXX. XXXXX XXXX. XXXXX XXXXX X...X ..X.. X...X X.X.X .XXX.",
     "XX..X ..... X...X X...X X...X X.... ..X.. X...X .XXX. X...X X.X.X X...X",
     "XX..X ..... X...X X...X X...X .X... ..X.. .X.X. X.X.X .X.X. X.X.X X...X",
     "X.X.X .XXX. X...X X...X XXXX. ..X.. ..X.. ..X.. X.X.X ..X.. X.X.X X...X",
     "X..XX ..... X...X X...X X.... .X... ..X.. ..X.. X.X.X .X.X. .XXX. .X.X.",
     "X..XX ..... X...X X...X X.... X.... ..X.. ..X.. .XXX. X...X ..X.. .X.X.",
     "X...X XXXXX .XXX. X...X X.... XXXXX ..X.. ..X.. ..X.. X...X ..X.. XX.XX",
     "..... ..... ..... ..... ..... ..... ..... ..... ..... ..... ..... ....."},
    {"..... .XX.. ..... .XXX. ..... XXXXX ..... ..X.. ..... ..... .X... .....",
     "..... X..X. ..... .X... ..... ...X. ..... .X.X. ..... ..... ..X.. .....",
     ".XX.X X..X. X...X ..X.. .XXXX ..X.. X.XX. .X.X. .X... X..X. ..X.. X..X.",
     "X..X. XXX.. X...X .XXX. X.... .X... XX..X .XXX. .X... X.X.. .X.X. X..X.",
     "X..X. X..X. .X.X. X...X .XX.. X.... X...X .X.X. .X... XX... .X.X. X..X.",
     "X..X. X..X. .X.X. X...X X.... X.... X...X .X.X. .X.X. X.X.. X...X X..X.",
     ".XX.X XXX.. ..X.. .XXX. .XXXX .XXX. X...X ..X.. ..X.. X..X. X...X XXX.X",
     "..... X.... ..X.. ..... ..... ...X. ....X ..... ..... ..... ..... X...."},
    {"..... XXXX. ..... ..... ..... ..... ..... ..... ..... ..... ..... .....",
     "..... .X... ..... ..... ..... ..... ..... ..... ..X.. ..... ..X.. .....",
     "X...X X.... .XXX. XXXXX .XXX. .XXXX XXXXX X..X. .XXX. X...X X.X.X .X.X.",
     "X...X .XXX. X...X .X.X. X...X X..X. ..X.. X...X X.X.X .X.X. X.X.X X...X",
     "X..X. X.... X...X .X.X. X...X X..X. ..X.. X...X X.X.X ..X.. X.X.X X.X.X",
     "X.X.. X.... X...X .X.X. XXXX. X..X. ..X.X X...X .XXX. ..X.. .XXX. X.X.X",
     ".X... .XXX. .XXX. .X..X X.... .XX.. ...X. .XXX. ..X.. .X.X. ..X.. .X.X.",
     "..... ...X. ..... ..... X.... ..... ..... ..... ..X.. X...X ..X.. ....."}};

/* P to Z of the line graphics: blocks, greys and hatching. */
static const uint8_t fields[][GRIP_BLOCK] = {
    {0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF},
    {0xFF, 0xFF, 0xFF, 0xFF, 0x00, 0x00, 0x00, 0x00},
    {0x00, 0x00, 0x00, 0x00, 0xFF, 0xFF, 0xFF, 0xFF},
    {0x0F, 0x0F, 0x0F, 0x0F, 0x0F, 0x0F, 0x0F, 0x0F},
    {0xF0, 0xF0, 0xF0, 0xF0, 0xF0, 0xF0, 0xF0, 0xF0},
    {0x11, 0x44, 0x11, 0x44, 0x11, 0x44, 0x11, 0x44},
    {0x55, 0xAA, 0x55, 0xAA, 0x55, 0xAA, 0x55, 0xAA},
    {0xEE, 0xBB, 0xEE, 0xBB, 0xEE, 0xBB, 0xEE, 0xBB},
    {0xFF, 0x00, 0xFF, 0x00, 0xFF, 0x00, 0xFF, 0x00},
    {0x55, 0x55, 0x55, 0x55, 0x55, 0x55, 0x55, 0x55},
    {0x88, 0x44, 0x22, 0x11, 0x88, 0x44, 0x22, 0x11}};
/* clang-format on */

static const uint8_t *const grey = fields[6];

void vtgi_grip_latin_shape(unsigned character, uint8_t *rows)
{
    memset(rows, character < 2 ? 0x7E : 0, GRIP_BLOCK); /* 0 and 1 are the user's cursors */
    if (character == GRIP_PATTERN_CHARACTER) {
        memcpy(rows, grey, GRIP_BLOCK);
    } else if ((character & 0x7F) >= ' ') {
        const uint8_t *columns = vtgx_cell_glyph((uint8_t)character);

        for (int row = 0; row < GRIP_BLOCK; row++)
            for (int column = 0; column < LETTER_WIDTH; column++)
                rows[row] |= (uint8_t)((columns[column] >> (7 - row) & 1) << (column + 1));
    }
}

/* The symbols beside the letters are illegible in the manual, and show as ASCII. */
void vtgi_grip_greek_shape(unsigned code, uint8_t *rows)
{
    unsigned letter = (code & ~(unsigned)GRIP_SMALL) - GRIP_LETTER_A;

    if (letter >= GREEK_LETTERS) {
        vtgi_grip_latin_shape(code, rows);
        return;
    }
    const char *const *band = greek_bands[(code & GRIP_SMALL ? 2 : 0) + letter / LETTERS_IN_A_BAND];

    for (int row = 0; row < GRIP_BLOCK; row++) {
        const char *dots = band[row] + letter % LETTERS_IN_A_BAND * (LETTER_WIDTH + 1);

        rows[row] = 0;
        for (int column = 0; column < LETTER_WIDTH; column++)
            rows[row] |= (uint8_t)((dots[column] == 'X') << (column + 1));
    }
}

/* A to O are the TVI 950's: four round corners, four square ones, a cross, two lines, four tees. */
void vtgi_grip_line_shape(unsigned letter, uint8_t *rows)
{
    static const char *const arms[LINE_CHARACTERS] = {"ne", "se",  "sw",  "nw",   "ne",
                                                      "se", "sw",  "nw",  "nsew", "ns",
                                                      "ew", "nsw", "nse", "sew",  "new"};

    if (letter >= LINE_CHARACTERS) {
        memcpy(rows, fields[letter - LINE_CHARACTERS], GRIP_BLOCK);
        return;
    }
    const char *arm = arms[letter];

    memset(rows, strchr(arm, 'n') ? STEM : 0, 3);
    memset(rows + 4, strchr(arm, 's') ? STEM : 0, 4);
    rows[3] =
        (strchr(arm, 'w') ? 0x07 : 0) | (strchr(arm, 'e') ? 0xF0 : 0) | (letter < 4 ? 0 : STEM);
}
