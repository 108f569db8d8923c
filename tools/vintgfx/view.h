/* The job `view`: a model in a window, fed from a stream or by a command. */
#ifndef VIEW_H
#define VIEW_H

#include <vintgfx/live.h>

#include "command.h"

/* Runs the command on a pseudo-terminal until it ends or the model fails. Gives its exit status. */
int run_on_terminal(char *const *command, vtgx_model *model, const chosen_device *device);

/* Waits until `descriptor` is ready for `events` of poll(), or the window has something to say. */
short await_either(int descriptor, short events, const vtgx_model *model);

typedef struct terminal_size {
    int columns, rows;
} terminal_size;

/* Sets TERM and its like in this process's environment, and returns the size of the text. */
terminal_size describe_terminal(const char *device);

#endif
