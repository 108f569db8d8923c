/* What portable code says for the sake of the Z80 and the 6502. */
#ifndef VTGI_DRIVER_MACHINE_H
#define VTGI_DRIVER_MACHINE_H

#include <limits.h>
#include <vintgfx/types.h>

#define VTGI_SMALL_MACHINE (UINT_MAX == 0xFFFFU)

/* 1 in vintgfx-small.lib. Test it in .c files only: the build compiles just those twice. */
#ifndef VTGI_FOR_SIZE
#define VTGI_FOR_SIZE 0
#endif

/* `VTGI_HOT;` at the start of a line keeps the compactor away from that file in vintgfx.lib. */
#define VTGI_HOT typedef char vtgi_hot_file

/* cc65 keeps up to three such pointers or ints in the zero page. SDCC chooses better unaided. */
#ifdef __CC65__
#define VTGI_ZERO_PAGE register
#else
#define VTGI_ZERO_PAGE
#endif

/* For members that assembly knows. Only SDCC can check it, but cc65 lays structs out alike. */
#define VTGI_CHECK_OFFSET(type, member, offset)                                                    \
    extern char vtgi_offset_check[offsetof(type, member) == (offset) ? 1 : -1]

/* Stands where a host declares a local that these machines keep outside the function. */
#define VTGI_NO_LOCAL typedef char vtgi_no_local

/* A local variable at a fixed address. It takes no initialiser, and its function cannot recurse. */
/* In the files that cc65 compiles for the compactor it is on the stack, where more code repeats. */
#if VTGI_SMALL_MACHINE && !defined(VTGI_LOCALS_ON_STACK)
#define VTGI_LOCAL static
#else
#define VTGI_LOCAL
#endif

/* The same for one that is too large for those machines' stacks. */
#if VTGI_SMALL_MACHINE
#define VTGI_LARGE_LOCAL static
#else
#define VTGI_LARGE_LOCAL
#endif

#endif
