#include "bench.h"

#ifndef FLOOR
#include "../../../examples/vintage/device.h"

vtgx *g;

#define open_board() (g = open_device())
#define close_board() vtgx_close(g)
#endif

/* The two bytes after the mark: the case's number, counted from 1, and the number of calls. */
volatile unsigned char job[] = {'@', 'J', 'O', 'B', 0, 0};
unsigned char calls, call;
int x, y;

int main(void)
{
    calls = job[5];
    open_board();
    if (job[4]) {
        cases[job[4] - 1]();
    } else {
        EACH;
    }
    return close_board();
}
