/* vintgfx-run: runs a .com or .prg on an emulated CPU, with a board's model on its ports. */
#include "machine.h"

#include <errno.h>
#include <getopt.h>
#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <vintgfx/live.h>

#define DEFAULT_CYCLE_LIMIT 4000000000U

enum {
    LEAST_KILOBYTES = 20,
    MOST_KILOBYTES = 64,
    USUAL_GRIP_BASE = 0xC0,
    BAD_USAGE = 2
};

static const char usage[] =
    "usage: vintgfx-run PROGRAM.com|PROGRAM.prg [ARGUMENT...] [-d DEVICE] [OPTION...]\n"
    "  -o OUT.png       write what the screen shows at the end\n"
    "  --window         show the screen live, at real speed, with keyboard and light pen\n"
    "  --keys TEXT      type this in place of standard input. \\r is Return, \\e Escape and\n"
    "                   \\xHH any key; \\p pauses for 0.1 s, \\w until the program waits\n"
    "  --pen X,Y[,KEY]  hold the light pen or crosshair on a pixel\n"
    "  --memory KB      the size of the CP/M system, from 20 to 64 (default 64)\n"
    "  --cpm3           claim to be CP/M 3.1\n"
    "  --console        make a GRIP the CP/M console, as a Tektronix or an MFA always is\n"
    "  --limit CYCLES   stop a program that runs for longer (4000000000; none in a window)\n"
    "  --cycles         print the CPU's cycles, with a board that never keeps it waiting\n"
    "The current folder is the disk. Arguments that begin with - go last, after --.\n"
    "Ctrl-\\ stops a program that reads the keyboard.\n";

typedef struct request {
    job run;
    const char *picture, *pen, *keys;
    char model[256]; /* the device, as vtgx_model_open() takes it */
} request;

static void print_message(const char *format, va_list arguments)
{
    fflush(stdout);
    fputs("vintgfx-run: ", stderr);
    vfprintf(stderr, format, arguments);
    fputc('\n', stderr);
}

bool complain(const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    print_message(format, arguments);
    va_end(arguments);
    return false;
}

void give_up(job *run, const char *format, ...)
{
    va_list arguments;

    if (run->ending)
        return;
    run->ending = FAILED;
    va_start(arguments, format);
    print_message(format, arguments);
    va_end(arguments);
}

bool has_ending(const char *path, const char *suffix)
{
    const char *dot = strrchr(path, '.');

    return dot && !strcasecmp(dot, suffix);
}

static bool parse_limit(job *run, const char *text)
{
    char *end;

    run->cycle_limit = strtoull(text, &end, 10);
    return (run->cycle_limit && !*end && *text != '-') ||
           complain("--limit takes a number of cycles, not %s", text);
}

static bool parse_memory(job *run, const char *text)
{
    char *end;
    long kilobytes = strtol(text, &end, 10);

    if (kilobytes < LEAST_KILOBYTES || kilobytes > MOST_KILOBYTES ||
        (*end && strcasecmp(end, "k") != 0))
        return complain("--memory takes kilobytes from %d to %d, not %s", LEAST_KILOBYTES,
                        MOST_KILOBYTES, text);
    run->kilobytes = (unsigned)kilobytes;
    return true;
}

static bool take_option(request *wish, int option)
{
    switch (option) {
    case 'd':
        wish->run.device = optarg;
        return true;
    case 'o':
        wish->picture = optarg;
        return true;
    case 'k':
        wish->keys = optarg;
        return true;
    case 'p':
        wish->pen = optarg;
        return true;
    case 'm':
        return parse_memory(&wish->run, optarg);
    case 'w':
        wish->run.is_live = true;
        return true;
    case '3':
        wish->run.claims_cpm3 = true;
        return true;
    case 'C':
        wish->run.console_is_device = true;
        return true;
    case 'l':
        return parse_limit(&wish->run, optarg);
    case 'c':
        wish->run.instant = true;
        return true;
    case 'h':
        fputs(usage, stdout);
        exit(EXIT_SUCCESS);
    default:
        fputs(usage, stderr);
        return false;
    }
}

bool is_device(const job *run, const char *family)
{
    return !strncmp(run->device, family, strlen(family));
}

static void add_option(request *wish, const char *option, size_t length)
{
    size_t used = strlen(wish->model);

    snprintf(wish->model + used, sizeof wish->model - used, "%c%.*s",
             strchr(wish->model, ':') ? ',' : ':', (int)length, option);
}

static bool begins(const char *text, const char *start)
{
    return !strncmp(text, start, strlen(start));
}

/* A device may be named as it was to vintgfx-cc, whose own options concern the wiring. */
static void read_device(request *wish)
{
    job *run = &wish->run;
    const char *option = run->device + strcspn(run->device, ":");

    snprintf(wish->model, sizeof wish->model, "%.*s", (int)(option - run->device), run->device);
    for (; *option++; option += strcspn(option, ",")) {
        if (begins(option, "link="))
            run->console_is_device |= begins(option, "link=console");
        else if (begins(option, "base=") && is_device(run, "grip"))
            run->grip_base =
                (uint8_t)strtoul(option + strlen("base=") + (option[5] == '$'), NULL, 16);
        else if (!begins(option, "lean"))
            add_option(wish, option, strcspn(option, ","));
    }
    if (strstr(wish->model, "window"))
        run->is_live = true;
    else if (run->is_live)
        add_option(wish, "window=real", strlen("window=real"));
    run->is_terminal = is_device(run, "tek") || is_device(run, "mfa") || is_device(run, "grip");
    run->console_is_device |= run->is_terminal && !is_device(run, "grip");
}

static bool parse(int count, char **words, request *wish)
{
    static const struct option options[] = {
        {"keys", required_argument, NULL, 'k'},   {"pen", required_argument, NULL, 'p'},
        {"memory", required_argument, NULL, 'm'}, {"console", no_argument, NULL, 'C'},
        {"limit", required_argument, NULL, 'l'},  {"cycles", no_argument, NULL, 'c'},
        {"cpm3", no_argument, NULL, '3'},         {"window", no_argument, NULL, 'w'},
        {"help", no_argument, NULL, 'h'},         {NULL, 0, NULL, 0}};
    job *run = &wish->run;

    for (int option; (option = getopt_long(count, words, "d:o:h", options, NULL)) != -1;)
        if (!take_option(wish, option))
            return false;
    if (optind == count) {
        fputs(usage, stderr);
        return false;
    }
    run->program = words[optind];
    run->arguments = words + optind + 1;
    if (!*run->device && (wish->picture || wish->pen || run->is_live))
        return complain("-o, --pen and --window need a board: name one with -d");
    read_device(wish);
    if (run->console_is_device && !run->is_terminal)
        return complain("--console needs a terminal: a GRIP, a Tektronix or an MFA");
    if (!run->cycle_limit)
        run->cycle_limit = run->is_live ? UINT64_MAX : DEFAULT_CYCLE_LIMIT;
    return keys_open(&run->keys, wish->keys, run->is_live);
}

static void print_warning(void *user, const char *line)
{
    (void)user;
    complain("%s", line);
}

static bool hold_pen(vtgx_model *model, const char *pen)
{
    int x, y, key = ' ';

    if (sscanf(pen, "%d,%d,%d", &x, &y, &key) < 2)
        return complain("--pen takes X,Y or X,Y,KEY, not %s", pen);
    vtgx_model_point_at(model, x, y, key);
    return true;
}

static bool plug_in_board(request *wish)
{
    job *run = &wish->run;

    run->model = vtgx_model_open(wish->model);
    if (vtgx_model_error(run->model) != VTGX_OK)
        return complain("%s", vtgx_model_error_message(run->model));
    vtgx_model_on_warning(run->model, print_warning, NULL);
    run->link = vtgx_model_get_link(run->model);
    vtgx_model_show_cursor(run->model, run->is_live && run->console_is_device);
    return !wish->pen || hold_pen(run->model, wish->pen);
}

static bool examine_board(const request *wish)
{
    vtgx_model *model = wish->run.model;

    vtgx_model_show_cursor(model, 0);
    vtgx_model_finish(model);
    if (wish->picture && vtgx_image_save(vtgx_model_get_screen(model), wish->picture) != VTGX_OK)
        return complain("%s: %s", wish->picture, strerror(errno));
    return vtgx_model_get_stats(model)->warnings == 0;
}

static bool execute(request *wish)
{
    job *run = &wish->run;

    if (*run->device && !plug_in_board(wish))
        return false;
    if (has_ending(run->program, ".prg") || has_ending(run->program, ".sim"))
        run_on_pet(run);
    else
        run_on_cpm(run);
    if (run->ending == OUT_OF_KEYS)
        complain("stopped where the program waits for a key, because none is left");
    fflush(stdout);
    /* Standard output holds either what the program printed or the figure, never both. */
    if (run->instant)
        fprintf(run->printed ? stderr : stdout, "%" PRIu64 " cycles\n", run->cycles);
    return (!run->model || examine_board(wish)) && run->ending != FAILED;
}

int main(int count, char **words)
{
    request wish = {
        .run = {.device = "", .kilobytes = MOST_KILOBYTES, .grip_base = USUAL_GRIP_BASE}};

    if (!parse(count, words, &wish))
        return BAD_USAGE;

    bool succeeded = execute(&wish);

    vtgx_model_close(wish.run.model);
    return succeeded ? EXIT_SUCCESS : EXIT_FAILURE;
}
