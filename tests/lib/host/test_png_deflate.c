/* The encoder for drawings, read back by zlib and compared with it in size. */
#include "host/png/png_deflate.h"
#include <vintgfx/host.h>

#include <math.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <zlib.h>

#include <cmocka.h>

/* Returns the size, or 0 if the rows were declined. */
static size_t assert_round_trip(const vtgi_png_rows *rows)
{
    size_t size;
    uint8_t *stream = vtgi_deflate_drawing(rows, &size);
    if (!stream)
        return 0;
    uLongf unpacked_size = rows->size;
    uint8_t *unpacked = malloc(rows->size);
    assert_int_equal(uncompress(unpacked, &unpacked_size, stream, size), Z_OK);
    assert_int_equal(unpacked_size, rows->size);
    assert_true(!memcmp(unpacked, rows->bytes, rows->size));
    free(unpacked);
    free(stream);
    return size;
}

static uint32_t pick(uint64_t *state, uint32_t count)
{
    *state = *state * 6364136223846793005ULL + 1442695040888963407ULL;
    return (uint32_t)(*state >> 33) % count;
}

/* Runs and copies, with lengths and distances on both sides of deflate's limits. */
static void runs_and_copies_of_every_length(void **state)
{
    (void)state;
    int encoded = 0;
    for (uint64_t seed = 1; seed <= 400; seed++) {
        uint64_t random = seed;
        vtgi_png_rows rows = {.stride = 2 + pick(&random, seed % 9 ? 300 : 32767)};
        rows.size = 2 + pick(&random, seed % 10 ? 3000 : 150000);
        rows.bytes = calloc(rows.size + VTGI_PNG_PADDING, 1);
        for (size_t at = 0; at < rows.size;) {
            uint32_t length = 1 + pick(&random, pick(&random, 8) ? 5 : 530);
            uint32_t distance = pick(&random, 3) ? 0 : 32760 * pick(&random, 3) + pick(&random, 40);
            uint8_t value = (uint8_t)pick(&random, seed % 2 ? 3 : 256);
            for (; length-- && at < rows.size; at++)
                rows.bytes[at] = distance && distance <= at ? rows.bytes[at - distance] : value;
        }
        encoded += assert_round_trip(&rows) != 0;
        free(rows.bytes);
    }
    assert_in_range(encoded, 380, 400);
}

static void words_are_limited_in_length_and_the_code_stays_complete(void **state)
{
    (void)state;
    vtgi_code code = {.counts = {1, 1}};
    for (int i = 2; i < 40; i++)
        code.counts[i] = code.counts[i - 1] + code.counts[i - 2];
    vtgi_make_code(&code, 40, 15);
    int room = 1 << 15;
    for (int i = 0; i < 40; i++) {
        assert_in_range(code.lengths[i], 1, 15);
        room -= 1 << (15 - code.lengths[i]);
    }
    assert_int_equal(room, 0);
}

static void plots_are_no_larger_than_with_zlib(void **state)
{
    (void)state;
    for (int plot = 1; plot <= 4; plot++) {
        vtgx *g = vtgx_open("png", NULL);
        for (int curve = 1; curve <= 12; curve++) {
            vtgx_color(g, curve);
            for (int x = 0; x < 768; x += 2) {
                int y = (int)(280 + 20 * curve * sin(x * 0.005 * plot + curve));
                (x ? vtgx_line_to : vtgx_move_to)(g, x, y);
            }
        }
        vtgi_png_rows rows;
        assert_true(vtgi_png_pack(vtgx_get_screen(g), &rows));
        static uint8_t packed[1 << 16];
        uLongf zlib_size = sizeof packed;
        assert_int_equal(compress(packed, &zlib_size, rows.bytes, rows.size), Z_OK);
        assert_in_range(assert_round_trip(&rows), 1, zlib_size);
        free(rows.bytes);
        vtgx_discard(g);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(runs_and_copies_of_every_length),
        cmocka_unit_test(words_are_limited_in_length_and_the_code_stays_complete),
        cmocka_unit_test(plots_are_no_larger_than_with_zlib),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
