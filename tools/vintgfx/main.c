#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>

#include "files.h"
#include "recording.h"

static bool is_among(const char *option, int count, char **arguments)
{
    for (int i = 0; i < count && strcmp(arguments[i], "--") != 0; i++)
        if (!strcmp(arguments[i], option))
            return true;
    return false;
}

static int run(int count, char **arguments)
{
    static int (*const jobs[])(const request *) = {[JOB_DRAW] = run_draw,
                                                   [JOB_RENDER] = run_render,
                                                   [JOB_DUMP] = run_dump,
                                                   [JOB_VIEW] = run_view,
                                                   [JOB_DEVICES] = run_devices};
    if (is_among("--help", count, arguments) || is_among("-h", count, arguments) ||
        is_among("help", count > 0, arguments)) {
        print_help();
        return EXIT_DONE;
    }
    if (is_among("--version", count, arguments)) {
        printf("vintgfx %s\n", vtgx_version());
        return EXIT_DONE;
    }
    request wanted;
    int status = parse_arguments(&wanted, arguments);
    if (!status)
        status = check_paths(&wanted);
    if (!status)
        status = check_recording(&wanted);
    return status ? status : jobs[wanted.job](&wanted);
}

int main(int count, char **arguments)
{
#ifndef _WIN32
    /* A closed pipe and a file size limit are to end in a message, like any failed write. */
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
#endif
    int status = run(count - 1, arguments + 1);
    if ((fflush(stdout) != 0 || ferror(stdout)) && !status)
        return failure("cannot write standard output: %s", strerror(errno));
    return status;
}
