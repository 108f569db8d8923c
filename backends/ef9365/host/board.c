#include "ef9365/host/board.h"

#include <string.h>

enum {
    /* One cycle of a 1 MHz bus. Shorter than any command, so that every missing wait shows. */
    ACCESS_CYCLES = 2,
    /* STATUS has taken every value that it ever will after so many changes. */
    POLL_EVENTS = 16
};

static vtgx_image *new_screen(unsigned height)
{
    vtgx_image *image = vtgx_image_new(EF_WIDTH, (int)height, 2);

    if (image)
        image->aspect_y = (int)(EF_WIDTH / height);
    return image;
}

bool vtgi_ef_board_init(vtgi_ef_board *board, vtgx_model *model, unsigned height, unsigned pages)
{
    for (unsigned page = 0; page < pages; page++) {
        board->pages[page] = new_screen(height);
        if (!board->pages[page])
            return false;
    }
    vtgi_gdp_init(&board->gdp, model, height, board->pages[0]->pixels);
    board->latch = 0xFF;
    board->dark = new_screen(height);
    board->scrolled = new_screen(height);
    return board->dark && board->scrolled;
}

void vtgi_ef_board_release(void *state)
{
    vtgi_ef_board *board = state;

    for (int page = 0; page < EF_MOST_PAGES; page++)
        vtgx_image_free(board->pages[page]);
    vtgx_image_free(board->scrolled);
    vtgx_image_free(board->dark);
}

void vtgi_ef_board_access(vtgi_ef_board *board)
{
    vtgi_gdp_run_until(&board->gdp, board->gdp.now + ACCESS_CYCLES);
}

void vtgi_ef_board_stray(vtgi_ef_board *board, unsigned address)
{
    vtgi_model_warn(board->gdp.model, "the board does not answer at address %04Xh", address);
}

/* The picture is about to leave the screen. */
static void record_picture(vtgi_ef_board *board, void (*end)(vtgx_model *model))
{
    if (board->unrecorded[board->shown] && !board->hidden) {
        board->unrecorded[board->shown] = false;
        end(board->gdp.model);
    }
}

void vtgi_ef_board_write_chip(vtgi_ef_board *board, unsigned offset, uint8_t value)
{
    const bool wipes = offset == EF_COMMAND && vtgi_gdp_wipes(value);

    if (wipes && board->drawn == board->shown)
        record_picture(board, vtgi_model_end_page);
    board->gdp.drawn = false;
    vtgi_gdp_write(&board->gdp, offset, value);
    if (wipes || board->gdp.drawn)
        board->unrecorded[board->drawn] = !wipes;
}

void vtgi_ef_board_select(vtgi_ef_board *board, unsigned drawn, unsigned shown, bool hidden)
{
    if (hidden || shown != board->shown)
        record_picture(board, vtgi_model_hide_page);
    board->drawn = drawn;
    board->shown = shown;
    board->hidden = hidden;
    board->gdp.memory = board->pages[drawn]->pixels;
}

uint8_t vtgi_ef_board_dots(const vtgi_ef_board *board, unsigned page)
{
    const vtgi_gdp *gdp = &board->gdp;
    const unsigned row = gdp->height - 1 - gdp->y % gdp->height;
    const uint8_t *dot = &board->pages[page]->pixels[row * EF_WIDTH + (gdp->x % EF_WIDTH & ~7U)];
    uint8_t dots = 0;

    for (int bit = 0; bit < 8; bit++)
        dots |= dot[bit] << bit;
    return dots;
}

uint8_t vtgi_ef_board_latch(vtgi_ef_board *board)
{
    if (board->gdp.running == EF_FETCH && board->gdp.now < board->gdp.ready_at)
        vtgi_model_warn(board->gdp.model, "the readback latch is read before command 0Fh is done");
    return board->latch;
}

uint8_t vtgi_ef_board_read(void *state, unsigned address)
{
    vtgi_ef_board *board = state;
    const char *name = NULL;

    vtgi_ef_board_access(board);
    const uint8_t value = board->decode(board, address, &name);
    if (name)
        vtgi_model_list(board->gdp.model, "%s", name);
    else
        vtgi_ef_board_stray(board, address);
    return value;
}

static void list_poll(vtgi_ef_board *board, const char *name, bool status, uint8_t mask,
                      uint8_t wanted)
{
    const char *aim = "";

    if (status && wanted == mask && mask == EF_READY)
        aim = " until ready";
    else if (status && wanted == mask && mask == EF_PEN_DONE)
        aim = " until the light pen is done";
    vtgi_model_list(board->gdp.model, "%s: wait%s", name, aim);
}

bool vtgi_ef_board_poll(void *state, unsigned address, uint8_t mask, uint8_t wanted)
{
    vtgi_ef_board *board = state;
    const char *name = NULL;

    vtgi_ef_board_access(board);
    uint8_t value = board->decode(board, address, &name);
    if (name)
        list_poll(board, name, address % EF_REGISTERS == EF_STATUS, mask, wanted);
    else
        vtgi_ef_board_stray(board, address);
    for (int event = 0; (value & mask) != wanted && event < POLL_EVENTS; event++) {
        vtgi_gdp_run_until(&board->gdp, vtgi_gdp_next_event(&board->gdp));
        value = board->decode(board, address, &name);
    }
    return (value & mask) == wanted;
}

void vtgi_ef_board_idle(void *state, unsigned milliseconds)
{
    vtgi_gdp *gdp = &((vtgi_ef_board *)state)->gdp;

    vtgi_gdp_run_until(gdp, gdp->now + (uint64_t)milliseconds * (GDP_CLOCK_HZ / 1000));
}

double vtgi_ef_board_seconds(void *state)
{
    const vtgi_gdp *gdp = &((vtgi_ef_board *)state)->gdp;

    return (double)(gdp->now > gdp->ready_at ? gdp->now : gdp->ready_at) / GDP_CLOCK_HZ;
}

const vtgx_image *vtgi_ef_board_screen(void *state)
{
    const vtgi_ef_board *board = state;
    const vtgx_image *page = board->hidden ? board->dark : board->pages[board->shown];
    const size_t wrapped = (size_t)board->scroll * EF_WIDTH;
    const size_t rest = (size_t)board->gdp.height * EF_WIDTH - wrapped;

    if (!wrapped)
        return page;
    memcpy(board->scrolled->pixels, page->pixels + rest, wrapped);
    memcpy(board->scrolled->pixels + wrapped, page->pixels, rest);
    return board->scrolled;
}

bool vtgi_ef_board_shows_new_page(void *state)
{
    const vtgi_ef_board *board = state;

    return board->unrecorded[board->shown];
}

void vtgi_ef_board_point_at(void *state, int x, int y, int key)
{
    vtgi_gdp *gdp = &((vtgi_ef_board *)state)->gdp;

    (void)key; /* a pen has none */
    gdp->pen.held = x >= 0 && x < EF_WIDTH && y >= 0 && y < (int)gdp->height;
    gdp->pen.x = gdp->pen.held ? x : 0;
    gdp->pen.y = gdp->pen.held ? y : 0;
}
