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

static int stage_bytes(staging *s, const uint8_t *bytes, size_t size, const char *path)
{
    vtgx_file *file = stage(s, path);
    if (!file || vtgx_file_write(file, bytes, size) || vtgx_file_flush(file))
        return cannot_write(path);
    return EXIT_DONE;
}

static int stage_image(staging *s, const vtgx_image *picture, const char *path)
{
    uint8_t *bytes;
    size_t size;
    vtgx_status result = vtgx_image_encode(picture, &bytes, &size);
    if (result == VTGX_ERROR_UNSUPPORTED)
        return failure("cannot write %s: this vintgfx was built without libpng", path);
    if (result)
        return failure("cannot write %s: %s", path, vtgx_status_text(result));
    int status = stage_bytes(s, bytes, size, path);
    vtgx_image_free_encoded(bytes);
    return status;
}

int stage_png(staging *s, const vtgx_image *picture, const char *path, long long scale)
{
    if (!path)
        return EXIT_DONE;
    check_ending(path, "png", "a PNG");
    if (!scale)
        return stage_image(s, picture, path);
    vtgx_image *scaled = vtgx_image_scale(picture, (int)scale);
    if (!scaled)
        return failure("cannot write %s: --scale %lld needs more than the memory, or the limit of "
                       "%ld pixels",
                       path, scale, VTGX_IMAGE_MAX_PIXELS);
    int status = stage_image(s, scaled, path);
    vtgx_image_free(scaled);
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

int save_hardcopy(const vtgx_image *picture, const char *path)
{
    vtgx_status result = path ? vtgx_image_save_hardcopy(picture, path, 0) : VTGX_OK;
    if (result == VTGX_ERROR_IO)
        return cannot_write(path);
    return result ? failure("cannot write %s: %s", path, vtgx_status_text(result)) : EXIT_DONE;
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
