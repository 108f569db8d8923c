/* What both machines are wired to: the board, standard output, a keyboard and a clock. */
#include "machine.h"

#include <inttypes.h>
#include <stdio.h>

enum {
    LONGEST_COMMAND_MILLISECONDS = 2000,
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

void print_byte(job *run, uint8_t byte)
{
    run->printed = true;
    putchar(byte);
}

bool key_waits(job *run, asking how)
{
    if (key_is_there(&run->keys, how, milliseconds_run(run)))
        return true;
    if ((how == SPINNING || how == BLOCKING) && keys_are_used_up(&run->keys) && !run->ending)
        run->ending = OUT_OF_KEYS;
    return false;
}

void pass_time(job *run)
{
    if (run->cycles >= run->cycle_limit)
        give_up(run, "still running after %" PRIu64 " cycles; see --limit", run->cycles);
}
