#define _XOPEN_SOURCE 700

#include "files.h"

#include <errno.h>
#include <signal.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>
#include <vintgfx/hardcopy.h>

#include "host/png/png_write.h"

bool is_standard(const char *path)
{
    return path && !strcmp(path, "-");
}

/* Windows numbers no files, so there only the names can be compared. */
static bool is_same_file(const char *a, const char *b)
{
    struct stat first, second;
    if (!a || !b)
        return false;
    if (stat(a, &first) != 0 || stat(b, &second) != 0 || !first.st_ino)
        return !strcmp(a, b);
    return S_ISREG(first.st_mode) && first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}

int check_paths(const request *wanted)
{
    const char *outputs[] = {wanted->output, wanted->preview, wanted->hardcopy};
    for (size_t i = 0; i < sizeof outputs / sizeof *outputs; i++) {
        if (!is_standard(wanted->input) && is_same_file(wanted->input, outputs[i]))
            return usage_error("%s is the input, and would be overwritten", outputs[i]);
        for (size_t other = 0; other < i; other++)
            if (is_same_file(outputs[i], outputs[other]))
                return usage_error("two outputs would go to %s", outputs[i]);
    }
    return EXIT_DONE;
}

/* ---- Writing ---- */

static int cannot_write(const char *path)
{
    return failure("cannot write %s: %s", is_standard(path) ? "standard output" : path,
                   strerror(errno));
}

int check_writable(const char *path)
{
    struct stat file;
    if (!path || (stat(path, &file) == 0 && !S_ISREG(file.st_mode) && !S_ISDIR(file.st_mode)))
        return EXIT_DONE; /* whoever reads a FIFO would take a trial for the end */
    vtgi_output trial;
    vtgx_status status = vtgi_output_open(&trial, path);
    vtgi_output_release(&trial);
    return status ? cannot_write(path) : EXIT_DONE;
}

void open_output(vtgi_output *output, const char *path)
{
    vtgi_output_open(output, path);
}

int close_output(vtgi_output *output, const char *path, int status)
{
    if (status && !output->target)
        vtgi_output_flush(output);
    if (!status && vtgi_output_commit(output) != VTGX_OK)
        status = cannot_write(path);
    vtgi_output_release(output);
    return status;
}

static int write_png(const vtgx_image *picture, const char *path)
{
    vtgi_output output;
    open_output(&output, path);
    vtgx_status result = vtgi_png_write(picture, &output);
    int status = EXIT_DONE;
    if (result == VTGX_ERROR_UNSUPPORTED)
        status = failure("cannot write %s: this vintgfx was built without libpng", path);
    else if (result && !output.error)
        status = failure("cannot write %s: %s", path, vtgx_status_text(result));
    return close_output(&output, path, status);
}

int save_png(const vtgx_image *picture, const char *path, long long scale)
{
    if (!path)
        return EXIT_DONE;
    if (!scale)
        return write_png(picture, path);
    vtgx_image *scaled = vtgx_image_scale(picture, (int)scale);
    if (!scaled)
        return failure("cannot write %s: --scale %lld needs more than the memory, or the limit of "
                       "%ld pixels",
                       path, scale, VTGX_IMAGE_MAX_PIXELS);
    int status = write_png(scaled, path);
    vtgx_image_free(scaled);
    return status;
}

int save_hardcopy(const vtgx_image *picture, const char *path)
{
    vtgx_status result = path ? vtgx_image_save_hardcopy(picture, path, 0) : VTGX_OK;
    if (result == VTGX_ERROR_IO)
        return cannot_write(path);
    return result ? failure("cannot write %s: %s", path, vtgx_status_text(result)) : EXIT_DONE;
}

int save_copy(FILE *source, const char *path)
{
    if (!path)
        return EXIT_DONE;
    if (fflush(source) != 0 || ferror(source) || fseek(source, 0, SEEK_SET) != 0)
        return cannot_write(path);
    vtgi_output output;
    open_output(&output, path);
    while (!feof(source) && !ferror(source)) {
        char chunk[BUFSIZ];
        vtgi_output_write(&output, chunk, fread(chunk, 1, sizeof chunk, source));
    }
    return close_output(&output, path, ferror(source) ? cannot_write(path) : EXIT_DONE);
}
