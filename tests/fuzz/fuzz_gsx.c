/* The GSX call: a byte for the device, a byte of switches, then calls. */
#include <stdlib.h>
#include <vintgfx/gsx.h>

#include "fuzz.h"

enum {
    LEAN = 0x01,
    IN_PIXELS = 0x02,
    MANY_WORDS = 0x04, /* room for more corners than a filled area may have */
    MAX_CALLS = 12,
    MAX_TAKEN = 16,                   /* words for one array of one call */
    OPCODES = VTGX_GSX_INPUT_MODE + 3 /* from -1 to one too many */
};

/* On the heap at its exact size, so that the sanitizer sees any reach beyond it. */
static int16_t *new_words(size_t count)
{
    int16_t *words = calloc(count, sizeof *words);
    require(words, "out of memory");
    return words;
}

/* A count, then so many words. The others stay from the last call, as in a real program. */
static void take_words(fuzz_input *input, int16_t *words, size_t size)
{
    size_t count = take_byte(input) % (size < MAX_TAKEN ? size + 1 : MAX_TAKEN);
    for (size_t i = 0; i < count; i++)
        words[i] = (int16_t)take_int(input);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    fuzz_input input = {data, size};
    vtgx *g = open_watched(take_name(&input, quick_devices));
    uint8_t switches = take_byte(&input);
    int words = switches & MANY_WORDS ? 2 * VTGX_GSX_CORNERS + 8 : VTGX_GSX_LEAST_WORDS;
    int16_t *contrl = new_words(VTGX_GSX_CONTRL_WORDS), *ptsout = new_words(VTGX_GSX_PTSOUT_WORDS);
    int16_t *intin = new_words(words), *ptsin = new_words(words), *intout = new_words(words);
    vtgx_gsx gsx;
    (switches & LEAN ? vtgx_gsx_init_lean : vtgx_gsx_init)(&gsx, g, (unsigned)words);

    for (int i = 0; i < MAX_CALLS && input.size; i++) {
        contrl[0] = (int16_t)(take_byte(&input) % OPCODES - 1);
        take_words(&input, contrl + 1, VTGX_GSX_CONTRL_WORDS - 1);
        take_words(&input, intin, words);
        take_words(&input, ptsin, words);
        /* A request for input waits until it is answered. */
        if (vtgx_get_model(g))
            vtgx_model_point_at(vtgx_get_model(g), switches, 9, '\r');
        (switches & IN_PIXELS ? vtgx_gsx_device_call : vtgx_gsx_call)(&gsx, contrl, intin, ptsin,
                                                                      intout, ptsout);
        require(contrl[2] >= 0 && 2 * contrl[2] <= VTGX_GSX_PTSOUT_WORDS,
                "a wrong count of points");
        require(contrl[4] >= 0 && contrl[4] <= words, "a wrong count of words");
        check_error(g);
    }
    close_watched(g);
    free(contrl);
    free(intin);
    free(ptsin);
    free(intout);
    free(ptsout);
    return 0;
}
