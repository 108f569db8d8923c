/* What the boot loader and the CCP do before a program starts. */
#include "cpm.h"

#include <ctype.h>
#include <errno.h>
#include <stdio.h>
#include <string.h>

enum {
    WARM_BOOT_VECTOR = 0,
    BDOS_VECTOR = 5,
    FIRST_FCB = 0x5C,
    SECOND_FCB = 0x6C,
    LONGEST_TAIL = 126
};

/* The sizes that Digital Research's MOVCPM assumes. The BDOS's entry follows a serial number. */
enum {
    CCP_SIZE = 0x800,
    BDOS_SIZE = 0xE00,
    BIOS_SIZE = 0x600,
    SERIAL_NUMBER_SIZE = 6
};

enum {
    JP = 0xC3,
    RET = 0xC9,
    UNSET = 0xE5
};

static void put_jump(cpm *machine, unsigned at, unsigned to)
{
    memcpy(machine->memory + at, (uint8_t[]){JP, (uint8_t)to, (uint8_t)(to >> 8)}, 3);
}

/* The host acts when the CPU reaches one of these RETs, so a program may patch the jumps. */
static void lay_out_system(cpm *machine)
{
    unsigned top = machine->run->kilobytes * 1024;

    machine->bios = (uint16_t)(top - BIOS_SIZE);
    machine->bdos = machine->bios - BDOS_SIZE + SERIAL_NUMBER_SIZE;
    /* Not zeros: a program must not depend on what it has not set. */
    memset(machine->memory + PROGRAM_START, UNSET, machine->bdos - PROGRAM_START);
    put_jump(machine, WARM_BOOT_VECTOR, machine->bios + 3U);
    put_jump(machine, BDOS_VECTOR, machine->bdos);
    machine->memory[machine->bdos] = RET;
    for (unsigned call = 0; call < BIOS_CALLS; call++) {
        put_jump(machine, machine->bios + 3 * call, machine->bios + BIOS_TRAPS + call);
        machine->memory[machine->bios + BIOS_TRAPS + call] = RET;
    }
    /* The zeros at the top of memory are a return address, to the warm boot. */
    z80ex_set_reg(machine->cpu, regSP, (Z80EX_WORD)(top - 2));
    z80ex_set_reg(machine->cpu, regPC, PROGRAM_START);
    machine->disk.transfer_address = DEFAULT_BUFFER;
    machine->disk.logged_in = machine->disk.burst = 1;
}

static void load_program(cpm *machine)
{
    job *run = machine->run;
    size_t room = machine->bdos - CCP_SIZE - PROGRAM_START;
    FILE *file = fopen(run->program, "rb");

    if (!file) {
        give_up(run, "%s: %s", run->program, strerror(errno));
        return;
    }

    size_t size = fread(machine->memory + PROGRAM_START, 1, room + 1, file);

    if (ferror(file))
        give_up(run, "%s: %s", run->program, strerror(errno));
    else if (size == 0)
        give_up(run, "%s is empty", run->program);
    else if (size > room)
        give_up(run, "%s is too large: a %uK CP/M loads up to %zu bytes", run->program,
                run->kilobytes, room);
    fclose(file);
}

/* Returns the rest of the text. */
static const char *parse_file_name(uint8_t *fcb, const char *text)
{
    text += strspn(text, " ");
    if (text[0] >= 'A' && text[0] <= 'P' && text[1] == ':') {
        fcb[0] = (uint8_t)(text[0] - 'A' + 1);
        text += 2;
    }
    folder_parse_name(fcb + FCB_NAME, text, strcspn(text, " =:;<>"));
    return text + strcspn(text, " ");
}

static void pass_arguments(cpm *machine)
{
    char *tail = (char *)machine->memory + DEFAULT_BUFFER + 1;
    size_t length = 0;

    for (char *const *word = machine->run->arguments; *word; word++) {
        if (length + 1 + strlen(*word) > LONGEST_TAIL) {
            give_up(machine->run, "CP/M has room for %d characters of arguments", LONGEST_TAIL);
            return;
        }
        tail[length++] = ' ';
        for (const char *letter = *word; *letter; letter++)
            tail[length++] = (char)toupper((uint8_t)*letter);
    }
    machine->memory[DEFAULT_BUFFER] = (uint8_t)length;
    parse_file_name(machine->memory + SECOND_FCB,
                    parse_file_name(machine->memory + FIRST_FCB, tail));
}

void cpm_start(cpm *machine)
{
    lay_out_system(machine);
    load_program(machine);
    pass_arguments(machine);
}
