/* The text cursor. Nothing scrolls: past the last line it starts again at the other margin. */
#include "tek/host/decoder_parts.h"

const uint8_t vtgi_tek_cell_widths[TEK_SIZES] = {TEK_CELL_WIDTHS};
const uint8_t vtgi_tek_cell_heights[TEK_SIZES] = {TEK_CELL_HEIGHTS};

static void change_margin(vtgi_tek_decoder *decoder)
{
    decoder->margin = TEK_SECOND_MARGIN - decoder->margin;
    decoder->beam.x = decoder->margin + decoder->beam.x % TEK_SECOND_MARGIN;
}

static void go_down(vtgi_tek_decoder *decoder)
{
    decoder->beam.y -= vtgi_tek_cell_heights[decoder->look.size];
    if (decoder->beam.y < 0) {
        decoder->beam.y = TEK_HOME_Y;
        change_margin(decoder);
    }
}

/* Assumed, as the reverse of going down. */
static void go_up(vtgi_tek_decoder *decoder)
{
    int height = vtgi_tek_cell_heights[decoder->look.size];
    decoder->beam.y += height;
    if (decoder->beam.y >= TEK_HEIGHT) {
        decoder->beam.y = TEK_HOME_Y % height;
        change_margin(decoder);
    }
}

static void go_right(vtgi_tek_decoder *decoder)
{
    decoder->beam.x += vtgi_tek_cell_widths[decoder->look.size];
    if (decoder->beam.x >= TEK_WIDTH) {
        decoder->beam.x = decoder->margin;
        go_down(decoder);
    }
}

static void go_left(vtgi_tek_decoder *decoder)
{
    int width = vtgi_tek_cell_widths[decoder->look.size];
    decoder->beam.x -= width;
    if (decoder->beam.x < 0) {
        decoder->beam.x = 0;
        go_up(decoder);
        decoder->beam.x = (TEK_WIDTH - 1) / width * width;
    }
}

void vtgi_tek_print(vtgi_tek_decoder *decoder, uint8_t code)
{
    if (code == TEK_DEL || decoder->bypass)
        return;
    decoder->code = code;
    decoder->from = decoder->beam;
    go_right(decoder);
    vtgi_tek_emit(decoder, TEK_EVENT_CHARACTER);
}

void vtgi_tek_move_cursor(vtgi_tek_decoder *decoder, uint8_t control)
{
    decoder->bypass = false;
    if (control == TEK_CR) {
        vtgi_tek_set_mode(decoder, TEK_MODE_ALPHA);
        decoder->beam.x = decoder->margin;
        vtgi_tek_say(decoder, TEK_EVENT_NOTE, "carriage return");
    } else if (control == TEK_LF) {
        go_down(decoder);
        vtgi_tek_say(decoder, TEK_EVENT_NOTE, "line feed");
    } else if (control == TEK_VT) {
        go_up(decoder);
        vtgi_tek_say(decoder, TEK_EVENT_NOTE, "line up");
    } else if (control == TEK_HT) {
        go_right(decoder);
        vtgi_tek_say(decoder, TEK_EVENT_NOTE, "cell right");
    } else {
        go_left(decoder);
        vtgi_tek_say(decoder, TEK_EVENT_NOTE, "backspace");
    }
}
