/* The BDOS functions for the console, the punch, and reading one file at a time. */
#include "cpm.h"

#include <ctype.h>
#include <dirent.h>
#include <string.h>

enum {
    CONSOLE_INPUT = 1,
    CONSOLE_OUTPUT = 2,
    PUNCH_OUTPUT = 4,
    LIST_OUTPUT = 5,
    DIRECT_CONSOLE = 6,
    PRINT_STRING = 9,
    CONSOLE_STATUS = 11,
    VERSION = 12,
    OPEN_FILE = 15,
    CLOSE_FILE = 16,
    READ_RECORD = 20,
    SET_TRANSFER_ADDRESS = 26
};

enum {
    NAME_SIZE = 8,
    TYPE_SIZE = 3,
    RECORD_SIZE = 128,
    PADDING = 0x1A,
    FAILED = 0xFF
};

bool cpm_byte_waits(cpm *machine)
{
    vtgx_link *link = machine->run->link;

    if (machine->waiting_byte < 0 && link->receive)
        machine->waiting_byte = link->receive(link, 0);
    return machine->waiting_byte >= 0;
}

uint8_t cpm_take_byte(cpm *machine)
{
    uint8_t byte = cpm_byte_waits(machine) ? (uint8_t)machine->waiting_byte : 0;

    machine->waiting_byte = -1;
    return byte;
}

static void put_byte(cpm *machine, bool to_device, uint8_t byte)
{
    if (to_device)
        machine->run->link->send(machine->run->link, byte);
    else
        putchar(byte);
}

static void print_string(cpm *machine, uint16_t address)
{
    for (unsigned at = address; at < sizeof machine->memory && machine->memory[at] != '$'; at++)
        put_byte(machine, machine->console_is_device, machine->memory[at]);
}

void cpm_set_file_name(uint8_t *block, const char *word)
{
    size_t at = 1, end = 1 + NAME_SIZE;

    memset(block + 1, ' ', NAME_SIZE + TYPE_SIZE);
    for (; word && *word; word++) {
        if (*word == '.') {
            at = 1 + NAME_SIZE;
            end = at + TYPE_SIZE;
        } else if (at < end) {
            block[at++] = (uint8_t)toupper((unsigned char)*word);
        }
    }
}

static bool is_named(const cpm *machine, uint16_t address, const char *name)
{
    uint8_t block[1 + NAME_SIZE + TYPE_SIZE];

    cpm_set_file_name(block, name);
    for (size_t index = 1; index < sizeof block; index++)
        if (block[index] != (machine->memory[(uint16_t)(address + index)] & 0x7F))
            return false;
    return true;
}

static int close_file(cpm *machine)
{
    if (machine->file)
        fclose(machine->file);
    machine->file = NULL;
    return 0;
}

static int open_file(cpm *machine, uint16_t address)
{
    DIR *folder = opendir(".");

    close_file(machine);
    if (!folder)
        return FAILED;
    for (const struct dirent *entry; !machine->file && (entry = readdir(folder));)
        if (entry->d_name[0] != '.' && is_named(machine, address, entry->d_name))
            machine->file = fopen(entry->d_name, "rb");
    closedir(folder);
    return machine->file ? 0 : FAILED;
}

static int read_record(cpm *machine)
{
    uint8_t record[RECORD_SIZE];

    memset(record, PADDING, sizeof record);
    if (!machine->file || !fread(record, 1, sizeof record, machine->file))
        return 1;
    for (size_t index = 0; index < sizeof record; index++)
        machine->memory[(uint16_t)(machine->transfer_address + index)] = record[index];
    return 0;
}

int cpm_call_bdos(cpm *machine, uint8_t function, uint16_t argument)
{
    bool console = machine->console_is_device;

    if (function == DIRECT_CONSOLE)
        function = (uint8_t)argument == 0xFF ? CONSOLE_INPUT : CONSOLE_OUTPUT;
    switch (function) {
    case CONSOLE_INPUT:
        return console ? cpm_take_byte(machine) : 0;
    case CONSOLE_OUTPUT:
        put_byte(machine, console, (uint8_t)argument);
        return 0;
    case PUNCH_OUTPUT:
        put_byte(machine, console || machine->has_grip_bus, (uint8_t)argument);
        return 0;
    case LIST_OUTPUT:
        put_byte(machine, false, (uint8_t)argument);
        return 0;
    case PRINT_STRING:
        print_string(machine, argument);
        return 0;
    case CONSOLE_STATUS:
        return console && cpm_byte_waits(machine) ? 0xFF : 0;
    case VERSION:
        return 0x22;
    case OPEN_FILE:
        return open_file(machine, argument);
    case CLOSE_FILE:
        return close_file(machine);
    case READ_RECORD:
        return read_record(machine);
    case SET_TRANSFER_ADDRESS:
        machine->transfer_address = argument;
        return 0;
    default:
        complain("BDOS function %d is not emulated", function);
        return -1;
    }
}
