#define _XOPEN_SOURCE 700

#include "view.h"

#ifdef _WIN32

int run_view(const request *wanted)
{
    (void)wanted;
    return failure("cannot open a window: there is no viewer for Windows");
}

#else

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "files.h"
#include "input.h"
#include "playback.h"

enum {
    CHUNK_SIZE = 65536
};

short await_either(int descriptor, short events, const vtgx_model *model)
{
    struct pollfd files[] = {{descriptor, events}, {vtgx_model_window_descriptor(model), POLLIN}};
    return poll(files, COUNT(files), -1) > 0 ? files[0].revents : 0;
}

/* Closing the window is how a viewing is meant to end. */
static int check_model(const playback *p)
{
    if (!vtgx_model_error(p->model) || vtgx_model_window_closed(p->model))
        return EXIT_DONE;
    return playback_failure(p);
}

static bool is_pipe(const char *path)
{
    struct stat file;
    int result = is_standard(path) ? fstat(STDIN_FILENO, &file) : stat(path, &file);
    return result == 0 && !S_ISREG(file.st_mode) && !S_ISDIR(file.st_mode);
}

/* Waits neither for a FIFO's writer nor for the first byte, so that the window can open at once. */
static int open_pipe(input *in, const char *path)
{
    *in = (input){.name = "standard input", .descriptor = STDIN_FILENO, .capacity = CHUNK_SIZE};
    if (!is_standard(path)) {
        in->name = path;
        in->descriptor = open(path, O_RDONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
        if (in->descriptor < 0 || fcntl(in->descriptor, F_SETFL, 0) != 0)
            return failure("cannot read %s: %s", path, strerror(errno));
    }
    in->bytes = malloc(CHUNK_SIZE);
    return in->bytes ? EXIT_DONE : failure("out of memory");
}

/* The chunk is empty at the end, and once the model has failed. */
static int await_chunk(playback *p)
{
    p->in.size = 0;
    bool ready = !input_pauses(&p->in);
    while (!ready && vtgx_model_flush(p->model) == VTGX_OK)
        ready = await_either(p->in.descriptor, POLLIN, p->model) != 0;
    return ready ? next_chunk(&p->in) : EXIT_DONE;
}

static int start_on_pipe(playback *p, const request *wanted)
{
    int status = open_pipe(&p->in, wanted->input);
    if (!status)
        status = open_model(p, wanted->device);
    if (!status)
        status = await_chunk(p);
    if (status || vtgx_model_error(p->model))
        return status;
    return p->in.size ? accept_stream(p) : failure("%s is empty", p->in.name);
}

static int view_stream(playback *p, const request *wanted)
{
    bool opens_early = wanted->device && is_pipe(wanted->input);
    int status = opens_early ? start_on_pipe(p, wanted) : start_playback(p);
    while (!status && p->in.size && vtgx_model_feed(p->model, p->in.bytes, p->in.size) == VTGX_OK)
        status = await_chunk(p);
    if (!status)
        vtgx_model_finish(p->model);
    close_warning_log(&p->warnings);
    return status ? status : check_model(p);
}

static int view_command(playback *p, const request *wanted)
{
    p->in.name = wanted->command[0];
    int status = choose_device(wanted, wanted->device, &p->device);
    if (!status && p->device.type.output == VTGX_OUTPUT_PORTS)
        return usage_error("%s is no terminal; a command can pipe its trace into 'vintgfx view -'",
                           p->device.type.name);
    if (!status)
        status = open_model(p, wanted->device);
    if (status)
        return status;
    status = run_on_terminal(wanted->command, p->model, &p->device);
    return vtgx_model_error(p->model) ? check_model(p) : status;
}

int run_view(const request *wanted)
{
    playback p = {.wanted = wanted};
    return stop_playback(&p, wanted->command ? view_command(&p, wanted) : view_stream(&p, wanted));
}

#endif
