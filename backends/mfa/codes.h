/*
 * The BFZ/MFA 8.2 video interface (SFF 96364). It shows 20h to 5Fh, and lower case as upper case.
 * Its cursor cannot be addressed. It goes to the next row straight after the last column, and
 * going down from the last row scrolls. Characters are numbers here because cc65 maps literals.
 */
#ifndef VTGI_MFA_CODES_H
#define VTGI_MFA_CODES_H

#include <vintgfx/mfa.h>

#define MFA_PAD 0x00
#define MFA_BELL 0x07
#define MFA_LEFT 0x08
#define MFA_RIGHT 0x09
#define MFA_DOWN 0x0A /* a scroll blanks the new row */
#define MFA_UP 0x0B
#define MFA_CLEAR 0x0C  /* and home */
#define MFA_RETURN 0x0D /* erases to the end of the row first */
#define MFA_ERASE_ROW 0x1A
#define MFA_ROLL 0x1B /* down, but a scroll brings the top row in at the bottom */
/* Known only from another terminal with this chip, so the driver does not send them. */
#define MFA_HOME 0x1C
#define MFA_FIRST_COLUMN 0x1D

#define MFA_BLANK 0x20
#define MFA_UPPER_PIXEL 0x27 /* apostrophe */
#define MFA_LOWER_PIXEL 0x2E /* full stop */
#define MFA_BOTH_PIXELS 0x3A /* colon */
#define MFA_STAND_IN 0x3F    /* question mark */
#define MFA_LAST_GLYPH 0x5F
#define MFA_CASE_BIT 0x20
#define MFA_DELETE 0x7F

#define MFA_LAST_COLUMN (VTGX_MFA_COLUMNS - 1)
#define MFA_LAST_ROW (VTGX_MFA_ROWS - 1)
#define MFA_CELLS (VTGX_MFA_COLUMNS * VTGX_MFA_ROWS)

/*
 * A clear is assumed to take 132 ms and any other code 8.3 ms. These are the baud rates at which
 * one byte lasts as long.
 */
#define MFA_CLEAR_BAUD 75
#define MFA_CODE_BAUD 1200

#endif
