/*
 * usage: window_user DEVICE OUTPUT
 *
 * A program for the tests of the window. It obeys a command a line from standard input, and answers
 * each with a line: the result, or "error N: message". In between it sleeps in a read.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <vintgfx/host.h>

static void draw_card(vtgx *g, int frame)
{
    const vtgx_info *info = vtgx_get_info(g);
    vtgx_color(g, 1);
    vtgx_rect(g, 0, 0, info->width - 1, info->height - 1);
    vtgx_color(g, 2);
    vtgx_fill_circle(g, info->width / 3, info->height / 3, info->height / 5);
    vtgx_color(g, 3);
    vtgx_line(g, frame % 16 * info->width / 16, 0, info->width - 1, info->height - 1);
}

static void animate(vtgx *g, int frames)
{
    for (int frame = 0; frame < frames && vtgx_flush(g) == VTGX_OK; frame++) {
        vtgx_clear(g);
        draw_card(g, frame);
    }
}

static void obey(vtgx *g, const char *command, const char *argument)
{
    int number = (int)strtol(argument, NULL, 10);
    vtgx_event event;
    if (!strcmp(command, "card"))
        draw_card(g, number);
    else if (!strcmp(command, "animate"))
        animate(g, number);
    else if (!strcmp(command, "zoom"))
        vtgx_zoom(g, number);
    else if (!strcmp(command, "pan"))
        vtgx_pan(g, number, number);
    else if (!strcmp(command, "tint"))
        vtgx_palette(g, number, 255, 136, 0);
    else if (!strcmp(command, "flip"))
        vtgx_page(g, number, number);
    else if (!strcmp(command, "blanks"))
        while (number--)
            vtgx_wait_blank(g);
    else if (!strcmp(command, "save"))
        vtgx_image_save(vtgx_get_screen(g), argument);
    else if (!strcmp(command, "size"))
        printf("%d %d", vtgx_get_info(g)->width, vtgx_get_info(g)->height);
    else if (!strcmp(command, "can_locate"))
        printf("%d", vtgx_support(g, VTGX_FEATURE_LOCATOR) != VTGX_ABSENT);
    else if (!strcmp(command, "locate") && vtgx_locate(g, &event, (unsigned)number))
        printf("%d %d %d", event.x, event.y, event.key);
    else if (!strcmp(command, "key"))
        printf("%d", vtgx_key(g, (unsigned)number));
}

int main(int count, char **arguments)
{
    if (count != 3)
        return 2;
    vtgx *g = vtgx_open(arguments[1], arguments[2]);
    char line[256], message[512];
    while (fgets(line, sizeof line, stdin)) {
        line[strcspn(line, "\n")] = '\0';
        char *argument = line + strcspn(line, " ");
        if (*argument)
            *argument++ = '\0';
        obey(g, line, argument);
        if (vtgx_flush(g) != VTGX_OK)
            printf(" error %d: %s", vtgx_error(g), vtgx_error_message(g, message, sizeof message));
        putchar('\n');
        fflush(stdout);
    }
    return vtgx_close(g) != VTGX_OK;
}
