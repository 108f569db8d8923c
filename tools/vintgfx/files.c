#include "files.h"

#include <vintgfx/hardcopy.h>

/* NULL if it cannot be opened. */
static vtgx_file *stage(staging *s, const char *path)
{
    vtgx_file *file = vtgx_file_open(path);
    if (file) {
        s->files[s->count] = file;
        s->paths[s->count++] = path;
    }
    return file;
}

int stage_bytes(staging *s, const uint8_t *bytes, size_t size, const char *path)
{
    vtgx_file *file = stage(s, path);
    if (!file || vtgx_file_write(file, bytes, size) || vtgx_file_flush(file))
        return cannot_write(path);
    return EXIT_DONE;
}

int encode_png(encoded_png *png, const vtgx_image *picture, const char *path, long long scale)
{
    *png = (encoded_png){0};
    vtgx_image *scaled = scale ? vtgx_image_scale(picture, (int)scale) : NULL;
    if (scale && !scaled)
        return failure("cannot write %s: --scale %lld needs more than the memory, or the limit of "
                       "%ld pixels",
                       path, scale, VTGX_IMAGE_MAX_PIXELS);
    vtgx_status result = vtgx_image_encode(scaled ? scaled : picture, &png->bytes, &png->size);
    vtgx_image_free(scaled);
    if (result == VTGX_ERROR_UNSUPPORTED)
        return failure("cannot write %s: this vintgfx was built without libpng", path);
    return result ? failure("cannot write %s: %s", path, vtgx_status_text(result)) : EXIT_DONE;
}

int stage_png(staging *s, const vtgx_image *picture, const char *path, long long scale)
{
    encoded_png png;
    if (!path)
        return EXIT_DONE;
    check_ending(path, "png", "a PNG");
    int status = encode_png(&png, picture, path, scale);
    if (!status)
        status = stage_bytes(s, png.bytes, png.size, path);
    vtgx_image_free_encoded(png.bytes);
    return status;
}

int stage_copy(staging *s, FILE *source, const char *path)
{
    if (!path)
        return EXIT_DONE;
    if (fflush(source) != 0 || ferror(source) || fseek(source, 0, SEEK_SET) != 0)
        return cannot_write(path);
    vtgx_file *file = stage(s, path);
    while (file && !feof(source) && !ferror(source)) {
        char chunk[BUFSIZ];
        vtgx_file_write(file, chunk, fread(chunk, 1, sizeof chunk, source));
    }
    return !file || ferror(source) || vtgx_file_flush(file) ? cannot_write(path) : EXIT_DONE;
}

typedef struct file_printer {
    vtgx_link link;
    vtgx_file *file;
} file_printer;

static void print_byte(vtgx_link *link, uint8_t byte)
{
    vtgx_file_write(((file_printer *)link)->file, &byte, 1);
}

int stage_hardcopy(staging *s, const vtgx_image *picture, const char *path)
{
    if (!path)
        return EXIT_DONE;
    file_printer printer = {.link = {.send = print_byte}, .file = stage(s, path)};
    if (!printer.file || vtgx_image_hardcopy(picture, &printer.link, 0) ||
        vtgx_file_flush(printer.file))
        return cannot_write(path);
    return EXIT_DONE;
}

int settle(staging *s, int status)
{
    for (int i = 0; i < s->count; i++) {
        if (status)
            vtgx_file_discard(s->files[i]);
        else if (vtgx_file_close(s->files[i]) != VTGX_OK)
            status = cannot_write(s->paths[i]);
    }
    s->count = 0;
    return status;
}
