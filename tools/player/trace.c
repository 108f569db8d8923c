/* Plays the binary form of a port trace. */
#include "core/link/trace_format.h"
#include "player.h"

static uint8_t cut_short;
static unsigned base, poll_address;
static uint8_t poll_mask, poll_wanted;

static uint8_t take(void)
{
    int byte = next_byte();

    if (byte < 0)
        cut_short = 1;
    return (uint8_t)byte;
}

static const char *skip_header(void)
{
    static const uint8_t magic[] = {VTGI_TRACE_MAGIC};
    uint8_t index;

    for (index = 0; index < VTGI_TRACE_MAGIC_SIZE; index++)
        if (take() != magic[index])
            return "not a binary trace";
    if (take() != VTGI_TRACE_VERSION)
        return "the trace needs a newer player";
    while (take() && !cut_short)
        continue;
    return NULL;
}

static void poll(vtgx_link *link)
{
    if (!cut_short)
        link->poll(link, poll_address, poll_mask, poll_wanted);
}

static void access_port(vtgx_link *link, uint8_t record)
{
    unsigned address = base | (record & VTGI_TRACE_OFFSET_MASK);
    uint8_t kind = record & VTGI_TRACE_KIND_MASK;
    uint8_t value = take();

    if (cut_short)
        return;
    if (kind == VTGI_TRACE_POLL_WRITE)
        poll(link);
    if (kind == VTGI_TRACE_READ)
        link->read(link, address);
    else
        link->write(link, address, value);
}

/* Returns 0 for a record that does not exist. */
static uint8_t play_record(vtgx_link *link, uint8_t record)
{
    if (record < VTGI_TRACE_POLL) {
        access_port(link, record);
    } else if (record == VTGI_TRACE_POLL) {
        poll_address = base | take();
        poll_mask = take();
        poll_wanted = take();
        poll(link);
    } else if (record == VTGI_TRACE_POLL_AGAIN) {
        poll(link);
    } else if (record == VTGI_TRACE_BASE) {
        base = take();
        base |= (unsigned)take() << 8;
    } else {
        return 0;
    }
    return 1;
}

const char *play_trace(vtgx_link *link)
{
    const char *failure = skip_header();
    uint8_t record;

    if (failure)
        return failure;
    while ((record = take()) != VTGI_TRACE_END) {
        if (!play_record(link, record))
            return "the trace is damaged";
        if (link->status)
            return "the board does not answer";
    }
    if (cut_short)
        return "the trace is cut short";
    return NULL;
}
