#include "bench.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void keep_warning(void *user, const char *line)
{
    bench *b = user;

    if (!b->warning[0])
        snprintf(b->warning, sizeof b->warning, "%s", line);
}

static void keep_listing(void *user, const char *line)
{
    bench *b = user;
    size_t used = strlen(b->listing);

    snprintf(b->listing + used, sizeof b->listing - used, "%s\n", line);
}

bench *bench_open(const char *device)
{
    bench *b = calloc(1, sizeof *b);

    assert_non_null(b);
    b->model = vtgx_model_open(device);
    assert_int_equal(vtgx_model_error(b->model), VTGX_OK);
    b->link = vtgx_model_get_link(b->model);
    b->card = vtgi_model_state(b->model);
    vtgx_model_on_warning(b->model, keep_warning, b);
    return b;
}

bench *bench_start(const char *device, unsigned flags)
{
    bench *b = bench_open(device);

    vtgx_vis3_init(&b->g, &b->board, b->link, b->card->base, flags);
    assert_int_equal(vtgx_error(&b->g), VTGX_OK);
    return b;
}

void bench_close(bench *b, const char *warning)
{
    vtgx_model_finish(b->model);
    if (!warning) {
        assert_string_equal(b->warning, "");
        assert_int_equal(b->link->status, VTGX_OK);
    } else if (!strstr(b->warning, warning)) {
        fail_msg("wanted a warning with \"%s\", got \"%s\"", warning, b->warning);
    }
    vtgx_model_close(b->model);
    free(b);
}

void bench_listen(bench *b)
{
    vtgx_model_on_listing(b->model, keep_listing, b);
}

void bench_out(bench *b, unsigned port, uint8_t value)
{
    b->link->write(b->link, b->card->base + port, value);
}

uint8_t bench_in(bench *b, unsigned port)
{
    return b->link->read(b->link, b->card->base + port);
}

static void send_bytes(bench *b, const char *bytes, bool waiting)
{
    while (*(bytes += strspn(bytes, " "))) {
        bool is_command = *bytes == ':';
        char *end;
        uint8_t value = (uint8_t)strtoul(bytes + is_command, &end, 16);

        if (waiting)
            b->link->poll(b->link, b->card->base + VIS3_STATUS, GDC_FIFO_FULL, 0);
        bench_out(b, is_command ? VIS3_COMMAND : VIS3_PARAMETER, value);
        bytes = end;
    }
}

void bench_send(bench *b, const char *bytes)
{
    send_bytes(b, bytes, true);
}

void bench_blurt(bench *b, const char *bytes)
{
    send_bytes(b, bytes, false);
}

uint8_t bench_reply(bench *b)
{
    b->link->poll(b->link, b->card->base + VIS3_STATUS, GDC_DATA_READY, GDC_DATA_READY);
    return bench_in(b, VIS3_DATA);
}

uint16_t bench_word(bench *b, unsigned address)
{
    vtgi_gdc_drain(&b->card->gdc);
    return b->card->gdc.memory[address];
}

unsigned bench_writes(bench *b)
{
    return (unsigned)vtgx_model_get_stats(b->model)->writes;
}

int screen_pixel(const vtgx_image *screen, int x, int y)
{
    return screen->pixels[(screen->height - 1 - y) * screen->width + x];
}

void assert_corner(bench *b, const char *rows)
{
    const vtgx_image *screen = vtgx_model_get_screen(b->model);
    char got[400] = "";
    int x = 0, row = 0;

    assert_true(strlen(rows) < sizeof got);
    for (size_t i = 0; rows[i]; i++) {
        if (rows[i] == ' ') {
            got[i] = ' ';
            x = 0;
            row++;
        } else {
            got[i] = ".123456789ABCDEF"[screen->pixels[row * screen->width + x++]];
        }
    }
    assert_string_equal(got, rows);
}
