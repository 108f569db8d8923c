/* Reads the records that trace_format.h defines. */
#include "host/trace/trace.h"

enum {
    VERSION_AT = VTGI_TRACE_MAGIC_SIZE,
    DEVICE_AT = VERSION_AT + 1
};

/* Returns whether the header is complete. */
static bool read_header(vtgi_trace_reader *reader, uint8_t byte)
{
    if (reader->length <= VERSION_AT)
        return false;
    uint8_t version = (uint8_t)reader->pending[VERSION_AT];
    if (version != VTGI_TRACE_VERSION || (reader->length > DEVICE_AT && !byte)) {
        vtgi_trace_take_header(reader, version, reader->pending + DEVICE_AT);
        return true;
    }
    if (reader->length == DEVICE_AT + VTGI_TRACE_DEVICE_SIZE)
        vtgi_trace_refuse(reader, "the device name in the header has no end");
    return false;
}

static size_t record_size(uint8_t code)
{
    if (code < VTGI_TRACE_POLL)
        return 2;
    if (code == VTGI_TRACE_POLL)
        return 4;
    return code == VTGI_TRACE_BASE ? 3 : 1;
}

static void repeat_poll(vtgi_trace_reader *reader)
{
    if (reader->binary.last_poll.kind == VTGI_ACCESS_POLL)
        reader->on_access(reader, &reader->binary.last_poll);
    else
        vtgi_trace_refuse(reader, "a poll is repeated before there was one");
}

static void run_transfer(vtgi_trace_reader *reader, const uint8_t *record)
{
    uint8_t kind = record[0] & VTGI_TRACE_KIND_MASK;
    vtgi_access access = {
        .kind = kind == VTGI_TRACE_READ ? VTGI_ACCESS_READ : VTGI_ACCESS_WRITE,
        .address = (uint16_t)(reader->binary.base | (record[0] & VTGI_TRACE_OFFSET_MASK)),
        .value = record[1],
    };
    if (kind == VTGI_TRACE_POLL_WRITE)
        repeat_poll(reader);
    if (!reader->refusal[0])
        reader->on_access(reader, &access);
}

static void run_poll(vtgi_trace_reader *reader, const uint8_t *record)
{
    if (record[1] > VTGI_TRACE_OFFSET_MASK) {
        vtgi_trace_refuse(reader, "the poll lies %02Xh from the base, beyond 3Fh", record[1]);
        return;
    }
    reader->binary.last_poll = (vtgi_access){
        .kind = VTGI_ACCESS_POLL,
        .address = (uint16_t)(reader->binary.base | record[1]),
        .mask = record[2],
        .value = record[3],
    };
    repeat_poll(reader);
}

static void set_base(vtgi_trace_reader *reader, const uint8_t *record)
{
    reader->binary.base = record[1] | (unsigned)record[2] << 8;
    if (reader->binary.base & VTGI_TRACE_OFFSET_MASK)
        vtgi_trace_refuse(reader, "the base %04Xh is not a multiple of 40h", reader->binary.base);
}

/* Returns whether the record is complete. */
static bool read_record(vtgi_trace_reader *reader)
{
    const uint8_t *record = (const uint8_t *)reader->pending;
    if (reader->length < record_size(record[0]))
        return false;
    if (record[0] < VTGI_TRACE_POLL)
        run_transfer(reader, record);
    else if (record[0] == VTGI_TRACE_POLL)
        run_poll(reader, record);
    else if (record[0] == VTGI_TRACE_POLL_AGAIN)
        repeat_poll(reader);
    else if (record[0] == VTGI_TRACE_BASE)
        set_base(reader, record);
    else if (record[0] == VTGI_TRACE_END)
        reader->ended = true;
    else
        vtgi_trace_refuse(reader, "no record begins with %02Xh", record[0]);
    return true;
}

void vtgi_trace_feed_binary(vtgi_trace_reader *reader, const uint8_t *bytes, size_t count)
{
    for (size_t i = 0; i < count && !reader->ended && !reader->refusal[0]; i++) {
        reader->pending[reader->length++] = (char)bytes[i];
        if (reader->begun ? read_record(reader) : read_header(reader, bytes[i])) {
            reader->position += reader->length;
            reader->length = 0;
        }
    }
}

void vtgi_trace_finish_binary(vtgi_trace_reader *reader)
{
    if (!reader->ended)
        vtgi_trace_refuse(reader, "the trace is cut short: its end mark is missing");
}
