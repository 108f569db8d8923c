/*
 * A model that was opened with the option `window`, for programs that feed it themselves: players,
 * terminals and emulators. A context from vtgx_open() needs none of this. Host only.
 *
 * Clicks go to the model's light pen or crosshair. Keys come out of the `receive` hook of its link,
 * on every device, and that hook really waits. Closing the window gives the model an error. After
 * vtgx_model_finish(), vtgx_model_close() keeps the picture until a key is pressed.
 */
#ifndef VINTGFX_LIVE_H
#define VINTGFX_LIVE_H

#include <vintgfx/model.h>

VTGX_BEGIN_API

/* Shows the screen as it is now, and hands the model the keys and clicks that have come. */
vtgx_status vtgx_model_flush(vtgx_model *model);

/*
 * The same for an emulated computer that has run for `seconds` in all, to be called about every
 * 20 ms of its time. At real speed, it waits until as much time has passed. From the first call on,
 * this clock counts instead of the board's.
 */
vtgx_status vtgx_model_keep_time(vtgx_model *model, double seconds);

/* Shows where a terminal's next character will go, which a still picture leaves out. */
void vtgx_model_show_cursor(vtgx_model *model, int visible);

/* For poll(): when it is readable, call vtgx_model_flush(). -1 without a window. */
int vtgx_model_window_descriptor(const vtgx_model *model);

/* Whether the user has closed the window, as opposed to any other error. */
int vtgx_model_window_closed(const vtgx_model *model);

VTGX_END_API

#endif
