/* Runs a .com on libz80ex, at 4 MHz. */
#include "cpm.h"

#include <stdlib.h>
#include <string.h>

enum {
    CYCLES_PER_MILLISECOND = 4000,
    ZERO_AND_PARITY_FLAGS = 0x44
};

enum {
    GRIP_STATUS = 0,
    GRIP_DATA = 1,
    GRIP_CAN_WRITE = 0x40,
    GRIP_CAN_READ = 0x80
};

static Z80EX_BYTE read_memory(Z80EX_CONTEXT *cpu, Z80EX_WORD address, int is_opcode, void *user)
{
    (void)cpu;
    (void)is_opcode;
    return ((const cpm *)user)->memory[address];
}

static void write_memory(Z80EX_CONTEXT *cpu, Z80EX_WORD address, Z80EX_BYTE value, void *user)
{
    cpm *machine = user;

    (void)cpu;
    if (address >= machine->bdos && address < machine->bios)
        give_up(machine->run, "the program overwrites the BDOS at %04Xh: %uK are too few for it",
                address, machine->run->kilobytes);
    machine->memory[address] = value;
}

void cpm_load(const cpm *machine, uint16_t address, uint8_t *bytes, size_t count)
{
    for (size_t index = 0; index < count; index++)
        bytes[index] = machine->memory[(uint16_t)(address + index)];
}

void cpm_store(cpm *machine, uint16_t address, const uint8_t *bytes, size_t count)
{
    for (size_t index = 0; index < count; index++)
        write_memory(machine->cpu, (uint16_t)(address + index), bytes[index], machine);
}

/* A program looks once before each byte that it sends. One that looks again wants a key. */
static bool grip_has_byte(cpm *machine)
{
    return cpm_reply_waits(machine) ||
           (machine->grip_looks++ > 0 && cpm_key_waits(machine, POLLING));
}

static uint8_t read_grip(cpm *machine, uint8_t port)
{
    job *run = machine->run;

    if (port == GRIP_STATUS)
        return GRIP_CAN_WRITE | (grip_has_byte(machine) ? GRIP_CAN_READ : 0);
    if (port != GRIP_DATA)
        return 0xFF;
    machine->grip_looks = 0;
    if (cpm_reply_waits(machine))
        return cpm_take_reply(machine);
    return run->keys.pressed ? key_take(&run->keys, milliseconds_run(run)) : 0;
}

static Z80EX_BYTE read_port(Z80EX_CONTEXT *cpu, Z80EX_WORD port, void *user)
{
    cpm *machine = user;

    (void)cpu;
    if (machine->has_grip_bus)
        return read_grip(machine, (uint8_t)(port - machine->run->grip_base));
    machine->quiet_looks = 0;
    return machine->run->console_is_device ? 0xFF : read_from_board(machine->run, port);
}

static void write_port(Z80EX_CONTEXT *cpu, Z80EX_WORD port, Z80EX_BYTE value, void *user)
{
    cpm *machine = user;
    job *run = machine->run;

    (void)cpu;
    machine->quiet_looks = machine->grip_looks = 0;
    if (machine->has_grip_bus && (uint8_t)(port - run->grip_base) == GRIP_DATA)
        send_to_terminal(run, value);
    else if (!machine->has_grip_bus && !run->console_is_device)
        write_to_board(run, port, value);
}

/* The result is in HL and in BA. A real BDOS leaves C and DE changed, and no program may mind. */
static void serve_bdos(cpm *machine)
{
    Z80EX_CONTEXT *cpu = machine->cpu;
    unsigned result =
        cpm_call_bdos(machine, (uint8_t)z80ex_get_reg(cpu, regBC), z80ex_get_reg(cpu, regDE));

    z80ex_set_reg(cpu, regHL, (Z80EX_WORD)result);
    z80ex_set_reg(cpu, regAF, (uint8_t)result ? (Z80EX_WORD)(result << 8) : ZERO_AND_PARITY_FLAGS);
    z80ex_set_reg(cpu, regBC, result & 0xFF00);
    z80ex_set_reg(cpu, regDE, 0);
}

static void serve_bios(cpm *machine, unsigned function)
{
    Z80EX_CONTEXT *cpu = machine->cpu;
    unsigned result = cpm_call_bios(machine, function, z80ex_get_reg(cpu, regBC));

    z80ex_set_reg(cpu, regHL, (Z80EX_WORD)result);
    z80ex_set_reg(cpu, regAF, (uint8_t)result ? (Z80EX_WORD)(result << 8) : ZERO_AND_PARITY_FLAGS);
}

static void run_a_millisecond(cpm *machine)
{
    job *run = machine->run;
    uint64_t end = run->cycles + CYCLES_PER_MILLISECOND;
    unsigned traps = machine->bios + BIOS_TRAPS;

    while (run->cycles < end && run->cycles < run->cycle_limit && !run->ending) {
        unsigned address = z80ex_get_reg(machine->cpu, regPC);

        if (address == machine->bdos)
            serve_bdos(machine);
        else if (address - traps < BIOS_CALLS)
            serve_bios(machine, address - traps);
        run->cycles += (unsigned)z80ex_step(machine->cpu);
    }
    if (z80ex_doing_halt(machine->cpu))
        give_up(run, "the program has halted at %04Xh", z80ex_get_reg(machine->cpu, regPC));
}

void run_on_cpm(job *run)
{
    static cpm machine;

    machine.run = run;
    machine.has_grip_bus = is_device(run, "grip");
    machine.reply = -1;
    machine.cpu = z80ex_create(read_memory, &machine, write_memory, &machine, read_port, &machine,
                               write_port, &machine, NULL, NULL);
    if (!machine.cpu) {
        give_up(run, "out of memory");
        return;
    }
    run->cycles_per_millisecond = CYCLES_PER_MILLISECOND;
    cpm_start(&machine);
    while (!run->ending) {
        run_a_millisecond(&machine);
        pass_time(run);
    }
    z80ex_destroy(machine.cpu);
    free(machine.disk.found.files);
}
