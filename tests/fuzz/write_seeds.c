/* usage: write_seeds TARGET FOLDER    Writes a fuzz target's seeds, mostly by way of the drivers.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <vintgfx/gsx.h>

#include <jpeglib.h>

#include "fuzz.h"

enum {
    RANDOM_SIZE = 48,
    SMALL_NUMBERS = 0x3F, /* as a mask of random bytes, it keeps figures small and on the screen */
    MAX_STREAM = 700,
    SCENES = 6
};

static const char *folder;

static void write_seed(const uint8_t *choices, size_t choice_count, const void *data, size_t size)
{
    static int count;
    char path[4096];
    snprintf(path, sizeof path, "%s/seed%d", folder, count++);
    FILE *file = fopen(path, "wb");
    require(file, path);
    fwrite(choices, 1, choice_count, file);
    fwrite(data, 1, size, file);
    require(!fclose(file), path);
}

static uint8_t random_byte(void)
{
    static uint32_t state = 1;
    state = state * 1664525 + 1013904223;
    return (uint8_t)(state >> 24);
}

static void randomise(uint8_t *bytes, uint8_t mask)
{
    for (int i = 0; i < RANDOM_SIZE; i++)
        bytes[i] = random_byte() & mask;
}

/* Each call on three devices: twice with tame arguments and once with wild ones. */
static void seed_drawing(void)
{
    uint8_t bytes[RANDOM_SIZE];
    for (size_t i = 0; i < count_calls() * 3; i++) {
        randomise(bytes, i % 3 ? SMALL_NUMBERS : 0xFF);
        write_seed((uint8_t[]){random_byte(), (uint8_t)(i / 3)}, 2, bytes, sizeof bytes);
    }
}

/* `reader` is NULL, or the byte that a target takes before those of fuzz_model(). */
static void seed_streams(const char *const *devices, const char *option, const uint8_t *reader)
{
    for (uint8_t device = 0; devices[device]; device++) {
        char name[256];
        const char *separator = !*option ? "" : strchr(devices[device], ':') ? "," : ":";
        snprintf(name, sizeof name, "%s%s%s", devices[device], separator, option);
        for (int scene = 0; scene < SCENES; scene++) {
            uint8_t bytes[RANDOM_SIZE];
            randomise(bytes, SMALL_NUMBERS);
            vtgx *g = open_watched(name);
            for (fuzz_input input = {bytes, sizeof bytes}; input.size;)
                take_call(&input, g);
            vtgx_finish(g);
            size_t size, skipped = !reader;
            const uint8_t *stream = vtgx_get_output(g, &size);
            uint8_t choices[] = {reader ? *reader : 0, device, random_byte()};
            write_seed(choices + skipped, sizeof choices - skipped, stream,
                       size < MAX_STREAM ? size : MAX_STREAM);
            vtgx_discard(g);
        }
    }
}

/* Every escape sequence that begins with `start`, for the commands that no driver sends. */
static void seed_escapes(const char *start, size_t choice_count)
{
    for (int letter = ' '; letter < 0x7F; letter++) {
        uint8_t choices[] = {random_byte(), random_byte(), random_byte()};
        char text[64];
        int size =
            snprintf(text, sizeof text, "Ab\r\n%s%c1020\x1D ` @!a!A\"b C#c\"D\x1FZ", start, letter);
        write_seed(choices, choice_count, text, (size_t)size);
    }
}

static void seed_grip(void)
{
    static const char channels[] = "0123456789ABCDEF";
    seed_streams(grip_devices, "", NULL);
    seed_escapes("\033", 2);
    seed_escapes("\033\033", 2);
    seed_escapes("\033\033T\035!a!A\033", 2);
    seed_escapes("\033\033X\035!a!A\033", 2);
    for (const char *channel = channels; *channel; channel++) {
        char text[64];
        int size = snprintf(text, sizeof text,
                            "\033\033C%c\033\033c%c\033\033F01FE7F\r\033\033G0010\033\033H",
                            *channel, *channel);
        write_seed((uint8_t[]){random_byte(), random_byte()}, 2, text, (size_t)size);
    }
}

/* Each opcode with each of the functions that escapes and drawing primitives have. */
static void seed_gsx(void)
{
    enum {
        FUNCTIONS = 20
    };
    for (int opcode = VTGX_GSX_OPEN; opcode <= VTGX_GSX_INPUT_MODE; opcode++) {
        bool has_functions = opcode == VTGX_GSX_ESCAPE || opcode == VTGX_GSX_GDP;
        for (int function = 1; function <= (has_functions ? FUNCTIONS : 2); function++) {
            uint8_t bytes[RANDOM_SIZE], device = random_byte(), switches = random_byte();
            uint8_t head[] = {device, switches, opcode + 1, 8, /* words of contrl, each two bytes */
                              0,      4,        0,          0, 0, 4, 0, 0,
                              0,      function, 0,          2, 0, 2, 0, 2};
            randomise(bytes, SMALL_NUMBERS);
            write_seed(head, sizeof head, bytes, sizeof bytes);
        }
    }
}

static void seed_names(const char *const *names)
{
    for (; *names; names++)
        write_seed((uint8_t[]){0}, 0, *names, strlen(*names));
}

/*
 * A seed for each line of standard input, in which | stands for a line end. Its statements also
 * come singly, since an error in one would hide the rest.
 */
static void seed_programs(void)
{
    char line[1024];
    for (uint8_t device = 0; fgets(line, sizeof line, stdin); device++) {
        for (char *bar; (bar = strchr(line, '|'));)
            *bar = '\n';
        write_seed(&device, 1, line, strlen(line));
        for (char *statement = strtok(line, ":"); statement; statement = strtok(NULL, ":")) {
            write_seed((uint8_t[]){LONG_RUN}, 1, statement, strlen(statement));
            write_seed((uint8_t[]){random_byte()}, 1, statement, strlen(statement));
        }
    }
}

static void seed_text_traces(void)
{
    static const char utf16[] = "\xFF\xFEW\0 \0003\0001\0 \0003\0\r\0\n\0#\0\x1A";
    static const char by_hand[] = "\xEF\xBB\xBFw 35 7f\rp\t30 4 4 # ready\nW 30 11\r\nr 3e 0\x1A";
    seed_streams(port_devices, "", NULL);
    write_seed((uint8_t[]){0, 0xFF}, 2, utf16, sizeof utf16);
    write_seed((uint8_t[]){0, 0xFF}, 2, by_hand, sizeof by_hand);
}

static void seed_picture(const void *data, size_t size)
{
    for (uint8_t device = 0; picture_devices[device]; device++)
        write_seed((uint8_t[]){device, random_byte()}, 2, data, size);
}

/* A drawing for each line of standard input. */
static void seed_drawings(void)
{
    char line[512], file[600];
    while (fgets(line, sizeof line, stdin))
        seed_picture(file,
                     (size_t)snprintf(file, sizeof file, "<svg%s>%s</svg>",
                                      strlen(line) % 4 ? " viewBox='0 0 100 100'" : "", line));
}

static void seed_pnm(void)
{
    static const char *const files[] = {
        "P1 # c\n3 2 101 010",
        "P2 2 2 999 1 500 999 999",
        "P3 1 2 9 1 2 3 9 9 9",
        "P4 9 2\nabcd",
        "P5 2 1 65535\r\nabcd",
        "P6 2 2 255\nabcdefghijkl",
        "P7\nWIDTH 2\nHEIGHT 1\nDEPTH 4\nMAXVAL 255\nTUPLTYPE RGB_ALPHA\nENDHDR\nabc\377def\1"};
    for (size_t i = 0; i < COUNT(files); i++)
        seed_picture(files[i], strlen(files[i]));
}

static void seed_png(void)
{
    vtgx *g = open_watched("png:size=70x9,transparent");
    size_t size;
    vtgx_circle(g, 9, 5, 4);
    vtgx_finish(g);
    const uint8_t *png = vtgx_get_output(g, &size);
    seed_picture(png, size);
    vtgx_discard(g);
}

static void seed_jpeg(J_COLOR_SPACE space, int channels, bool progressive)
{
    static const uint8_t turned[] = "Exif\0\0II*\0\10\0\0\0\1\0\22\1\3\0\1\0\0\0\6\0\0";
    struct jpeg_error_mgr errors;
    struct jpeg_compress_struct jpeg = {.err = jpeg_std_error(&errors)};
    unsigned char *data = NULL, row[RANDOM_SIZE];
    unsigned long size = 0;
    jpeg_create_compress(&jpeg);
    jpeg_mem_dest(&jpeg, &data, &size);
    jpeg.image_width = jpeg.image_height = 9;
    jpeg.input_components = channels;
    jpeg.in_color_space = space;
    jpeg_set_defaults(&jpeg);
    if (progressive)
        jpeg_simple_progression(&jpeg);
    jpeg_start_compress(&jpeg, TRUE);
    jpeg_write_marker(&jpeg, JPEG_APP0 + 1, turned, sizeof turned);
    while (jpeg.next_scanline < jpeg.image_height) {
        randomise(row, SMALL_NUMBERS);
        jpeg_write_scanlines(&jpeg, (JSAMPROW[]){row}, 1);
    }
    jpeg_finish_compress(&jpeg);
    jpeg_destroy_compress(&jpeg);
    seed_picture(data, size);
    free(data);
}

static void seed_real(void)
{
    uint8_t bytes[RANDOM_SIZE];
    for (int i = 0; i < 200; i++) {
        randomise(bytes, i % 2 ? 0x7F : 0xFF);
        write_seed((uint8_t[]){random_byte()}, 1, bytes, sizeof bytes);
    }
}

/* Returns false for a target of another kind. */
static bool seed_files(const char *target)
{
    if (!strcmp(target, "svg")) {
        seed_drawings();
    } else if (!strcmp(target, "pnm")) {
        seed_pnm();
    } else if (!strcmp(target, "png")) {
        seed_png();
    } else if (!strcmp(target, "jpeg")) {
        seed_jpeg(JCS_GRAYSCALE, 1, true);
        seed_jpeg(JCS_RGB, 3, false);
        seed_jpeg(JCS_CMYK, 4, false);
    } else {
        return false;
    }
    return true;
}

int main(int argc, char **argv)
{
    require(argc == 3, "usage: write_seeds TARGET FOLDER");
    const char *target = argv[1];
    folder = argv[2];
    if (!strcmp(target, "drawing")) {
        seed_drawing();
    } else if (!strcmp(target, "gsx")) {
        seed_gsx();
    } else if (!strcmp(target, "tek")) {
        seed_streams(tek_devices, "", &(uint8_t){0});
        seed_streams(tek_devices, "", &(uint8_t){1});
        seed_escapes("\x1B", 3);
        seed_escapes("\x1BM", 3);
    } else if (!strcmp(target, "grip")) {
        seed_grip();
    } else if (!strcmp(target, "mfa")) {
        seed_streams(mfa_devices, "", NULL);
        seed_escapes("\x1B", 2);
    } else if (!strcmp(target, "text_trace")) {
        seed_text_traces();
    } else if (!strcmp(target, "binary_trace")) {
        seed_streams(port_devices, "binary", NULL);
    } else if (!strcmp(target, "device_name")) {
        seed_names(drawing_devices);
        seed_names((const char *const[]){"crt3:base=$40,leftmost=msb,lit=high", "cbm-a:contact=low",
                                         "VIS3:base=30h,crystal=8", "mfa:baud=1200,timeout=2",
                                         "grip4:flow=rtscts,blink", NULL});
    } else if (!strcmp(target, "real")) {
        seed_real();
    } else if (!seed_files(target)) {
        require(!strcmp(target, "basic"), "an unknown target");
        seed_programs();
    }
    return 0;
}
