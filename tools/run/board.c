/* What both machines are wired to: the board, standard output, a keyboard and a clock. */
#include "machine.h"

#include <inttypes.h>
#include <stdio.h>
#include <vintgfx/live.h>

enum {
    LONGEST_COMMAND_MILLISECONDS = 2000,
    FRAME_MILLISECONDS = 16,
    FLOATING_BUS = 0xFF
};

uint64_t milliseconds_run(const job *run)
{
    return run->cycles / run->cycles_per_millisecond;
}

/*
 * A model's clock hardly moves with an access, so that a missing wait shows. Once a millisecond it
 * catches up with the CPU, which gives frames and slow commands their real length.
 */
static void catch_up(job *run)
{
    if (run->instant || run->cycles < run->board_due)
        return;
    run->board_due = run->cycles + run->cycles_per_millisecond;
    while (!run->link->status) {
        double behind =
            (double)milliseconds_run(run) - 1000 * vtgx_model_get_stats(run->model)->seconds;

        if (behind < 1)
            break;
        run->link->pause(run->link, (unsigned)behind);
    }
}

uint8_t read_from_board(job *run, unsigned address)
{
    if (!run->link)
        return FLOATING_BUS;
    catch_up(run);
    return run->link->read(run->link, address);
}

void write_to_board(job *run, unsigned address, uint8_t value)
{
    if (!run->link)
        return;
    catch_up(run);
    run->link->write(run->link, address, value);
    if (run->instant)
        run->link->pause(run->link, LONGEST_COMMAND_MILLISECONDS);
}

/* In a window, the program waits for the serial line as it would in reality. */
void send_to_terminal(job *run, uint8_t byte)
{
    double before = vtgx_model_get_stats(run->model)->seconds;

    run->link->send(run->link, byte);
    if (run->is_live && !is_device(run, "grip"))
        run->cycles += (uint64_t)((vtgx_model_get_stats(run->model)->seconds - before) * 1000 *
                                  run->cycles_per_millisecond);
}

void print_byte(job *run, uint8_t byte)
{
    run->printed = true;
    putchar(byte);
}

/* A terminal's model sends the window's keys itself, among its replies. */
static void take_key_from_window(job *run)
{
    if (!run->is_live || run->is_terminal || !keys_are_free(&run->keys))
        return;

    int key = run->link->receive(run->link, 0);

    if (key >= 0)
        key_press(&run->keys, (uint8_t)key);
}

bool key_waits(job *run, asking how)
{
    take_key_from_window(run);
    if (key_is_there(&run->keys, how, milliseconds_run(run)))
        return true;
    if (how == BLOCKING && run->is_live) {
        run->cycles += (uint64_t)FRAME_MILLISECONDS * run->cycles_per_millisecond;
        pass_time(run);
    }
    if ((how == SPINNING || how == BLOCKING) && keys_are_used_up(&run->keys) && !run->ending)
        run->ending = OUT_OF_KEYS;
    return false;
}

static void show_frame(job *run)
{
    run->frame_due = milliseconds_run(run) + FRAME_MILLISECONDS;
    fflush(stdout);
    if (!run->is_terminal)
        catch_up(run);
    if (vtgx_model_keep_time(run->model, (double)milliseconds_run(run) / 1000) == VTGX_OK)
        return;
    if (!vtgx_model_window_closed(run->model))
        give_up(run, "%s", vtgx_model_error_message(run->model));
    else if (!run->ending)
        run->ending = ENDED;
}

void pass_time(job *run)
{
    if (run->is_live && milliseconds_run(run) >= run->frame_due)
        show_frame(run);
    if (run->cycles >= run->cycle_limit)
        give_up(run, "still running after %" PRIu64 " cycles; see --limit", run->cycles);
}
