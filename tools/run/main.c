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
#include <vintgfx/model.h>

#define LONGEST_COMMAND_MILLISECONDS 2000
#define DEFAULT_CYCLE_LIMIT 4000000000U

static const char usage[] =
    "usage: vintgfx-run PROGRAM.com|PROGRAM.prg [ARGUMENT [ARGUMENT]] -d DEVICE [OPTION...]\n"
    "  -o OUT.png       write what the screen shows at the end\n"
    "  --pen X,Y[,KEY]  hold the light pen or crosshair on a pixel\n"
    "  --limit CYCLES   stop a program that runs for longer (default 4000000000)\n"
    "  --cycles         print the CPU's cycles, with a board that never keeps it waiting\n"
    "The program finds its files in the current folder.\n";

typedef struct request {
    job run;
    const char *picture;
    const char *pen;
    bool print_cycles;
} request;

bool complain(const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    fputs("vintgfx-run: ", stderr);
    vfprintf(stderr, format, arguments);
    fputc('\n', stderr);
    va_end(arguments);
    return false;
}

void write_to_board(const job *run, unsigned address, uint8_t value)
{
    run->link->write(run->link, address, value);
    if (run->instant)
        run->link->pause(run->link, LONGEST_COMMAND_MILLISECONDS);
}

bool has_ending(const char *path, const char *ending)
{
    const char *dot = strrchr(path, '.');

    return dot && !strcasecmp(dot, ending);
}

static bool parse(int count, char **words, request *wish)
{
    static const struct option options[] = {{"pen", required_argument, NULL, 'p'},
                                            {"limit", required_argument, NULL, 'l'},
                                            {"cycles", no_argument, NULL, 'c'},
                                            {NULL, 0, NULL, 0}};

    for (int option; (option = getopt_long(count, words, "d:o:", options, NULL)) != -1;) {
        if (option == 'd')
            wish->run.device = optarg;
        else if (option == 'o')
            wish->picture = optarg;
        else if (option == 'p')
            wish->pen = optarg;
        else if (option == 'l')
            wish->run.cycle_limit = strtoull(optarg, NULL, 10);
        else if (option == 'c')
            wish->print_cycles = wish->run.instant = true;
        else
            return false;
    }
    if (optind == count || count - optind > 3)
        return false;
    wish->run.program = words[optind++];
    for (int index = 0; optind < count; index++)
        wish->run.arguments[index] = words[optind++];
    return wish->run.device && wish->run.cycle_limit;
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

static bool execute(request *wish, vtgx_model *model)
{
    bool is_6502 = has_ending(wish->run.program, ".prg") || has_ending(wish->run.program, ".sim");

    if (vtgx_model_error(model) != VTGX_OK)
        return complain("%s", vtgx_model_error_message(model));
    if (wish->pen && !hold_pen(model, wish->pen))
        return false;
    vtgx_model_on_warning(model, print_warning, NULL);
    wish->run.link = vtgx_model_get_link(model);

    bool ended = is_6502 ? run_on_pet(&wish->run) : run_on_cpm(&wish->run);

    vtgx_model_finish(model);
    if (wish->print_cycles)
        printf("%" PRIu64 " cycles\n", wish->run.cycles);
    if (wish->picture && vtgx_image_save(vtgx_model_get_screen(model), wish->picture) != VTGX_OK)
        return complain("%s: %s", wish->picture, strerror(errno));
    return ended && vtgx_model_get_stats(model)->warnings == 0;
}

int main(int count, char **words)
{
    request wish = {.run.cycle_limit = DEFAULT_CYCLE_LIMIT};

    if (!parse(count, words, &wish)) {
        fputs(usage, stderr);
        return 2;
    }

    vtgx_model *model = vtgx_model_open(wish.run.device);
    bool succeeded = execute(&wish, model);

    vtgx_model_close(model);
    return succeeded ? 0 : 1;
}
