/*
 * OUT, INP, WAIT, POKE and PEEK.
 *
 * OUT and INP always reach the link. POKE, PEEK and WAIT do so at the board's addresses, and
 * elsewhere find plain memory, so that a program's POKE 59468,14 harms nothing.
 */
#include "machine.h"

#define CBM_FIRST_REGISTER 0xAF00
#define CBM_LAST_REGISTER 0xAFFF
#define CBM_COMMAND 0xAF70
#define EF9365_REGISTER_BITS 0x0F
#define EF9365_READY 0x04
#define PET_KEYS_WAITING 158
#define MAX_WAIT_READS 100000
#define ACCESS_STEPS 8

/* Microsoft's BASIC writes the upper half of memory as negative numbers. */
static unsigned to_address(machine *m, double number)
{
    return (uint16_t)vtgi_basic_whole(m, number, INT16_MIN, UINT16_MAX);
}

static uint8_t parse_byte(machine *m)
{
    expect(m, ',', "','");
    return (uint8_t)vtgi_basic_integer(m, 0, UINT8_MAX);
}

static bool has_ports(const machine *m)
{
    return m->g->link != NULL && m->g->link->write != NULL;
}

static bool is_on_board(machine *m, unsigned address)
{
    bool is_cbm_register = address >= CBM_FIRST_REGISTER && address <= CBM_LAST_REGISTER;

    if (is_cbm_register && !m->run.basic.on_cbm)
        vtgi_basic_fail(m, VTGX_ERROR_UNSUPPORTED,
                        "%s has no register at %u: that belongs to cbm-a and cbm-b",
                        m->g->info.name, address);
    return is_cbm_register || (!m->run.basic.on_cbm && has_ports(m) && address <= UINT8_MAX);
}

/* A flush leaves the board idle, and makes its driver forget what the registers held. */
static vtgx_link *take_board(machine *m)
{
    if (!has_ports(m))
        vtgi_basic_fail(m, VTGX_ERROR_UNSUPPORTED,
                        "%s has no ports: use the board that the program was written for",
                        m->g->info.name);
    vtgi_basic_charge(m, ACCESS_STEPS);
    vtgi_basic_touch_world(m);
    if (m->run.driver_has_board) {
        vtgx_flush(m->g);
        m->run.driver_has_board = m->run.command_pending = false;
    }
    return m->g->link;
}

static void check_link(machine *m, const vtgx_link *link)
{
    if (link->status != VTGX_OK)
        vtgx_fail(m->g, (vtgx_status)link->status, link->cause);
    vtgi_basic_check_device(m);
}

static bool is_ef9365_command(const machine *m, unsigned address)
{
    if (m->run.basic.on_cbm)
        return address == CBM_COMMAND;
    return (m->g->info.traits & VTGX_TRAIT_EF9365_PORTS) && (address & EF9365_REGISTER_BITS) == 0;
}

/*
 * Programs count on BASIC being slower than the EF9365: the CRT3 manual sends text with no WAIT.
 * This interpreter is not slower, so it waits in their place.
 */
static void await_command(machine *m, vtgx_link *link)
{
    if (m->run.command_pending)
        link->poll(link, m->run.command_port, EF9365_READY, EF9365_READY);
    m->run.command_pending = false;
}

static void write_port(machine *m, unsigned address, uint8_t byte)
{
    vtgx_link *link = take_board(m);

    await_command(m, link);
    link->write(link, address, byte);
    m->run.command_pending = is_ef9365_command(m, address);
    m->run.command_port = address;
    check_link(m, link);
}

static uint8_t read_port(machine *m, unsigned address)
{
    vtgx_link *link = take_board(m);

    await_command(m, link);
    uint8_t byte = link->read(link, address);
    check_link(m, link);
    return byte;
}

static uint8_t *memory_at(machine *m, unsigned address)
{
    if (m->run.ram == NULL)
        m->run.ram = vtgi_basic_allocate(m, ADDRESS_SPACE, 1);
    return &m->run.ram[address];
}

void vtgi_basic_out(machine *m)
{
    unsigned port = to_address(m, vtgi_basic_number(m));

    write_port(m, port, parse_byte(m));
}

uint8_t vtgi_basic_inp(machine *m, double port)
{
    return read_port(m, to_address(m, port));
}

/* The PET's count of keys is not a port, even on a board that has ports. */
void vtgi_basic_poke(machine *m)
{
    unsigned address = to_address(m, vtgi_basic_number(m));
    uint8_t byte = parse_byte(m);

    if (address != PET_KEYS_WAITING && is_on_board(m, address)) {
        write_port(m, address, byte);
        return;
    }
    uint8_t *place = memory_at(m, address);
    vtgi_basic_note_number(m, place, *place, byte);
    *place = byte;
}

uint8_t vtgi_basic_peek(machine *m, double address)
{
    unsigned at = to_address(m, address);

    if (at == PET_KEYS_WAITING) {
        vtgi_basic_await_key(m);
        return 1;
    }
    return is_on_board(m, at) ? read_port(m, at) : *memory_at(m, at);
}

static void wait_for_port(machine *m, unsigned address, uint8_t mask, uint8_t inverted)
{
    vtgx_link *link = take_board(m);

    if (mask != 0 && (mask & (mask - 1)) == 0) {
        if (address == m->run.command_port && mask == EF9365_READY && !(inverted & mask))
            m->run.command_pending = false;
        link->poll(link, address, mask, mask & ~inverted);
        check_link(m, link);
        return;
    }
    /* "Any of these bits" is not a condition that a link can poll for. */
    for (long reads = 0; ((read_port(m, address) ^ inverted) & mask) == 0; reads++) {
        if (reads == MAX_WAIT_READS || mask == 0)
            vtgi_basic_fail(m, VTGX_ERROR_TIMEOUT, "WAIT timed out on port %u", address);
    }
}

void vtgi_basic_wait(machine *m)
{
    unsigned address = to_address(m, vtgi_basic_number(m));
    uint8_t mask = parse_byte(m);
    uint8_t inverted = current(m)->kind == ',' ? parse_byte(m) : 0;

    if (address == PET_KEYS_WAITING)
        vtgi_basic_await_key(m);
    else if (is_on_board(m, address))
        wait_for_port(m, address, mask, inverted);
    else if (((*memory_at(m, address) ^ inverted) & mask) == 0)
        vtgi_basic_fail(m, VTGX_ERROR_TIMEOUT, "WAIT would never end: %s has no register at %u",
                        m->g->info.name, address);
}
