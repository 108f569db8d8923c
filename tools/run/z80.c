/* Runs a .com on libz80ex. */
#include "cpm.h"

#include <errno.h>
#include <inttypes.h>
#include <string.h>
#include <z80ex/z80ex.h>

enum {
    WARM_BOOT = 0,
    BDOS_VECTOR = 5,
    FIRST_FILE_NAME = 0x5C,
    SECOND_FILE_NAME = 0x6C,
    COMMAND_TAIL = 0x80,
    PROGRAM_START = 0x100,
    BDOS_ENTRY = 0xE406 /* as in a 64K system */
};

enum {
    JP = 0xC3,
    RET = 0xC9
};
enum {
    GRIP_STATUS = 0xC0,
    GRIP_DATA = 0xC1,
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
    (void)cpu;
    ((cpm *)user)->memory[address] = value;
}

static bool has_ports(const cpm *machine)
{
    return !machine->has_grip_bus && !machine->console_is_device;
}

static Z80EX_BYTE read_port(Z80EX_CONTEXT *cpu, Z80EX_WORD port, void *user)
{
    cpm *machine = user;

    (void)cpu;
    if (has_ports(machine))
        return machine->run->link->read(machine->run->link, port);
    if (machine->has_grip_bus && (uint8_t)port == GRIP_STATUS)
        return GRIP_CAN_WRITE | (cpm_byte_waits(machine) ? GRIP_CAN_READ : 0);
    return machine->has_grip_bus && (uint8_t)port == GRIP_DATA ? cpm_take_byte(machine) : 0xFF;
}

static void write_port(Z80EX_CONTEXT *cpu, Z80EX_WORD port, Z80EX_BYTE value, void *user)
{
    cpm *machine = user;
    vtgx_link *link = machine->run->link;

    (void)cpu;
    if (has_ports(machine))
        write_to_board(machine->run, port, value);
    else if (machine->has_grip_bus && (uint8_t)port == GRIP_DATA)
        link->send(link, value);
}

static bool load_program(cpm *machine)
{
    const char *path = machine->run->program;
    FILE *file = fopen(path, "rb");

    if (!file)
        return complain("%s: %s", path, strerror(errno));

    size_t size = fread(machine->memory + PROGRAM_START, 1, BDOS_ENTRY - PROGRAM_START, file);

    fclose(file);
    if (size == 0 || size == BDOS_ENTRY - PROGRAM_START)
        return complain("%s: empty, or too large for CP/M", path);
    return true;
}

static void prepare_memory(cpm *machine)
{
    static const uint8_t vector[] = {JP, BDOS_ENTRY & 0xFF, BDOS_ENTRY >> 8};

    /* Not zeros: a program must not depend on what it has not set. */
    memset(machine->memory + PROGRAM_START, 0xE5, BDOS_ENTRY - PROGRAM_START);
    memcpy(machine->memory + BDOS_VECTOR, vector, sizeof vector);
    machine->memory[BDOS_ENTRY] = RET;
    cpm_set_file_name(machine->memory + FIRST_FILE_NAME, machine->run->arguments[0]);
    cpm_set_file_name(machine->memory + SECOND_FILE_NAME, machine->run->arguments[1]);
}

static bool serve_bdos(cpm *machine, Z80EX_CONTEXT *cpu)
{
    int result =
        cpm_call_bdos(machine, (uint8_t)z80ex_get_reg(cpu, regBC), z80ex_get_reg(cpu, regDE));

    if (result < 0)
        return false;
    z80ex_set_reg(cpu, regHL, (Z80EX_WORD)result);
    z80ex_set_reg(cpu, regAF, (Z80EX_WORD)(result << 8));
    z80ex_set_reg(cpu, regBC, 0);
    z80ex_set_reg(cpu, regDE, 0);
    return true;
}

static bool run_to_end(cpm *machine, Z80EX_CONTEXT *cpu)
{
    job *run = machine->run;

    z80ex_set_reg(cpu, regPC, PROGRAM_START);
    /* The zeros at the top of memory are a return address, to the warm boot. */
    z80ex_set_reg(cpu, regSP, 0xFFFE);
    while (run->cycles < run->cycle_limit) {
        Z80EX_WORD address = z80ex_get_reg(cpu, regPC);

        if (address == WARM_BOOT || (address == BDOS_ENTRY && !(uint8_t)z80ex_get_reg(cpu, regBC)))
            return true;
        if (address == BDOS_ENTRY && !serve_bdos(machine, cpu))
            return false;
        run->cycles += (unsigned)z80ex_step(cpu);
    }
    return complain("still running after %" PRIu64 " cycles; see --limit", run->cycles);
}

bool run_on_cpm(job *run)
{
    static cpm machine;

    machine.run = run;
    machine.has_grip_bus = !strncmp(run->device, "grip", 4);
    machine.console_is_device = !strncmp(run->device, "tek", 3) || !strncmp(run->device, "mfa", 3);
    machine.waiting_byte = -1;
    machine.transfer_address = COMMAND_TAIL;
    prepare_memory(&machine);
    if (!load_program(&machine))
        return false;

    Z80EX_CONTEXT *cpu = z80ex_create(read_memory, &machine, write_memory, &machine, read_port,
                                      &machine, write_port, &machine, NULL, NULL);
    bool ended = cpu ? run_to_end(&machine, cpu) : complain("out of memory");

    if (cpu)
        z80ex_destroy(cpu);
    return ended;
}
