/* usage: serial_user DEVICE PORT draw|rect|triangle|text|quit|idle|exit|frames|locate
 * A C program on a live terminal. */
#define _XOPEN_SOURCE 700

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <vintgfx/vintgfx.h>

static void draw_for_ever(vtgx *g, const char *task)
{
    for (int i = 0; !vtgx_error(g); i = (i + 1) % 10000) {
        const vtgx_point at[] = {
            {i * 7 % 500, i * 13 % 250}, {i * 29 % 500, i * 3 % 250}, {i * 11 % 500, i % 250}};
        if (!strcmp(task, "rect"))
            vtgx_rect(g, at[0].x, at[0].y, at[1].x, at[1].y);
        else if (!strcmp(task, "triangle"))
            vtgx_fill_polygon(g, at, 3);
        else if (!strcmp(task, "text"))
            vtgx_text(g, at[0].x, at[0].y, "for ever");
        else
            vtgx_line(g, at[0].x, at[0].y, at[1].x, at[1].y);
    }
}

/* Not safe in a handler, but what many programs do. */
static void quit(int number)
{
    exit(number); /* NOLINT */
}

int main(int count, char **arguments)
{
    if (count != 4)
        return 2;
    const char *task = arguments[3];
    vtgx *g = vtgx_open(arguments[1], arguments[2]);
    vtgx_line(g, 10, 10, 200, 100);

    if (!strcmp(task, "quit"))
        signal(SIGINT, quit);
    if (!strcmp(task, "idle")) {
        vtgx_flush(g);
        puts("idle");
        fflush(stdout);
        pause();
    } else if (!strcmp(task, "exit")) {
        exit(0);
    } else if (!strcmp(task, "frames")) {
        for (int frame = 0; frame < 50; frame++)
            vtgx_wait_blank(g);
    } else if (strcmp(task, "locate") != 0) {
        draw_for_ever(g, task);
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
