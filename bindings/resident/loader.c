/*
 * VGVIS3 [/P:port] [/F:flags] PROGRAM [ARGUMENT...]
 *
 * Moves the package below the BDOS, lowers the address at 6 to it, and runs the program as the CCP
 * would. The warm boot that ends the program puts the address back and reloads the CCP.
 */
#include "resident.h"

#include <string.h>

#define PAGE 0x100U
#define RECORD_SHIFT 7
#define NOT_FOUND 0xFF
#define READER_SIZE 48

#define BDOS_ENTRY (*(uint8_t **)6)
#define FIRST_FILE ((file_name *)0x5C)
#define SECOND_FILE ((file_name *)0x6C)
#define FIRST_FILE_RECORD (*(uint8_t *)0x7C)
#define TAIL_LENGTH (*(uint8_t *)0x80)
#define TAIL ((char *)0x81)

typedef struct file_name {
    uint8_t drive;
    char name[8], type[3];
    uint8_t extent[4];
} file_name;

typedef struct file_block {
    file_name file;
    uint8_t allocation[16], record;
    unsigned size;
    uint8_t size_overflow;
} file_block;

/* What launch.s needs out of the program's way, with its stack below. */
typedef struct launch_pad {
    uint8_t code[READER_SIZE];
    file_block file;
} launch_pad;
#define LAUNCH_STACK 32

/* Digital Research's page-relocatable format. A bit for each byte of the image follows it. */
typedef struct relocatable {
    uint8_t zero;
    unsigned image_size;
    uint8_t unused;
    unsigned variables_size;
    uint8_t padding[PAGE - 6];
    resident_head image;
} relocatable;

extern relocatable package_file;
void launch(launch_pad *pad, unsigned records);

static char line[128];
static const char *next;
static file_block program;

static void print(const char *text)
{
    while (*text)
        vtgx_cpm_bdos(BDOS_WRITE_CHARACTER, *text++);
}

static void skip_spaces(void)
{
    while (*next == ' ')
        next++;
}

static uint8_t is_delimiter(char character)
{
    return character <= ' ' || strchr("=_.:;<>", character) != NULL;
}

static void read_field(char *field, uint8_t size)
{
    memset(field, ' ', size);
    for (; !is_delimiter(*next); next++) {
        if (*next == '*') {
            memset(field, '?', size);
            size = 0;
        } else if (size) {
            *field++ = *next;
            size--;
        }
    }
}

static void read_file_name(file_name *file)
{
    memset(file, 0, sizeof *file);
    skip_spaces();
    if (*next && next[1] == ':') {
        file->drive = *next - 'A' + 1;
        next += 2;
    }
    read_field(file->name, sizeof file->name);
    if (*next == '.')
        next++;
    read_field(file->type, sizeof file->type);
}

/* Returns 0 unless one or two hexadecimal digits end the word. */
static uint8_t read_byte(uint8_t *byte)
{
    static const char digits[] = "0123456789ABCDEF";
    const char *digit;
    uint8_t count = 0;

    for (*byte = 0; *next && (digit = strchr(digits, *next)) != NULL; next++, count++)
        *byte = (uint8_t)(*byte << 4 | (digit - digits));
    return (count == 1 || count == 2) && *next <= ' ';
}

static uint8_t read_options(resident_options *options)
{
    for (skip_spaces(); *next == '/'; skip_spaces()) {
        char letter = next[1];

        if ((letter != 'P' && letter != 'F') || next[2] != ':')
            return 0;
        next += 3;
        if (!read_byte(letter == 'P' ? &options->base : &options->flags))
            return 0;
    }
    return 1;
}

/* Gives the program the rest of the line, as its command tail and its two file names. */
static void pass_arguments(void)
{
    TAIL_LENGTH = (uint8_t)strlen(next);
    strcpy(TAIL, next);
    read_file_name(FIRST_FILE);
    read_file_name(SECOND_FILE);
    FIRST_FILE_RECORD = 0;
}

static void relocate(uint8_t pages)
{
    uint8_t *byte = (uint8_t *)&package_file.image;
    const uint8_t *end = byte + package_file.image_size, *marks = end;

    while (byte < end) {
        uint8_t bits = *marks++, *eighth = byte;

        for (; bits; bits <<= 1, eighth++)
            if (bits & 0x80)
                *eighth += pages;
        byte += 8;
    }
}

static void install(resident_head *head)
{
    relocate((uint8_t)(((unsigned)head >> 8) - 1));
    memmove(head, &package_file.image, package_file.image_size);
    memset((uint8_t *)head + package_file.image_size, 0, package_file.variables_size);
    memcpy(head->serial_number, BDOS_ENTRY - sizeof head->serial_number,
           sizeof head->serial_number);
    head->bdos = BDOS_ENTRY;
    BDOS_ENTRY = head->entry;
}

/* Returns only if it fails, with the reason. */
static const char *run_program(void)
{
    unsigned size = package_file.image_size + package_file.variables_size;
    unsigned top = (unsigned)BDOS_ENTRY - sizeof package_file.image.serial_number;
    resident_head *head = (resident_head *)((top - size) & ~(PAGE - 1));
    launch_pad *pad = (launch_pad *)head - 1;

    if (top < size + (unsigned)&package_file.image + PAGE)
        return "There is too little memory for the package.";
    memcpy(program.file.type, "COM", sizeof program.file.type);
    if ((uint8_t)vtgx_cpm_bdos(BDOS_OPEN, (unsigned)&program) == NOT_FOUND)
        return "There is no such program.";
    vtgx_cpm_bdos(BDOS_FILE_SIZE, (unsigned)&program);
    if (!program.size)
        return "The program's file is empty.";
    if (program.size > ((unsigned)pad - LAUNCH_STACK - PAGE) >> RECORD_SHIFT)
        return "The program does not fit below the package.";
    install(head);
    pass_arguments();
    memcpy(&pad->file, &program, sizeof program);
    launch(pad, program.size);
    return NULL;
}

static uint8_t names_a_program(const file_name *file)
{
    return file->name[0] != ' ' && !memchr(file->name, '?', sizeof file->name) &&
           (file->type[0] == ' ' || !memcmp(file->type, "COM", sizeof file->type));
}

void main(void)
{
    uint8_t understood;

    memcpy(line, TAIL, TAIL_LENGTH & (sizeof line - 1));
    next = line;
    understood = read_options(&package_file.image.options);
    read_file_name(&program.file);
    if (understood && names_a_program(&program.file))
        print(run_program());
    else
        print("Runs a program with the vintgfx package for the " BOARD_NAME " in memory.\r\n"
              "Usage: VG" BOARD_NAME " [/P:port] [/F:flags] PROGRAM [ARGUMENT...]\r\n"
              "The port and the flags are hexadecimal.");
    print("\r\n");
}
