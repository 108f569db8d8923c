/* usage: time_process RUNS OUTPUT COMMAND...    Prints the shortest run in milliseconds. */
#include <fcntl.h>
#include <math.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

extern char **environ;

static double milliseconds(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec * 1e3 + (double)time.tv_nsec * 1e-6;
}

int main(int argc, char **argv)
{
    if (argc < 4)
        return 2;
    posix_spawn_file_actions_t redirection;
    posix_spawn_file_actions_init(&redirection);
    posix_spawn_file_actions_addopen(&redirection, STDOUT_FILENO, argv[2],
                                     O_WRONLY | O_CREAT | O_TRUNC, 0666);
    double best = INFINITY;
    for (long runs = strtol(argv[1], NULL, 10); runs > 0; runs--) {
        pid_t child;
        int status = 0;
        unlink(argv[2]);
        double start = milliseconds();
        if (posix_spawnp(&child, argv[3], &redirection, NULL, argv + 3, environ) ||
            waitpid(child, &status, 0) < 0 || status) {
            fprintf(stderr, "time_process: %s failed\n", argv[3]);
            return 1;
        }
        best = fmin(best, milliseconds() - start);
    }
    printf("%.2f\n", best);
    return 0;
}
