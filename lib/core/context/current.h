/* The context at the fixed address of an 8-bit machine, and the program's own that it stands for.
 */
#ifndef VTGI_CORE_CURRENT_H
#define VTGI_CORE_CURRENT_H

#include "core/driver/context.h"

#if VTGI_SMALL_MACHINE

/* The members that programs and their drivers may read and that can change. */
#define VTGI_PUBLIC_SIZE offsetof(vtgx, info)

/* The program's context that `g` is a copy of, or NULL. */
extern vtgx *vtgi_current;

/* If not NULL, called before a context is entered: a program's own hook is running. */
extern void (*vtgi_reentered)(void);

/* Brings the program's context and board up to date, and lets go of them. */
void vtgi_leave(void);

/* Takes `g` as it is for the copy of this context. */
void vtgi_stand_for(const vtgx *context);

/* Leaves the current context, and loads this one. */
void vtgi_switch(const vtgx *context);

/* The computer's own keyboard, as vtgx_key(). lib/cpm and lib/cbm each have one. */
int vtgi_machine_key(unsigned milliseconds);

/* Whether window.c has worked out its mapping since the window last changed. */
extern uint8_t vtgi_axes_known;

#define VTGI_SET_AXES_KNOWN(known) (vtgi_axes_known = (known))
#define VTGI_LEAVE() vtgi_leave()
#else
#define VTGI_SET_AXES_KNOWN(known) ((void)0)
#define VTGI_LEAVE() ((void)0)
#endif

#endif
