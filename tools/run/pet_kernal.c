/* The CBM's keyboard, its screen as standard output, and the current folder as a disk drive. */
#include "pet.h"

#include <ctype.h>
#include <string.h>

enum {
    FIRST_DRIVE = 8,
    SAVE_CHANNEL = 1,
    COMMAND_CHANNEL = 15
};

/* Bits of the KERNAL's status. */
enum {
    READ_TIMEOUT = 0x02,
    LAST_BYTE = 0x40
};

enum {
    PETSCII_DELETE = 0x14,
    PETSCII_UNDERSCORE = 0xA4,
    SHIFTED = 0x80
};

static const char drive_ok[] = "00, OK,00,00\r", drive_refuses[] = "62,FILE NOT FOUND,00,00\r";

uint8_t pet_from_ascii(uint8_t character)
{
    if (character == '\b' || character == 0x7F)
        return PETSCII_DELETE;
    if (islower(character))
        return (uint8_t)toupper(character);
    return isupper(character) ? character | SHIFTED : character;
}

static uint8_t to_ascii(uint8_t code)
{
    if (code == PETSCII_UNDERSCORE)
        return '_';
    if (isupper(code))
        return (uint8_t)tolower(code);
    return isupper(code & ~SHIFTED) || islower(code) ? (uint8_t)toupper(code & ~SHIFTED) : code;
}

/* What has no like in ASCII, such as the code that turns small letters on, is dropped. */
static void print(job *run, uint8_t code)
{
    if (code == '\r')
        print_byte(run, '\n');
    else if (isprint(to_ascii(code)))
        print_byte(run, to_ascii(code));
}

static bool take_key(job *run, asking how, uint8_t *key)
{
    if (key_waits(run, how)) {
        *key = pet_from_ascii(key_take(&run->keys, milliseconds_run(run)));
        return true;
    }
    return false;
}

/* The screen editor echoes all but the Return. */
static uint8_t read_keyboard(job *run)
{
    uint8_t key = '\r';

    while (!run->ending && !take_key(run, BLOCKING, &key))
        continue;
    if (key != '\r')
        print(run, key);
    return key;
}

static void append(pet_kernal *kernal, uint8_t code)
{
    size_t length = strlen(kernal->text);

    if (length + 1 < sizeof kernal->text && code != '\r')
        memcpy(kernal->text + length, (char[]){(char)to_ascii(code), '\0'}, 2);
}

/* The name in "0:NAME,S,W". It must be a plain name in the folder. */
static bool find_name(char *path, const char *text)
{
    const char *colon = strchr(text, ':'), *name = colon ? colon + 1 : text;

    snprintf(path, PET_LINE_SIZE, "%.*s", (int)strcspn(name, ","), name);
    return path[0] && path[0] != '.' && !strchr(path, '/');
}

/* A file that the folder lacks is read from the first argument, which may be any path. */
static FILE *open_to_read(const pet_kernal *kernal)
{
    const char *argument = kernal->run->arguments[0];
    char path[PET_LINE_SIZE];
    FILE *stream = find_name(path, kernal->text) ? fopen(path, "rb") : NULL;

    return stream || !argument ? stream : fopen(argument, "rb");
}

static FILE *open_on_disk(const pet_kernal *kernal, uint8_t channel)
{
    const char *comma = strrchr(kernal->text, ',');
    int mode = channel == SAVE_CHANNEL ? 'w' : comma ? tolower((uint8_t)comma[1]) : 'r';
    char path[PET_LINE_SIZE];

    if (mode != 'w' && mode != 'a')
        return open_to_read(kernal);
    return find_name(path, kernal->text) ? fopen(path, mode == 'w' ? "wb" : "ab") : NULL;
}

/* Of the drive's commands only Scratch does anything. */
static void obey_command(pet_kernal *kernal)
{
    char path[PET_LINE_SIZE];

    if (tolower((uint8_t)kernal->text[0]) == 's' && strchr(kernal->text, ':') &&
        find_name(path, kernal->text))
        remove(path);
    kernal->text[0] = '\0';
}

static bool is_on_disk(const pet_file *file)
{
    return file && file->device >= FIRST_DRIVE;
}

static void close_file(pet_kernal *kernal, pet_file *file)
{
    if (file->stream && fclose(file->stream))
        give_up(kernal->run, "a file of the program's could not be written");
    file->stream = NULL;
}

static void open_file(pet_kernal *kernal, pet_file *file)
{
    close_file(kernal, file);
    *file = kernal->opening;
    if (is_on_disk(file) && file->channel == COMMAND_CHANNEL) {
        obey_command(kernal);
    } else if (is_on_disk(file)) {
        file->stream = open_on_disk(kernal, file->channel);
        kernal->drive_message = file->stream ? drive_ok : drive_refuses;
    }
    kernal->text[0] = '\0';
}

/* Returns the status, which flags the end together with the last byte. */
static uint8_t get(pet_kernal *kernal, uint8_t *byte)
{
    const pet_file *file = kernal->input;

    if (!is_on_disk(file)) {
        *byte = read_keyboard(kernal->run);
        return 0;
    }
    if (file->channel == COMMAND_CHANNEL) {
        if (!kernal->drive_message || !*kernal->drive_message)
            kernal->drive_message = drive_ok;
        *byte = (uint8_t)*kernal->drive_message++;
        return *kernal->drive_message ? 0 : LAST_BYTE;
    }
    if (!file->stream || !fread(byte, 1, 1, file->stream))
        return LAST_BYTE | READ_TIMEOUT;
    return ungetc(getc(file->stream), file->stream) == EOF ? LAST_BYTE : 0;
}

static void put(pet_kernal *kernal, uint8_t byte)
{
    const pet_file *file = kernal->output;

    if (!is_on_disk(file))
        print(kernal->run, byte);
    else if (file->channel == COMMAND_CHANNEL)
        append(kernal, byte);
    else if (file->stream)
        putc(byte, file->stream);
}

size_t pet_serve_kernal(pet_kernal *kernal, const uint8_t *message, uint8_t *answer)
{
    pet_file *file = &kernal->files[message[2]];

    switch (message[0]) {
    case PET_PUT:
        put(kernal, message[2]);
        return 0;
    case PET_NAME:
        append(kernal, message[2]);
        return 0;
    case PET_DEVICE:
        kernal->opening = (pet_file){message[1], message[2], NULL};
        return 0;
    case PET_RELEASE:
        obey_command(kernal);
        kernal->input = kernal->output = NULL;
        return 0;
    case PET_KEY:
        answer[1] = take_key(kernal->run, message[2] ? SPINNING : POLLING, answer);
        return 2;
    case PET_GET:
        answer[1] = get(kernal, answer);
        return 2;
    case PET_OPEN:
        open_file(kernal, file);
        return 2;
    case PET_CLOSE:
        close_file(kernal, file);
        return 2;
    case PET_CHOOSE_INPUT:
    case PET_CHOOSE_OUTPUT:
        *(message[0] == PET_CHOOSE_INPUT ? &kernal->input : &kernal->output) = file;
        answer[0] = file->device;
        return 2;
    default:
        give_up(kernal->run, "the emulator has sent a message that is not understood");
        return 0;
    }
}

void pet_close_files(pet_kernal *kernal)
{
    for (size_t number = 0; number < sizeof kernal->files / sizeof *kernal->files; number++)
        close_file(kernal, &kernal->files[number]);
}
