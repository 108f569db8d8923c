/* The entries of the BDOS and the BIOS. */
#include "cpm.h"

enum {
    SYSTEM_RESET,
    CONSOLE_INPUT,
    CONSOLE_OUTPUT,
    READER_INPUT,
    PUNCH_OUTPUT,
    LIST_OUTPUT,
    DIRECT_CONSOLE,
    GET_IO_BYTE,
    SET_IO_BYTE,
    PRINT_STRING,
    READ_LINE,
    CONSOLE_STATUS,
    VERSION
};

enum {
    BIOS_COLD_BOOT,
    BIOS_WARM_BOOT,
    BIOS_CONSOLE_STATUS,
    BIOS_CONSOLE_INPUT,
    BIOS_CONSOLE_OUTPUT,
    BIOS_LIST,
    BIOS_PUNCH,
    BIOS_READER,
    BIOS_READ_SECTOR = 13,
    BIOS_WRITE_SECTOR,
    BIOS_LIST_STATUS,
    BIOS_TRANSLATE_SECTOR
};

enum {
    DIRECT_WAIT = 0xFD, /* CP/M 3 */
    DIRECT_STATUS = 0xFE,
    DIRECT_INPUT = 0xFF,
    READY = 0xFF,
    END_OF_TEXT = 0x1A
};

static uint8_t input_with_echo(cpm *machine)
{
    uint8_t key = cpm_console_input(machine);

    if (key >= ' ' || key == '\r' || key == '\n' || key == '\t' || key == '\b')
        cpm_console_output(machine, key);
    return key;
}

static uint8_t direct_console(cpm *machine, uint8_t argument)
{
    if (argument == DIRECT_INPUT)
        return cpm_console_status(machine, POLLING) ? cpm_console_input(machine) : 0;
    if (argument == DIRECT_WAIT && machine->run->claims_cpm3)
        return cpm_console_input(machine);
    if (argument == DIRECT_STATUS)
        return cpm_console_status(machine, POLLING) ? READY : 0;
    cpm_console_output(machine, argument);
    return 0;
}

static void print_string(cpm *machine, uint16_t address)
{
    for (unsigned at = address; at < MEMORY_SIZE && machine->memory[at] != '$'; at++)
        cpm_console_output(machine, machine->memory[at]);
}

static uint8_t read_reader(cpm *machine)
{
    return cpm_reply_waits(machine) ? cpm_take_reply(machine) : END_OF_TEXT;
}

unsigned cpm_call_bdos(cpm *machine, uint8_t function, uint16_t argument)
{
    switch (function) {
    case SYSTEM_RESET:
        machine->run->ending = ENDED;
        return 0;
    case CONSOLE_INPUT:
        return input_with_echo(machine);
    case CONSOLE_OUTPUT:
        cpm_console_output(machine, (uint8_t)argument);
        return 0;
    case READER_INPUT:
        return read_reader(machine);
    case PUNCH_OUTPUT:
        cpm_punch(machine, (uint8_t)argument);
        return 0;
    case LIST_OUTPUT:
        print_byte(machine->run, (uint8_t)argument);
        return 0;
    case DIRECT_CONSOLE:
        return direct_console(machine, (uint8_t)argument);
    case GET_IO_BYTE:
        return machine->memory[IO_BYTE];
    case SET_IO_BYTE:
        machine->memory[IO_BYTE] = (uint8_t)argument;
        return 0;
    case PRINT_STRING:
        print_string(machine, argument);
        return 0;
    case READ_LINE:
        cpm_read_line(machine, argument);
        return 0;
    case CONSOLE_STATUS:
        return cpm_console_status(machine, POLLING) ? READY : 0;
    case VERSION:
        return machine->run->claims_cpm3 ? 0x31 : 0x22;
    default:
        machine->quiet_looks = 0;
        return cpm_call_disk(machine, function, argument);
    }
}

unsigned cpm_call_bios(cpm *machine, unsigned function, uint16_t argument)
{
    switch (function) {
    case BIOS_COLD_BOOT:
    case BIOS_WARM_BOOT:
        return cpm_call_bdos(machine, SYSTEM_RESET, 0);
    case BIOS_CONSOLE_STATUS:
        return cpm_console_status(machine, GLANCING) ? READY : 0;
    case BIOS_CONSOLE_INPUT:
        return cpm_console_input(machine);
    case BIOS_CONSOLE_OUTPUT:
        return cpm_call_bdos(machine, CONSOLE_OUTPUT, argument);
    case BIOS_LIST:
        return cpm_call_bdos(machine, LIST_OUTPUT, argument);
    case BIOS_PUNCH:
        return cpm_call_bdos(machine, PUNCH_OUTPUT, argument);
    case BIOS_READER:
        return read_reader(machine);
    case BIOS_READ_SECTOR:
    case BIOS_WRITE_SECTOR:
        give_up(machine->run, "the program uses the disk's sectors, and a folder has none");
        return 1;
    case BIOS_LIST_STATUS:
        return READY;
    case BIOS_TRANSLATE_SECTOR:
        return argument;
    default:
        return 0;
    }
}
