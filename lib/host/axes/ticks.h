/* Round values along an axis, and their labels. */
#ifndef VTGI_AXES_TICKS_H
#define VTGI_AXES_TICKS_H

#include <stdbool.h>

enum {
    VTGI_MOST_TICKS = 12,
    VTGI_LABEL_SIZE = 48
};

typedef struct vtgi_tick {
    double value;
    char label[VTGI_LABEL_SIZE];
} vtgi_tick;

typedef struct vtgi_ticks {
    vtgi_tick ticks[VTGI_MOST_TICKS];
    int count;
    bool every_decade; /* so there may be small ticks at 2 to 9 times each */
} vtgi_ticks;

typedef struct vtgi_scale_range {
    double low, high; /* finite, and apart by at least 1e-13 of their size */
    bool logarithmic;
    bool typeset; /* labels may use a true minus sign and raised digits */
} vtgi_scale_range;

/* Rising values, at most `most` of them (2 to VTGI_MOST_TICKS). */
void vtgi_choose_ticks(vtgi_ticks *ticks, const vtgi_scale_range *range, int most);

#endif
