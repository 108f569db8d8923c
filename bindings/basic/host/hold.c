/*
 * Finds a loop that can change nothing more, such as 30 GOTO 30, which holds the picture.
 *
 * A program that comes back to a state without drawing, printing, or looking at the world will do
 * so for ever. The state is noted at growing intervals, and each statement is compared with that
 * (Brent's way of finding a cycle). Variables and memory enter it as one running checksum.
 */
#include <string.h>

#include "machine.h"

#define FIRST_INTERVAL 16
#define LONGEST_INTERVAL (1L << 22) /* statements; a longer cycle meets the step limit */

uint64_t vtgi_basic_mix(uint64_t bits)
{
    bits = (bits ^ bits >> 30) * 0xBF58476D1CE4E5B9U;
    bits = (bits ^ bits >> 27) * 0x94D049BB133111EBU;
    return bits ^ bits >> 31;
}

static uint64_t join(uint64_t sum, uint64_t bits)
{
    return vtgi_basic_mix(vtgi_basic_mix(sum) + bits);
}

static uint64_t bits_of(double number)
{
    uint64_t bits;

    memcpy(&bits, &number, sizeof bits);
    return bits;
}

void vtgi_basic_note_number(machine *m, const void *place, double before, double after)
{
    m->run.hold.checksum +=
        join((uintptr_t)place, bits_of(after)) - join((uintptr_t)place, bits_of(before));
}

static uint64_t sum_of_letters(const void *place, const letter *letters, size_t length)
{
    uint64_t sum = (uintptr_t)place;

    for (size_t i = 0; i < length; i++)
        sum = vtgi_basic_mix(sum) + letters[i];
    return join(sum, length);
}

void vtgi_basic_note_string(machine *m, const cell *place, const value *after)
{
    const stored_string *before = place->string;

    m->run.hold.checksum += sum_of_letters(place, after->letters, after->length) -
                            (before ? sum_of_letters(place, before->letters, before->length)
                                    : sum_of_letters(place, NULL, 0));
}

/* All of the state that the checksum and the position leave out. */
static uint64_t sum_of_the_rest(const run_state *run)
{
    uint64_t sum = join(join(run->random, run->memory), run->integer_initials);

    sum = join(join(sum, run->next_data), (uintptr_t)run->data.at);
    for (int i = 0; i < run->stack_depth; i++) {
        const frame *open = &run->stack[i];
        sum = join(join(sum, open->resume.token), open->variable);
        sum = join(join(sum, bits_of(open->limit)), bits_of(open->step));
    }
    return sum;
}

void vtgi_basic_check_hold(machine *m)
{
    run_state *run = &m->run;
    hold_finder *hold = &run->hold;

    if (hold->disturbed) {
        *hold = (hold_finder){.checksum = hold->checksum};
    } else if (hold->interval != 0 && hold->noted_token == run->at.token &&
               hold->noted_checksum == hold->checksum && hold->noted_rest == sum_of_the_rest(run)) {
        vtgi_basic_note(m, "this loop can change nothing more, so the program ends here");
        vtgi_basic_end(m);
    }
    if (++hold->statements < FIRST_INTERVAL || hold->statements < hold->interval)
        return;
    hold->interval = hold->statements < LONGEST_INTERVAL ? 2 * hold->statements : hold->statements;
    hold->statements = 0;
    hold->noted_token = run->at.token;
    hold->noted_checksum = hold->checksum;
    hold->noted_rest = sum_of_the_rest(run);
}
