/* The 4014's screen. */
#include "terminal.h"

/* clang-format off */
const vtgx_info vtgi_tek4014_info = {
    "tek4014",
    TEK_WIDTH, TEK_HEIGHT,
    TEK_WIDTH, TEK_HEIGHT,
    1, 1, /* aspect */
    2, 1, TEK_DOT, /* colours, pages, dot */
    0, 0, VTGX_FEATURE_BIT(VTGX_FEATURE_LINE), 0
};
/* clang-format on */
