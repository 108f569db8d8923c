/* The vintgfx command: its arguments, its jobs and its messages. */
#ifndef COMMAND_H
#define COMMAND_H

#include <stdbool.h>
#include <vintgfx/device.h>
#include <vintgfx/picture.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))
#define MESSAGE_SIZE 512

#ifdef __GNUC__
#define LIKE_PRINTF(text, first) __attribute__((format(__printf__, text, first)))
#else
#define LIKE_PRINTF(text, first)
#endif

enum {
    EXIT_DONE = 0,
    EXIT_FAILED = 1, /* bad input or I/O */
    EXIT_USAGE = 2
};

typedef enum job {
    JOB_DRAW,
    JOB_RENDER,
    JOB_DUMP,
    JOB_VIEW,
    JOB_DEVICES
} job;

/* What was not given is NULL, or 0 unless said otherwise. */
typedef struct request {
    job job;
    const char *input;
    char *const *command; /* for view, in place of the input; ended by NULL */
    const char *device, *baud, *flow, *timeout;
    const char *output, *preview, *hardcopy, *animate, *all_pages;
    long long page, scale, seed, delay;
    long long steps; /* -1 */
    bool stats, features, real_time, partial;
    bool force;
    /* As they were typed, and as the library takes them. */
    bool invert, no_invert, linear, fit, fill, keep_palette;
    const char *background, *dither;
    long long threshold;
    vtgx_picture_options picture;
} request;

/* Every function here that returns int gives an exit status, and has said why if it is not 0. */

int parse_arguments(request *wanted, char **arguments);
int choose_picture_options(request *wanted);

typedef struct chosen_device {
    char name[MESSAGE_SIZE]; /* with its options, for vtgx_open() */
    vtgx_device type;
    long baud;
    bool has_window;
} chosen_device;

/* Joins `name` with --baud, --flow and --timeout, and checks the result. */
int choose_device(const request *wanted, const char *name, chosen_device *device);

/* Gives the device the option `window`, at real speed for --real-time. */
int add_window(const request *wanted, chosen_device *device);

int run_draw(const request *wanted);
int run_render(const request *wanted);
int run_dump(const request *wanted);
int run_view(const request *wanted);
int run_devices(const request *wanted);
void print_help(void);

/* ---- Messages, all on stderr ---- */

void note(const char *format, ...) LIKE_PRINTF(1, 2);
int failure(const char *format, ...) LIKE_PRINTF(1, 2);
int usage_error(const char *format, ...) LIKE_PRINTF(1, 2);

/* Prints the first of a file's warnings and counts the rest. */
typedef struct warning_log {
    const char *name;
    unsigned long long count;
    bool unlimited;
} warning_log;

void log_warning(void *log, const char *line);
void close_warning_log(const warning_log *log);

void note_pages(const char *name, int pages);
int missing_page(const char *name, long long page, int pages);
void print_stats(vtgx_model *model, const chosen_device *device);

#endif
