/* What the typed calls of grip_commands.h share. */
#ifndef VTGI_GRIP_COMMAND_H
#define VTGI_GRIP_COMMAND_H

#include <vintgfx/grip_commands.h>

#include "grip/grip.h"

/* What a command may need. */
#define GRIP_NEEDS_5 0x01
#define GRIP_NEEDS_COLOR 0x02
#define GRIP_NEEDS_REPLIES 0x04
#define GRIP_NEEDS_PAGES 0x08 /* no interlace */

#define GRIP_WITHIN(value, low, high) ((unsigned)(value) - (low) <= (unsigned)(high) - (low))
#define GRIP_LONGEST_TRANSFER 0xFFFFU

/* Values of `state` after vtgx_grip_plot_mode(), which drawing does not rely on. */
#define GRIP_HAND_ADDRESSES 2
#define GRIP_HAND_STEPS 3
#define GRIP_HAND_ALPHA 4

#define GRIP_IN_TEK(g) (GRIP->emulation == GRIP_TEK || GRIP->emulation == GRIP_TEK_COLOR)

#if VTGI_SMALL_MACHINE
#define vtgi_grip_refuse(g, ...) vtgi_grip_refuse(__VA_ARGS__)
#define vtgi_grip_has(g, ...) vtgi_grip_has(__VA_ARGS__)
#define vtgi_grip_check_data(g, ...) vtgi_grip_check_data(__VA_ARGS__)
#define vtgi_grip_usable_form(g, ...) vtgi_grip_usable_form(__VA_ARGS__)
#define vtgi_grip_console(g) vtgi_grip_console()
#define vtgi_grip_switch(g, ...) vtgi_grip_switch(__VA_ARGS__)
#define vtgi_grip_resize(g, ...) vtgi_grip_resize(__VA_ARGS__)
#define vtgi_grip_address_height(g) vtgi_grip_address_height()
#define vtgi_grip_put_text(g, ...) vtgi_grip_put_text(__VA_ARGS__)
#endif

/* Records a bad argument. */
void vtgi_grip_refuse(VTGI_CONTEXT, const char *cause);

/* Each gives 1 if all is well, and otherwise records why not. All check that `g` is a GRIP. */
uint8_t vtgi_grip_has(VTGI_CONTEXT, uint8_t needs);
#define GRIP_CHECK(g, valid, cause)                                                                \
    ((valid) ? vtgi_grip_has(g, 0) : (vtgi_grip_refuse(g, cause), 0))

/* Also that the data are there, and no more than `most`. */
uint8_t vtgi_grip_check_data(VTGI_CONTEXT, const uint8_t *data, size_t size, unsigned most,
                             const char *cause);

/* `form`, or on a line of seven bits the hexadecimal one that is most like it. */
vtgx_grip_form vtgi_grip_usable_form(const VTGI_CONTEXT, vtgx_grip_form form);

/* Changes to the TVI emulation. */
void vtgi_grip_console(VTGI_CONTEXT);
/* Makes one of `switches` so, and returns whether that changed it. */
uint8_t vtgi_grip_switch(VTGI_CONTEXT, uint8_t which, int on);
/* Fits the context to a screen of `height` addresses. */
void vtgi_grip_resize(VTGI_CONTEXT, int height);
/* The height of the screen in addresses. */
int vtgi_grip_address_height(const VTGI_CONTEXT);

/* The next character of UTF-8 text, or FFFFh for one beyond that. */
unsigned vtgi_grip_decode(const char **text);
/* In the emulation in force. */
void vtgi_grip_put_text(VTGI_CONTEXT, const char *text);

#endif
