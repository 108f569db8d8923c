/*
 * What sets an operating system's console apart from other byte links: it may lose bit 7, and it
 * may lead to a serial line, where padding takes time, or to a bus, where it takes none.
 */
#ifndef VTGI_DRIVER_CONSOLE_H
#define VTGI_DRIVER_CONSOLE_H

#include <vintgfx/link.h>

typedef struct vtgi_console {
    /* Lets time pass. Unlike a link's `pause`, it cannot tell that all bytes have left. */
    void (*wait)(unsigned milliseconds);
} vtgi_console;

/* A console link keeps its vtgi_console here. Every other link has NULL. */
#define VTGI_CONSOLE_OF(link) ((link)->reserved[0])

#endif
