/* The recorder's hooks for a program's own link, which gives the answers. The model only watches.
 */
#include "host/open/recorder.h"

static vtgi_recorder *recorder_of(vtgx_link *link)
{
    return (vtgi_recorder *)link;
}

/* The program's link, once it has had all that was sent before. */
static vtgx_link *own_link_of(vtgx_link *link)
{
    vtgi_recorder_catch_up(recorder_of(link));
    return recorder_of(link)->own_link;
}

/* NULL for a device without a model. */
static vtgx_link *watcher_of(vtgx_link *link)
{
    vtgx_model *model = recorder_of(link)->model;
    return model ? vtgx_model_get_link(model) : NULL;
}

static void take_over_failure(vtgx_link *link)
{
    const vtgx_link *own = recorder_of(link)->own_link;
    if (link->status)
        return;
    link->status = own->status;
    link->cause = own->cause;
}

static void write_port(vtgx_link *link, unsigned address, uint8_t value)
{
    vtgx_link *own = own_link_of(link), *watcher = watcher_of(link);
    if (watcher)
        watcher->write(watcher, address, value);
    own->write(own, address, value);
    take_over_failure(link);
}

/* The model is read too, since a read can change a board, as by taking a byte from its FIFO. */
static uint8_t read_port(vtgx_link *link, unsigned address)
{
    vtgx_link *own = own_link_of(link), *watcher = watcher_of(link);
    if (watcher)
        watcher->read(watcher, address);
    uint8_t value = own->read(own, address);
    take_over_failure(link);
    return value;
}

static void poll_port(vtgx_link *link, unsigned address, uint8_t mask, uint8_t wanted)
{
    vtgx_link *own = own_link_of(link), *watcher = watcher_of(link);
    if (watcher)
        watcher->poll(watcher, address, mask, wanted);
    /* The real board may have had what the model waits for in vain, such as a light pen. */
    if (watcher && watcher->status == VTGX_ERROR_TIMEOUT)
        watcher->status = VTGX_OK;
    own->poll(own, address, mask, wanted);
    take_over_failure(link);
}

static void send_batch(vtgi_recorder *recorder)
{
    vtgx_link *own = recorder->own_link;
    if (recorder->model)
        vtgx_model_feed(recorder->model, recorder->batch, recorder->batched);
    for (size_t i = 0; i < recorder->batched; i++)
        own->send(own, recorder->batch[i]);
    take_over_failure(&recorder->link);
}

static int receive_byte(vtgx_link *link, unsigned milliseconds)
{
    vtgx_link *own = own_link_of(link);
    int byte = own->receive(own, milliseconds);
    take_over_failure(link);
    return byte;
}

static int wait_after_sending(vtgx_link *link, unsigned milliseconds)
{
    vtgx_link *own = own_link_of(link), *watcher = watcher_of(link);
    int waited = own->pause(own, milliseconds);
    if (waited && watcher)
        watcher->pause(watcher, milliseconds);
    take_over_failure(link);
    return waited;
}

static void flush(vtgx_link *link)
{
    vtgx_link *own = own_link_of(link);
    if (own->flush)
        own->flush(own);
    take_over_failure(link);
}

void vtgi_own_link_open(vtgi_recorder *recorder, vtgx_link *link, const vtgi_spec *spec)
{
    static const vtgi_sink sink = {.is_board = true, .send_batch = send_batch};
    recorder->sink = &sink;
    recorder->destination = VTGX_TO_STREAM;
    recorder->own_link = link;
    recorder->batch_limit = 1; /* the link knows best what to hold back */
    if (spec->device->output == VTGI_OUTPUT_PORTS) {
        recorder->link.write = write_port;
        recorder->link.read = read_port;
        recorder->link.poll = poll_port;
    }
    recorder->link.receive = link->receive ? receive_byte : NULL;
    recorder->link.pause = link->pause ? wait_after_sending : NULL;
    recorder->link.flush = flush;
    take_over_failure(&recorder->link);
}

void vtgi_check_own_link(vtgi_spec *spec, const vtgx_link *link)
{
    bool has_ports = spec->device->output == VTGI_OUTPUT_PORTS;
    if (!link)
        vtgi_spec_refuse(spec, "the link is NULL");
    else if (spec->device->output == VTGI_OUTPUT_PNG)
        vtgi_spec_refuse(spec, "a PNG cannot go to a link; use vtgx_open_writer()");
    else if (has_ports && !(link->write && link->read && link->poll))
        vtgi_spec_refuse(spec, "the link needs the hooks write, read and poll");
    else if (!has_ports && !link->send)
        vtgi_spec_refuse(spec, "the link needs the hook send");
}
