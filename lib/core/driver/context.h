/*
 * How the core and the built-in drivers reach their state. docs/eight-bit-design.md has the
 * reasons.
 *
 * On a host, `g` is a parameter like any other. An 8-bit processor is slow at pointers, so there
 * the library works on one context at a fixed address, and `g` names that. The context that a
 * program passes is copied in when it differs from the last one, and that one is copied out.
 */
#ifndef VTGI_DRIVER_CONTEXT_H
#define VTGI_DRIVER_CONTEXT_H

#include <vintgfx/driver.h>

#include "core/driver/machine.h"

#if VTGI_SMALL_MACHINE

/* An array, so that `g->member` is a fixed address. */
#define g vtgi_context
extern vtgx g[1];

/*
 * The first parameter of a function that uses `g`. Unless the function is public or called
 * through a pointer, a macro saves passing it:  #define f(g, ...) f(__VA_ARGS__)  or  f(g) f().
 */
#define VTGI_CONTEXT vtgx *vtgi_caller

/* The context as the program passed it, in a public function. */
#define VTGI_CALLER vtgi_caller

/* Every public function says this before it uses `g`, also in an initialiser. Hooks do not. */
#define VTGI_ENTER() vtgi_enter(vtgi_caller)

/* Follows a lasting change to a member that programs may read: clip, color, mode, exact or text. */
#define VTGI_PUBLISH() vtgi_publish()
/* Follows a change to g->info. */
#define VTGI_PUBLISH_INFO() vtgi_publish_info()

/* A driver's state: `copy` is its own array of one `type`, which only these machines define. */
#define VTGI_BOARD(type, copy) copy

typedef struct vtgi_residence {
    void *copy;
    size_t size;
    /* NULL, or called whenever the context becomes the current one, and so by VTGI_INIT(). */
    void (*resume)(void);
} vtgi_residence;

void vtgi_enter(const vtgx *context);
void vtgi_publish(void);
void vtgi_publish_info(void);

/*
 * vtgx_init() and VTGI_ENTER() for a built-in driver. Its hooks get the fixed context, and its
 * state, which starts as zeros, is kept in the residence's copy.
 */
#define VTGI_INIT(driver, info, board, link, residence)                                            \
    vtgi_init(vtgi_caller, driver, info, board, link, residence)
void vtgi_init(vtgx *context, const vtgx_driver *driver, const vtgx_info *info, void *board,
               vtgx_link *link, const vtgi_residence *residence);

/* A hook of version 2, or NULL. Here the core only ever sees tables of its own version. */
#define VTGI_NEW_HOOK(g, hook) ((g)->driver->hook)

#ifdef __SDCC
#pragma disable_warning 85 /* the unused vtgi_caller */
#endif

#define vtgi_is_finished(g) vtgi_is_finished()

#else

#define VTGI_CONTEXT vtgx *g
#define VTGI_CALLER g
#define VTGI_ENTER() ((void)0)
#define VTGI_PUBLISH() ((void)0)
#define VTGI_PUBLISH_INFO() ((void)0)
#define VTGI_BOARD(type, copy) ((type *)g->board)
#define VTGI_INIT(driver, info, board, link, residence)                                            \
    vtgi_init(g, driver, info, board, link, sizeof *(board))
void vtgi_init(vtgx *g, const vtgx_driver *driver, const vtgx_info *info, void *board,
               vtgx_link *link, size_t board_size);
#define VTGI_NEW_HOOK(g, hook) ((g)->driver->version > 1 ? (g)->driver->hook : NULL)

#endif

/* Whether vtgx_finish() has ended the output. */
uint8_t vtgi_is_finished(const VTGI_CONTEXT);

#endif
