/*
 * The calls that vintage.py times. Each of the other files is one program, small enough for a CBM,
 * whose `cases` are named in cases.txt. The script patches the choice of case into the binary.
 */
#ifndef BENCH_H
#define BENCH_H

#ifdef __CC65__
#include <ascii_charmap.h>
#endif

extern void (*const cases[])(void);

extern unsigned char calls, call;
extern int x, y;

/* The MFA has 64x32 pixels. */
#ifdef DEVICE_mfa
#define FIRST_PLACE (x = 8, y = 4)
#else
#define FIRST_PLACE (x = 120, y = 60)
#endif

/* The place changes from call to call, so that a driver's copy of it does not help. */
#define EACH for (call = 0, FIRST_PLACE; call < calls; call++, x ^= 5, y ^= 3)

#define PANGRAM "The quick brown fox."

#ifdef FLOOR
void open_board(void);
int close_board(void);
#else
#include <vintgfx/vintgfx.h>

extern vtgx *g;
#endif

#endif
