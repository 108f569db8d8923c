/*
 * Draws a Tektronix 4010/4014 stream on any device. Host only.
 *
 *     vtgx_tek_reader *reader = vtgx_tek_reader_open(g);
 *     while ((size = fread(chunk, 1, sizeof chunk, file)) > 0)
 *         vtgx_tek_reader_feed(reader, chunk, size);
 *     if (vtgx_tek_reader_finish(reader) != VTGX_OK)
 *         puts(vtgx_tek_reader_error_message(reader));
 *     vtgx_tek_reader_close(reader);
 *
 * The page is fitted to the screen, centred and in shape. Memory is constant, and the result does
 * not depend on how the stream is cut into chunks.
 */
#ifndef VINTGFX_TEK_READER_H
#define VINTGFX_TEK_READER_H

#include <vintgfx/model.h>

VTGX_BEGIN_API

typedef struct vtgx_tek_reader vtgx_tek_reader;

typedef enum vtgx_tek_language {
    VTGX_TEK_NONE, /* empty, plain text or binary data of another kind */
    VTGX_TEK_40XX, /* what the reader draws */
    VTGX_TEK_41XX, /* the later command language of the 4105 and its successors */
    VTGX_TEK_SIXEL
} vtgx_tek_language;

/* Tells the language from a file's first bytes; 4096 are enough for all but the oddest. */
vtgx_tek_language vtgx_tek_identify(const void *data, size_t size);

/*
 * `g` must last until vtgx_tek_reader_finish(), and nothing else may draw on it until then. The
 * reader resets its window, clip box, colour, write mode, dashes and font. With NULL for `g` it
 * only counts pages and warns. Never NULL: a failure is kept as the reader's error.
 */
vtgx_tek_reader *vtgx_tek_reader_open(vtgx *g);
void vtgx_tek_reader_close(vtgx_tek_reader *reader);

/* Damage is skipped, with a warning that begins "offset N: ". */
void vtgx_tek_reader_on_warning(vtgx_tek_reader *reader, vtgx_line_handler *handler, void *user);

/*
 * Before feeding: draws only this page, counting from 1 those that are not blank. The default, 0,
 * draws all and clears the screen between them, so that the last that is not blank stays.
 */
void vtgx_tek_reader_select_page(vtgx_tek_reader *reader, int page);

/* Before feeding: draws what it can of any stream, even of one that is mostly damage. */
void vtgx_tek_reader_force(vtgx_tek_reader *reader);

/*
 * Draws the lines and points that are held back, for when a live stream pauses. The bytes sent to
 * the device then depend on where the pauses fell. It does not flush `g`.
 */
void vtgx_tek_reader_flush(vtgx_tek_reader *reader);

/*
 * Both return the kept error, after which the reader does nothing more: VTGX_ERROR_FORMAT for a
 * stream that is empty, in another language or mostly damage, VTGX_ERROR_ARGUMENT if it has fewer
 * pages than the one selected, or the error of `g`. Finishing draws what was held back; it does not
 * flush `g`.
 */
vtgx_status vtgx_tek_reader_feed(vtgx_tek_reader *reader, const void *data, size_t size);
vtgx_status vtgx_tek_reader_finish(vtgx_tek_reader *reader);

/* The kept error in words, or "". It belongs to the reader. */
const char *vtgx_tek_reader_error_message(const vtgx_tek_reader *reader);

/* The pages so far that are not blank. */
int vtgx_tek_reader_pages(const vtgx_tek_reader *reader);

VTGX_END_API

#endif
