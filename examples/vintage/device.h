/*
 * open_device() for the device that -DDEVICE_name chooses, with its lean driver if LEAN is defined.
 * On a host the output goes to standard output.
 */
#ifndef PROGRAMS_DEVICE_H
#define PROGRAMS_DEVICE_H

#include <vintgfx/vintgfx.h>

#if !defined(__SDCC) && !defined(__CC65__)

#ifndef DEVICE_NAME
#define DEVICE_NAME "png"
#endif

static vtgx *open_device(void)
{
    return vtgx_open(DEVICE_NAME, "-");
}

#else

#ifdef __SDCC
#include <vintgfx/cpm.h>
#else
#include <vintgfx/pet.h>
#endif
#if defined(DEVICE_crt3)
#include <vintgfx/crt3.h>
#elif defined(DEVICE_vis3)
#include <vintgfx/vis3.h>
#elif defined(DEVICE_grip4)
#include <vintgfx/grip.h>
#elif defined(DEVICE_tek4010)
#include <vintgfx/tek.h>
#elif defined(DEVICE_mfa)
#include <vintgfx/mfa.h>
#else
#include <vintgfx/cbm.h>
#endif

#ifdef LEAN
#define INIT(device) vtgx_##device##_init_lean
#else
#define INIT(device) vtgx_##device##_init
#endif

static vtgx *open_device(void)
{
    static vtgx g;
#if defined(DEVICE_grip4)
    static vtgx_grip_bus bus;
    static vtgx_grip board;

    vtgx_cpm_grip_link(&bus, VTGX_GRIP_BUS_BASE);
    INIT(grip4)(&g, &board, &bus.link, 0);
#else
    static vtgx_link link;
#endif
#if defined(DEVICE_crt3)
    static vtgx_crt3 board;

    vtgx_cpm_port_link(&link);
    INIT(crt3)(&g, &board, &link, VTGX_CRT3_BASE, 0);
#elif defined(DEVICE_vis3)
    static vtgx_vis3 board;

    vtgx_cpm_port_link(&link);
    INIT(vis3)(&g, &board, &link, VTGX_VIS3_BASE, 0);
#elif defined(DEVICE_tek4010)
    static vtgx_tek board;

    vtgx_cpm_console_link(&link);
    INIT(tek4010)(&g, &board, &link, 0, 0);
#elif defined(DEVICE_mfa)
    static vtgx_mfa board;
    static vtgx_mfa_cells cells;

    vtgx_cpm_console_link(&link);
    INIT(mfa)(&g, &board, &link, &cells, 1200, 0);
#elif defined(DEVICE_cbm_a)
    static vtgx_cbm board;

    vtgx_pet_memory_link(&link);
    INIT(cbm_a)(&g, &board, &link, 0);
#elif defined(DEVICE_cbm_b)
    static vtgx_cbm board;

    vtgx_pet_memory_link(&link);
    INIT(cbm_b)(&g, &board, &link, 0);
#endif
    return &g;
}

#endif
#endif
