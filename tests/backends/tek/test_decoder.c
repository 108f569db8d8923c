/* Small streams and their right reading, many from faults that other viewers have. */
#include "wire.h"

#include <stdio.h>
#include <string.h>

#include "tek/host/decoder.h"

#define ON ESC "[?38h"
#define AB "400,400-2000,1200;"
#define BC "2000,1200-3000,400;"
#define LF5 "\n\n\n\n\n"

typedef struct example {
    const char *name, *bytes;
    size_t size;
    const char *reading;
} example;

/* clang-format off */
static const example examples[] = {
    {"xterm switches repeated", BYTES(ON ERASE ON GS A B US ESC "\003"), "erase;" AB},
    {"shell text around a plot", BYTES("$ run\r\n" ON ERASE GS A B US ESC "\003done"), "erase;" AB},
    {"form feed without ESC", BYTES(ERASE GS A B US "\f" GS B C US), "erase;" AB BC},
    {"text past the last line", BYTES(ERASE "A\r" LF5 LF5 LF5 LF5 LF5 LF5 LF5 "B\r\nC"),
     "erase;A 0,3071;B 2048,3071;C 2048,2983;"},
    {"overstrike", BYTES(ERASE GS A US "A\b \bB"), "erase;A 400,400;B 400,400;"},
    {"incremental plot", BYTES(ERASE GS A RS "PAAD AAPH" US),
     "erase;400,400-401,400;401,400-402,400;402,400-402,401;404,401-404,400;"},
    {"zero length", BYTES(ERASE GS A "\x44\x45" US), "erase;400,400-400,400;400,400-404,400;"},
    {"address cut short", BYTES(ERASE GS A "\x29\x6c\x2f" GS B C US), "erase;warning 7;" BC},
    {"extra byte left out", BYTES(ERASE GS "\x23\x6f\x64\x23\x44" B US), "erase;403,403-2003,1203;"},
    {"padding in an address", BYTES(ERASE GS A "\x29\x6c\x16\x2f\x54" US), "erase;" AB},
    {"parity bit", BYTES(ERASE "\x1d\xa3\xe4\xa3\x44\xa9\x6c\xaf\xd4\x9f"), "erase;" AB},
    {"three LoY bytes", BYTES(ERASE GS A "\x29\x60\x60\x6c\x2f\x54" US), "erase;" AB},
    {"GS BEL", BYTES(ERASE GS A US GS "\a" B US), "erase;" AB},
    {"Kermit colour", BYTES(ERASE GS A ESC "[1;31m" B US), "erase;colour bright red on black;" AB},

    {"text before any erase", BYTES("Hi" GS A B), "H 0,3071;i 56,3071;" AB},
    {"only text", BYTES("a\tb\vc"), "a 0,3071;b 112,3071;c 2216,79;"},
    {"CR ends graph mode", BYTES(GS A "\rx"), "x 0,400;"},
    {"LF moves the beam and keeps the mode", BYTES(GS A "\n" B), "400,312-2000,1200;"},
    {"the right edge wraps", BYTES(GS "\x23\x64\x3f\x5e" US "ab"), "a 4088,400;b 0,312;"},
    {"backspace at the left edge", BYTES(GS A "\r\bx"), "x 4088,488;"},
    {"an erase takes margin 1", BYTES(GS " `0@" US "\n" ERASE "\rx"), "erase;x 0,3071;"},
    {"sizes", BYTES(GS A US ESC ";ab" ESC "9cd"),
     "character size 31x48;a 400,400;b 431,400;character size 51x82;c 462,400;d 513,400;"},
    {"a style within a trail", BYTES(GS A B ESC "c" C), AB "style short dash;" BC},
    {"beams", BYTES(GS ESC "i" ESC "t" ESC "g"),
     "style dotted, defocused;style long dash, write-through;style solid;"},
    {"DEL is a LoY", BYTES(GS A "\x7f\x44"), "400,400-400,508;"},
    {"ESC ? is DEL", BYTES(GS A ESC "?\x44"), "400,400-400,508;"},
    {"a doubled DEL keeps the margin", BYTES(GS A "\x7f\x7f\x44\rx"), "400,400-403,511;x 0,511;"},
    {"ESC waits through padding", BYTES(GS A B ESC "\0\r\n" ESC "\f"), AB "erase;"},
    {"ESC GS is GS", BYTES(ESC GS A B), AB},
    {"unknown escapes are dropped", BYTES(GS A ESC "4" ESC "\"" ESC "1" ESC "2" B), AB},
    {"point plot", BYTES(FS A "\x45" GS B C), "point 400,400 55;point 404,400 55;" BC},
    {"special point plot", BYTES(ESC FS "P" A "~\x45" " \x46"),
     "point 400,400 16;point 404,400 54;point 408,400 32;"},
    {"steps wrap without a line", BYTES(GS " ` @" RS "PBB"), "4095,0-4094,0;"},
    {"bypass", BYTES(GS A US ESC "\030no" US "y"), "y 400,400;"},
    {"a reply's echo", BYTES(GS A US ESC "\032k#$#$\ry"), "y 0,400;"},
    {"Kermit's way out and in", BYTES(ON GS A B ESC "[?38l$ " ESC "[31mls" ON GS B C "\030x"), AB BC},
    {"a second file after xterm's way out", BYTES(ON ESC "\003$ " ERASE "x"), "erase;x 0,3071;"},
    {"a window title", BYTES(GS A ESC "]0;plot\a" B), AB},
    {"41xx set-up before 4014 vectors", BYTES(ESC "%!0" ESC "LV0" ESC "ML3" GS A B ESC "%!1x"),
     "line colour green;" AB},
    {"sixel within a plot", BYTES(GS A B ESC "P0;1q#1~~-\n??" ESC "\\" C), AB "warning 9;" BC},
    {"a Kermit rectangle", BYTES(ESC "/2d" ESC "/10;20;5;30;1y"),
     "write mode invert;box 40,80-160,100;"},
    {"DEL as fill", BYTES(GS A B "\x7f\x7f" GS B C "\x7f" US), AB BC},
    {"CAN leaves the plot", BYTES(GS A B "\030Plot Done\r\n" GS B C), AB BC},
    {"GraphOn's erase", BYTES(GS ESC "\020" A B ESC "\001"), "write mode erase;" AB "write mode set;"},
    {"junk after 1Ah", BYTES(GS A B US "\032old" GS B C ERASE "x"), AB},
    {"a stray code", BYTES(GS A "\001" B US "\001"), "warning 5;" AB},
    {"a bad step", BYTES(GS A RS "PZA"), "warning 7;400,400-401,400;"},
    {"the end within an address", BYTES(GS A B "\x23"), AB "warning 9;"},
    {"the end within a sequence", BYTES(GS A B ESC "[1;3"), AB "warning 9;"},
};
/* clang-format on */

static void describe(void *user, const vtgi_tek_decoder *d, vtgi_tek_event event)
{
    const vtgx_box *box = &d->rectangle.box;
    char line[80] = "";
    if (event == TEK_EVENT_DRAW)
        snprintf(line, sizeof line, "%d,%d-%d,%d", d->from.x, d->from.y, d->beam.x, d->beam.y);
    else if (event == TEK_EVENT_POINT)
        snprintf(line, sizeof line, "point %d,%d %d", d->beam.x, d->beam.y, d->intensity);
    else if (event == TEK_EVENT_CHARACTER && d->code != ' ')
        snprintf(line, sizeof line, "%c %d,%d", d->code, d->from.x, d->from.y);
    else if (event == TEK_EVENT_RECTANGLE)
        snprintf(line, sizeof line, "box %d,%d-%d,%d", box->x0, box->y0, box->x1, box->y1);
    else if (event == TEK_EVENT_WARNING)
        snprintf(line, sizeof line, "warning %d", (int)d->start);
    else if (event == TEK_EVENT_ERASE || event == TEK_EVENT_LOOK)
        snprintf(line, sizeof line, "%s", event == TEK_EVENT_ERASE ? "erase" : d->words);
    if (*line)
        gather_lines(user, line);
}

static void check_in_chunks(const example *e, size_t chunk)
{
    static vtgi_tek_decoder decoder;
    lines got = {""};
    vtgi_tek_decoder_init(&decoder, describe, &got);
    for (size_t at = 0; at < e->size; at += chunk)
        vtgi_tek_decoder_feed(&decoder, (const uint8_t *)e->bytes + at,
                              e->size - at < chunk ? e->size - at : chunk);
    vtgi_tek_decoder_finish(&decoder);
    assert_null(decoder.refusal);
    assert_string_equal(got.text, e->reading);
}

static void reads_rightly(void **state)
{
    const example *e = *state;
    for (size_t chunk = 1; chunk <= e->size; chunk++)
        check_in_chunks(e, chunk);
}

int main(void)
{
    struct CMUnitTest tests[sizeof examples / sizeof examples[0]];
    for (size_t i = 0; i < sizeof examples / sizeof examples[0]; i++)
        tests[i] = (struct CMUnitTest){.name = examples[i].name,
                                       .test_func = reads_rightly,
                                       .initial_state = (void *)&examples[i]};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
