/* The context's features, ink and errors. */
#ifndef VTGI_CORE_STATE_H
#define VTGI_CORE_STATE_H

#include <vintgfx/driver.h>

#define VTGI_DRAW_NOTHING(g) ((g)->clip.x0 = (g)->clip.y0 = 1, (g)->clip.x1 = (g)->clip.y1 = 0)

/* 1 if the device has the feature; otherwise records the error under `name`. */
uint8_t vtgi_require(vtgx *g, uint8_t feature, const char *name);
uint8_t vtgi_has(const vtgx *g, uint8_t feature);
uint8_t vtgi_is_native(const vtgx *g, uint8_t feature);
/* Whether a hook may be offered this pattern in the current mode. */
uint8_t vtgi_can_offer(const vtgx *g, const uint8_t *pattern);
/* Whether the `oval` or `triangle` hook may be offered a figure within these bounds. */
uint8_t vtgi_can_offer_figure(const vtgx *g, const vtgx_box *bounds, const uint8_t *pattern);
/* The device's own index for a colour, as vtgx_color() chooses it. */
uint8_t vtgi_fold_color(const vtgx *g, unsigned index);
/* Works out g->color, g->mode and g->clip from what the program has set. */
void vtgi_apply_ink(vtgx *g);
void vtgi_bad_argument(vtgx *g, const char *cause);

/* Set by vtgx_open(), which has more to end and to free than the core knows of. */
struct vtgi_owner {
    void (*finish)(vtgx *g);
    void (*release)(vtgx *g);
};

#endif
