/* The 4010's screen. */
#include "terminal.h"

/* clang-format off */
const vtgx_info vtgi_tek4010_info = {
    "tek4010",
    TEK_WIDTH / TEK_DOT, TEK_HEIGHT / TEK_DOT,
    TEK_WIDTH / TEK_DOT, TEK_HEIGHT / TEK_DOT,
    1, 1, /* aspect */
    2, 1, 1, /* colours, pages, dot */
    0, 0, VTGX_FEATURE_BIT(VTGX_FEATURE_LINE), 0
};
/* clang-format on */
