/*
 * A full-colour picture, dithered to the colours that the device has. Run it as
 * `dither [DEVICE [OUTPUT [PICTURE.png]]]`; without a picture it shades three spheres.
 */
#include "example.h"

#include <math.h>
#include <stdlib.h>
#include <vintgfx/host.h>

enum {
    WIDTH = 768,
    HEIGHT = 560,
    CHANNELS = 3
};

typedef struct sphere {
    double x, y, radius;
    double tint[CHANNELS];
} sphere;

/* From back to front. */
static const sphere spheres[] = {{170, 330, 130, {0.2, 0.5, 1}},
                                 {610, 350, 115, {0.2, 1, 0.4}},
                                 {400, 240, 190, {1, 0.45, 0.1}}};

/* The light comes from the top left. It glints where the surface faces between it and the eye. */
static void shade(const sphere *ball, int x, int y, uint8_t *pixel)
{
    double right = (x - ball->x) / ball->radius, up = (y - ball->y) / ball->radius;

    if (right * right + up * up >= 1)
        return;

    double out = sqrt(1 - right * right - up * up);
    double light = 0.08 + 0.92 * fmax(0, -0.48 * right + 0.6 * up + 0.64 * out);
    double glint = pow(fmax(0, -0.265 * right + 0.331 * up + 0.905 * out), 40);

    for (int channel = 0; channel < CHANNELS; channel++)
        pixel[channel] = (uint8_t)lround(255 * fmin(1, light * ball->tint[channel] + glint));
}

static void draw_spheres(vtgx *g)
{
    static uint8_t picture[HEIGHT][WIDTH][CHANNELS];

    for (size_t index = 0; index < sizeof spheres / sizeof *spheres; index++)
        for (int y = 0; y < HEIGHT; y++)
            for (int x = 0; x < WIDTH; x++)
                shade(&spheres[index], x, y, picture[HEIGHT - 1 - y][x]);
    vtgx_draw_rgb(g, WIDTH, HEIGHT, (const uint8_t *)picture);
}

/* Returns NULL, with errno set, if the file cannot be read. */
static uint8_t *read_file(const char *path, size_t *size)
{
    FILE *file = fopen(path, "rb");
    uint8_t *data = NULL;

    if (!file)
        return NULL;
    *size = 0;
    for (size_t room = BUFSIZ; !feof(file); room *= 2) {
        uint8_t *larger = ferror(file) ? NULL : realloc(data, room);

        if (!larger) {
            free(data);
            data = NULL;
            break;
        }
        data = larger;
        *size += fread(data + *size, 1, room - *size, file);
    }
    fclose(file);
    return data;
}

int main(int count, char **arguments)
{
    size_t size = 0;
    uint8_t *png = count > 3 ? read_file(arguments[3], &size) : NULL;

    if (count > 3 && !png) {
        perror(arguments[3]);
        return 1;
    }

    vtgx *g = open_example(count, arguments, "dither.png");
    char message[256];

    vtgx_clear(g);
    if (png)
        vtgx_draw_png(g, png, size);
    else
        draw_spheres(g);
    free(png);
    if (vtgx_error(g) == VTGX_OK)
        return close_example(g);

    /* Closing would put a blank picture in place of the output file. */
    fprintf(stderr, "%s\n", vtgx_error_message(g, message, sizeof message));
    vtgx_discard(g);
    return 1;
}
