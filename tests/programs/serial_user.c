/* usage: serial_user DEVICE PORT draw|idle|exit|locate    A C program on a live terminal. */
#define _XOPEN_SOURCE 700

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <vintgfx/vintgfx.h>

int main(int count, char **arguments)
{
    if (count != 4)
        return 2;
    const char *task = arguments[3];
    vtgx *g = vtgx_open(arguments[1], arguments[2]);
    vtgx_line(g, 10, 10, 200, 100);

    if (!strcmp(task, "draw")) {
        for (int i = 0; !vtgx_error(g); i = (i + 1) % 10000)
            vtgx_line(g, i * 7 % 500, i * 13 % 250, i * 29 % 500, i * 3 % 250);
    } else if (!strcmp(task, "idle")) {
        vtgx_flush(g);
        puts("idle");
        fflush(stdout);
        pause();
    } else if (!strcmp(task, "exit")) {
        exit(0);
    } else {
        vtgx_event event;
        if (vtgx_locate(g, &event, 20000))
            fprintf(stderr, "%d %d %c\n", event.x, event.y, event.key);
    }

    char message[256];
    vtgx_finish(g);
    fputs(vtgx_error_message(g, message, sizeof message), stderr);
    return vtgx_close(g) != VTGX_OK;
}
