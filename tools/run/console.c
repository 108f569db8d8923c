/* CP/M's character devices. The console is the host's, or the terminal that is being modelled. */
#include "cpm.h"

#include <string.h>

enum {
    /* A loop that waits for a key is recognised if it looks no more often in one round. */
    LONGEST_ROUND = 64,
    /* What a real BDOS and BIOS take to find no key. Programs tell the time by counting looks. */
    LOOK_CYCLES = 300
};

enum {
    CONTROL_C = 0x03,
    CONTROL_U = 0x15,
    CONTROL_X = 0x18,
    DELETE = 0x7F
};

bool cpm_reply_waits(cpm *machine)
{
    vtgx_link *link = machine->run->link;

    if (machine->reply < 0 && machine->run->is_terminal)
        machine->reply = link->receive(link, 0);
    return machine->reply >= 0;
}

uint8_t cpm_take_reply(cpm *machine)
{
    uint8_t byte = (uint8_t)machine->reply;

    machine->reply = -1;
    return byte;
}

/* A program that is back in an earlier state, and has not reached the outside since, is waiting. */
static bool is_spinning(cpm *machine)
{
    cpm_state *earlier = &machine->earlier;
    uint16_t registers[regIY + 1];

    if (machine->quiet_looks < LONGEST_ROUND) {
        machine->quiet_looks++;
        return false;
    }
    for (int index = 0; index <= regIY; index++)
        registers[index] = z80ex_get_reg(machine->cpu, (Z80_REG_T)index);
    if (machine->quiet_looks++ % LONGEST_ROUND == 0) {
        memcpy(earlier->registers, registers, sizeof registers);
        memcpy(earlier->memory, machine->memory, MEMORY_SIZE);
        return false;
    }
    return !memcmp(earlier->registers, registers, sizeof registers) &&
           !memcmp(earlier->memory, machine->memory, MEMORY_SIZE);
}

bool cpm_key_waits(cpm *machine, asking how)
{
    if (how != BLOCKING && is_spinning(machine))
        how = SPINNING;
    if (!key_waits(machine->run, how))
        return false;
    machine->quiet_looks = 0;
    return true;
}

static bool console_has_reply(cpm *machine)
{
    return machine->run->console_is_device && cpm_reply_waits(machine);
}

bool cpm_console_status(cpm *machine, asking how)
{
    if (console_has_reply(machine) || cpm_key_waits(machine, how))
        return true;
    if (!machine->run->instant)
        machine->run->cycles += LOOK_CYCLES;
    return false;
}

uint8_t cpm_console_input(cpm *machine)
{
    job *run = machine->run;

    while (!run->ending) {
        if (console_has_reply(machine))
            return cpm_take_reply(machine);
        if (cpm_key_waits(machine, BLOCKING))
            return key_take(&run->keys, milliseconds_run(run));
    }
    return 0;
}

static void put_byte(cpm *machine, bool to_device, uint8_t byte)
{
    machine->quiet_looks = 0;
    if (to_device)
        send_to_terminal(machine->run, byte);
    else
        print_byte(machine->run, byte);
}

void cpm_console_output(cpm *machine, uint8_t byte)
{
    put_byte(machine, machine->run->console_is_device, byte);
}

void cpm_punch(cpm *machine, uint8_t byte)
{
    put_byte(machine, machine->run->console_is_device || machine->has_grip_bus, byte);
}

static void rub_out(cpm *machine, uint8_t *length, uint8_t count)
{
    for (; count && *length; count--, --*length)
        for (const char *byte = "\b \b"; *byte; byte++)
            cpm_console_output(machine, (uint8_t)*byte);
}

/* The buffer holds its size, the length of the line, and the line. */
void cpm_read_line(cpm *machine, uint16_t buffer)
{
    uint8_t length = 0;

    while (length < machine->memory[buffer]) {
        uint8_t key = cpm_console_input(machine);

        if (key == CONTROL_C && !length)
            machine->run->ending = ENDED;
        if (machine->run->ending)
            return;
        if (key == '\r' || key == '\n')
            break;
        if (key == '\b' || key == DELETE) {
            rub_out(machine, &length, 1);
        } else if (key == CONTROL_U || key == CONTROL_X) {
            rub_out(machine, &length, length);
        } else {
            cpm_store(machine, (uint16_t)(buffer + 2 + length++), &key, 1);
            cpm_console_output(machine, key);
        }
    }
    cpm_store(machine, (uint16_t)(buffer + 1), &length, 1);
    cpm_console_output(machine, '\r');
}
