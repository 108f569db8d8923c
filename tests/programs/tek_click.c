/*
 * usage: tek_click DEVICE PORT REPORT
 * Waits for the crosshair, draws, polls for it again, then waits for a key. Writes a line for each.
 */
#include <stdio.h>
#include <vintgfx/vintgfx.h>

enum {
    PATIENCE = 20000,
    POLL_INTERVAL = 20
};

static void report(FILE *file, int found, const vtgx_event *event)
{
    if (found)
        fprintf(file, "%d %d %d\n", event->x, event->y, event->key);
    else
        fprintf(file, "nothing\n");
    fflush(file);
}

int main(int argc, char **argv)
{
    FILE *file = argc == 4 ? fopen(argv[3], "w") : NULL;
    if (!file)
        return 2;
    vtgx *g = vtgx_open(argv[1], argv[2]);
    vtgx_event event = {0};
    report(file, vtgx_locate(g, &event, PATIENCE), &event);

    int found = 0;
    for (int i = 0; i < PATIENCE / POLL_INTERVAL && !found && !vtgx_error(g); i++) {
        vtgx_line(g, event.x, event.y, i, 0);
        found = vtgx_locate(g, &event, 0) || vtgx_locate(g, &event, POLL_INTERVAL);
    }
    report(file, found, &event);
    fprintf(file, "%d\n", vtgx_key(g, PATIENCE));
    vtgx_status status = vtgx_close(g);
    return fclose(file) != 0 || status != VTGX_OK;
}
