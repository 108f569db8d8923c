/* The chip's registers, commands and clock. A command acts at once and then stays busy. */
#include "ef9365/host/gdp.h"

#include <string.h>

/* A frame begins when vertical blanking ends. */
enum {
    LINE_CYCLES = 112,
    SHOWN_CYCLES = 256 * LINE_CYCLES,
    FRAME_CYCLES = 312 * LINE_CYCLES,
    /* Two to synchronise, one to start. */
    COMMAND_CYCLES = 3,
    /* The longest wait for a free memory cycle. */
    FETCH_CYCLES = 64,
    /* A dot takes one cycle, but display and refresh come first: the data sheet's rates. */
    DOTS_PER_SECOND = 900000,
    HIGH_SPEED_DOTS_PER_SECOND = 1500000,
    INTERRUPT_SHIFT = 4
};

void vtgi_gdp_init(vtgi_gdp *gdp, vtgx_model *model, unsigned height, uint8_t *memory)
{
    *gdp = (vtgi_gdp){.model = model, .height = height, .memory = memory};
    gdp->registers[EF_CSIZE] = EF_SMALLEST_SIZE;
}

/* The first time after now that lies `cycle` into a frame. */
static uint64_t next_in_frame(const vtgi_gdp *gdp, unsigned cycle)
{
    const uint64_t time = gdp->now - gdp->now % FRAME_CYCLES + cycle;

    return time > gdp->now ? time : time + FRAME_CYCLES;
}

uint64_t vtgi_gdp_next_event(const vtgi_gdp *gdp)
{
    uint64_t time = next_in_frame(gdp, gdp->now % FRAME_CYCLES < SHOWN_CYCLES ? SHOWN_CYCLES : 0);

    if (gdp->ready_at > gdp->now && gdp->ready_at < time)
        time = gdp->ready_at;
    if (gdp->pen.searching && gdp->pen.done_at < time)
        time = gdp->pen.done_at;
    return time;
}

static unsigned pen_line(const vtgi_gdp *gdp)
{
    return gdp->pen.y * EF9366_HEIGHT / gdp->height;
}

static void start_pen_search(vtgi_gdp *gdp)
{
    const unsigned unseen = gdp->pen.held ? pen_line(gdp) * LINE_CYCLES : 0;

    gdp->pen.searching = true;
    gdp->pen.done_at = next_in_frame(gdp, 0) + SHOWN_CYCLES - unseen;
}

static void end_pen_search(vtgi_gdp *gdp)
{
    const unsigned row = gdp->height - 1 - gdp->pen.y;

    gdp->pen.searching = false;
    if (!gdp->pen.held || !(gdp->pen.white || gdp->memory[row * EF_WIDTH + gdp->pen.x]))
        return;
    gdp->pen.held = false;
    gdp->registers[EF_PEN_X] = (uint8_t)((gdp->pen.x / 8 + 1) << 2 | EF_PEN_SEEN);
    gdp->registers[EF_PEN_Y] = (uint8_t)pen_line(gdp);
}

void vtgi_gdp_run_until(vtgi_gdp *gdp, uint64_t time)
{
    const uint8_t control = gdp->registers[EF_CTRL1];
    unsigned risen = 0;

    if (gdp->pen.searching && gdp->pen.done_at <= time) {
        end_pen_search(gdp);
        risen |= EF_PEN_DONE;
    }
    if (next_in_frame(gdp, SHOWN_CYCLES) <= time)
        risen |= EF_BLANKING;
    if (gdp->now < gdp->ready_at && gdp->ready_at <= time)
        risen |= EF_READY;
    gdp->interrupts |= risen << INTERRUPT_SHIFT & control;
    gdp->now = time;
}

void vtgi_gdp_require_ready(vtgi_gdp *gdp, const char *what)
{
    if (gdp->now < gdp->ready_at)
        vtgi_model_warn(gdp->model, "%s written while the chip is busy with command %02Xh", what,
                        gdp->running);
}

bool vtgi_gdp_wipes(uint8_t command)
{
    return command == EF_CLEAR || command == EF_CLEAR_HOME || command == EF_RESET;
}

bool vtgi_gdp_draws(uint8_t command)
{
    return command >= EF_VECTOR || command == EF_BLOCK_5X8 || command == EF_BLOCK_4X4 ||
           command == EF_SCAN;
}

/* Takes the rest of this frame, and then one frame for every 256 lines. */
static uint64_t scan(vtgi_gdp *gdp, bool lit)
{
    memset(gdp->memory, lit, (size_t)EF_WIDTH * gdp->height);
    gdp->drawn |= lit;
    return next_in_frame(gdp, 0) - gdp->now + gdp->height / EF9366_HEIGHT * FRAME_CYCLES;
}

static uint64_t cycles_for(const vtgi_gdp *gdp, uint64_t dots)
{
    const bool fast = gdp->registers[EF_CTRL1] & EF_HIGH_SPEED;

    return dots * GDP_CLOCK_HZ / (fast ? HIGH_SPEED_DOTS_PER_SECOND : DOTS_PER_SECOND);
}

static void change_registers(vtgi_gdp *gdp, uint8_t command)
{
    uint8_t *control = &gdp->registers[EF_CTRL1];

    switch (command) {
    case EF_SELECT_PEN:
        *control |= EF_PEN;
        break;
    case EF_SELECT_ERASER:
        *control &= ~EF_PEN;
        break;
    case EF_LOWER:
        *control |= EF_DOWN;
        break;
    case EF_LIFT:
        *control &= ~EF_DOWN;
        break;
    case EF_RESET:
        memset(gdp->registers, 0, EF_PEN_X);
        gdp->registers[EF_CSIZE] = EF_SMALLEST_SIZE;
        gdp->x = gdp->y = 0;
        break;
    case EF_HOME:
    case EF_CLEAR_HOME:
        gdp->x = gdp->y = 0;
        break;
    case EF_ZERO_X:
        gdp->x = 0;
        break;
    case EF_ZERO_Y:
        gdp->y = 0;
        break;
    case EF_SEEK_PEN_WHITE:
    case EF_SEEK_PEN:
        gdp->pen.white = command == EF_SEEK_PEN_WHITE;
        start_pen_search(gdp);
        break;
    default:
        break;
    }
}

/* Returns the cycles that the command takes once it has started. */
static uint64_t execute(vtgi_gdp *gdp, uint8_t command)
{
    if (command == EF_SCAN)
        return scan(gdp, gdp->registers[EF_CTRL1] & EF_PEN);
    if (vtgi_gdp_is_vector(command))
        return cycles_for(gdp, vtgi_gdp_vector(gdp, command));
    if (vtgi_gdp_draws(command))
        return cycles_for(gdp, vtgi_gdp_character(gdp, command));
    change_registers(gdp, command);
    if (vtgi_gdp_wipes(command))
        return scan(gdp, false);
    return command == EF_FETCH ? FETCH_CYCLES : 0;
}

static void set_byte(unsigned *coordinate, bool high, unsigned value)
{
    *coordinate = high ? (value << 8 | (*coordinate & 0xFF)) : (*coordinate & ~0xFFU) | value;
    *coordinate &= GDP_COORDINATE_MASK;
}

void vtgi_gdp_write(vtgi_gdp *gdp, unsigned offset, uint8_t value)
{
    static const uint8_t bits[EF_REGISTERS] = {
        [EF_CTRL1] = 0x7F,   [EF_CTRL2] = 0x0F,   [EF_CSIZE] = 0xFF,
        [EF_DELTA_X] = 0xFF, [EF_DELTA_Y] = 0xFF,
    };
    const bool coordinate = offset >= EF_X_HIGH && offset <= EF_Y_LOW;

    if (vtgi_model_is_listing(gdp->model))
        vtgi_gdp_list_write(gdp, offset, value);
    if (offset != EF_COMMAND && !coordinate && !bits[offset]) {
        vtgi_model_warn(gdp->model, "register %Xh of the chip cannot be written", offset);
        return;
    }
    vtgi_gdp_require_ready(gdp, vtgi_gdp_register_name(offset, true));
    if (offset == EF_COMMAND) {
        /* A command that came too early still runs, so that the picture shows what was meant. */
        if (gdp->now < gdp->ready_at)
            vtgi_gdp_run_until(gdp, gdp->ready_at);
        gdp->running = value;
        gdp->ready_at = gdp->now + COMMAND_CYCLES + execute(gdp, value);
    } else if (coordinate) {
        set_byte(offset < EF_Y_HIGH ? &gdp->x : &gdp->y, offset % 2 == 0, value);
    } else {
        gdp->registers[offset] = value & bits[offset];
    }
}

static uint8_t read_status(vtgi_gdp *gdp)
{
    uint8_t status = gdp->interrupts ? gdp->interrupts | EF_INTERRUPT : 0;

    gdp->interrupts = 0;
    if (!gdp->pen.searching)
        status |= EF_PEN_DONE;
    if (gdp->now % FRAME_CYCLES >= SHOWN_CYCLES)
        status |= EF_BLANKING;
    if (gdp->now >= gdp->ready_at)
        status |= EF_READY;
    if (gdp->x >= EF_WIDTH || gdp->y >= gdp->height)
        status |= EF_OFF_SCREEN;
    return status;
}

uint8_t vtgi_gdp_read(vtgi_gdp *gdp, unsigned offset)
{
    const uint8_t value = gdp->registers[offset];

    switch (offset) {
    case EF_STATUS:
        return read_status(gdp);
    case EF_X_HIGH:
    case EF_Y_HIGH:
        return (uint8_t)((offset == EF_X_HIGH ? gdp->x : gdp->y) >> 8);
    case EF_X_LOW:
    case EF_Y_LOW:
        return (uint8_t)(offset == EF_X_LOW ? gdp->x : gdp->y);
    case EF_PEN_X:
    case EF_PEN_Y:
        gdp->registers[EF_PEN_X] &= ~EF_PEN_SEEN;
        return value;
    case EF_CTRL1:
    case EF_CTRL2:
    case EF_CSIZE:
    case EF_DELTA_X:
    case EF_DELTA_Y:
        return value;
    default:
        return 0xFF;
    }
}
