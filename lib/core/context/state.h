/* The context's features, ink and errors. */
#ifndef VTGI_CORE_STATE_H
#define VTGI_CORE_STATE_H

#include "core/driver/context.h"

#if VTGI_SMALL_MACHINE
#define vtgi_require(g, ...) vtgi_require(__VA_ARGS__)
#define vtgi_has(g, ...) vtgi_has(__VA_ARGS__)
#define vtgi_is_native(g, ...) vtgi_is_native(__VA_ARGS__)
#define vtgi_can_offer(g, ...) vtgi_can_offer(__VA_ARGS__)
#define vtgi_can_offer_figure(g, ...) vtgi_can_offer_figure(__VA_ARGS__)
#define vtgi_fold_color(g, ...) vtgi_fold_color(__VA_ARGS__)
#define vtgi_apply_ink(g) vtgi_apply_ink()
#define vtgi_bad_argument(g, ...) vtgi_bad_argument(__VA_ARGS__)
#endif

#define VTGI_DRAW_NOTHING(g) ((g)->clip.x0 = (g)->clip.y0 = 1, (g)->clip.x1 = (g)->clip.y1 = 0)

/* 1 if the device has the feature; otherwise records the error under `name`. */
uint8_t vtgi_require(VTGI_CONTEXT, uint8_t feature, const char *name);
uint8_t vtgi_has(const VTGI_CONTEXT, uint8_t feature);
uint8_t vtgi_is_native(const VTGI_CONTEXT, uint8_t feature);
/* Whether a hook may be offered this pattern in the current mode. */
uint8_t vtgi_can_offer(const VTGI_CONTEXT, const uint8_t *pattern);
/* Whether the `oval` or `triangle` hook may be offered a figure within these bounds. */
uint8_t vtgi_can_offer_figure(const VTGI_CONTEXT, const vtgx_box *bounds, const uint8_t *pattern);
/* The device's own index for a colour, as vtgx_color() chooses it. */
uint8_t vtgi_fold_color(const VTGI_CONTEXT, unsigned index);
/* Works out g->color, g->mode and g->clip from what the program has set. */
void vtgi_apply_ink(VTGI_CONTEXT);
void vtgi_bad_argument(VTGI_CONTEXT, const char *cause);

/* Set by vtgx_open(), which has more to end and to free than the core knows of. */
struct vtgi_owner {
    void (*finish)(VTGI_CONTEXT);
    void (*release)(VTGI_CONTEXT);
};

#endif
