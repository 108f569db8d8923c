/* The link that is wired straight to a model, and the replies that come back through it. */
#include <stdlib.h>
#include <string.h>

#include "host/model/model.h"

enum {
    FLOATING_BUS = 0xFF
};

static vtgx_model *model_of(vtgx_link *link)
{
    return (vtgx_model *)link;
}

vtgx_link *vtgx_model_get_link(vtgx_model *model)
{
    return &model->link;
}

bool vtgi_model_run(vtgx_model *model, vtgi_access *access)
{
    bool done = true;
    model->access = access;
    model->access_listed = false;
    if (access->kind == VTGI_ACCESS_WRITE) {
        model->stats.writes++;
        model->watch.stirred = true;
        model->type->write(model->state, access->address, access->value);
    } else if (access->kind == VTGI_ACCESS_READ) {
        model->stats.reads++;
        access->value = model->type->read(model->state, access->address);
    } else {
        model->stats.polls++;
        done = model->type->poll(model->state, access->address, access->mask, access->value);
    }
    if (model->listing.handler && !model->access_listed)
        vtgi_model_list(model, "%s", "");
    model->access = NULL;
    if (vtgi_watch_is_live(&model->watch) && --model->watch.countdown <= 0)
        vtgi_watch_progress(&model->watch);
    return done;
}

static bool accepts(vtgx_link *link, vtgi_output_kind output)
{
    vtgx_model *model = model_of(link);
    if (!link->status && model->spec.device->output != output)
        vtgi_model_fail(model, VTGX_ERROR_ARGUMENT, "%s takes %s", model->spec.device->name,
                        output == VTGI_OUTPUT_PORTS ? "bytes, not port accesses"
                                                    : "port accesses, not bytes");
    return !link->status;
}

/* Positions count the lines that a text trace of the same accesses would have. */
static uint8_t run(vtgx_link *link, vtgi_access *access)
{
    if (!accepts(link, VTGI_OUTPUT_PORTS))
        return FLOATING_BUS;
    model_of(link)->position++;
    if (!vtgi_model_run(model_of(link), access) && !link->status) {
        link->status = VTGX_ERROR_TIMEOUT;
        link->cause = "the board does not become ready";
    }
    return access->value;
}

static void write_port(vtgx_link *link, unsigned address, uint8_t value)
{
    run(link, &(vtgi_access){VTGI_ACCESS_WRITE, (uint16_t)address, value, 0});
}

static uint8_t read_port(vtgx_link *link, unsigned address)
{
    return run(link, &(vtgi_access){VTGI_ACCESS_READ, (uint16_t)address, 0, 0});
}

static void poll_port(vtgx_link *link, unsigned address, uint8_t mask, uint8_t wanted)
{
    run(link, &(vtgi_access){VTGI_ACCESS_POLL, (uint16_t)address, wanted, mask});
}

static void send_byte(vtgx_link *link, uint8_t byte)
{
    if (accepts(link, VTGI_OUTPUT_BYTES))
        vtgx_model_feed(model_of(link), &byte, 1);
}

static int receive_byte(vtgx_link *link, unsigned milliseconds)
{
    vtgx_model *model = model_of(link);
    if (!link->status && model->watch.window && !model->watch.g && !model->replies.end)
        vtgi_watch_await_reply(&model->watch, milliseconds);
    if (link->status || model->replies.first == model->replies.end)
        return -1;
    int byte = model->replies.bytes[model->replies.first++];
    if (model->replies.first == model->replies.end)
        model->replies.first = model->replies.end = 0;
    return byte;
}

static int let_time_pass(vtgx_link *link, unsigned milliseconds)
{
    vtgx_model *model = model_of(link);
    if (link->status)
        return 1;
    model->paused += milliseconds / 1000.0;
    if (model->type->idle)
        model->type->idle(model->state, milliseconds);
    return 1;
}

/* Replies that nobody reads are lost once the queue is full, as on a real line. */
void vtgi_model_reply(vtgx_model *model, const uint8_t *bytes, size_t count)
{
    if (!count || count > VTGI_MAX_REPLY - model->replies.end)
        return;
    size_t end = model->replies.end + count;
    if (end > model->replies.capacity) {
        uint8_t *grown = realloc(model->replies.bytes, 2 * end);
        if (!grown) {
            vtgi_model_fail(model, VTGX_ERROR_MEMORY, "out of memory");
            return;
        }
        model->replies.bytes = grown;
        model->replies.capacity = 2 * end;
    }
    memcpy(model->replies.bytes + model->replies.end, bytes, count);
    model->replies.end = end;
}

void vtgi_set_model_hooks(vtgx_link *link)
{
    link->write = write_port;
    link->read = read_port;
    link->poll = poll_port;
    link->send = send_byte;
    link->receive = receive_byte;
    link->pause = let_time_pass;
}
