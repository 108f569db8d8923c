/*
 * The variables that the functions of one file share while they draw a figure. The file defines
 * `struct job`, and its functions reach it as `my`. On a host that is a local variable, passed on
 * with `g`. On an 8-bit machine it lies at a fixed address, and nothing is passed.
 *
 *     VTGI_JOB_STORAGE;
 *     static void step(VTGI_JOB) { ++my->x; }
 *     static void jump(VTGI_JOB_AND(int x)) { my->x = x; step(VTGI_MINE); }
 *     void vtgi_figure(VTGI_CONTEXT) { VTGI_NEW_JOB; jump(VTGI_MINE_AND(3)); }
 *
 * VTGI_NEW_JOB is the last declaration of its function, and a job must not begin inside itself.
 */
#ifndef VTGI_DRIVER_JOB_H
#define VTGI_DRIVER_JOB_H

#include "core/driver/context.h"

#if VTGI_SMALL_MACHINE

#define VTGI_JOB_STORAGE static struct job my[1]
#define VTGI_NEW_JOB
#define VTGI_JOB void
#define VTGI_JOB_AND(parameter) parameter
#define VTGI_MINE
#define VTGI_MINE_AND(argument) argument

#else

#ifdef __GNUC__
#define VTGI_MAYBE_UNUSED __attribute__((unused))
#else
#define VTGI_MAYBE_UNUSED
#endif

#define VTGI_JOB_STORAGE struct job
#define VTGI_NEW_JOB struct job my[1]
#define VTGI_JOB vtgx *g VTGI_MAYBE_UNUSED, struct job *my VTGI_MAYBE_UNUSED
#define VTGI_JOB_AND(parameter) VTGI_JOB, parameter
#define VTGI_MINE g, my
#define VTGI_MINE_AND(argument) g, my, argument

#endif

#endif
