/* SDCC's header, and what a program under an operating system expects besides. */
#ifndef VINTGFX_CPM_STDLIB_H
#define VINTGFX_CPM_STDLIB_H

#include_next <stdlib.h>

#define EXIT_SUCCESS 0
#define EXIT_FAILURE 1

/* Closes the open files. CP/M 2.2 has no use for the status. */
_Noreturn void exit(int status);
#define abort() exit(EXIT_FAILURE)

#endif
