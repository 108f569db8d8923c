/*
 * The BDOS's disk functions. Every drive and every user has the current folder.
 *
 * CP/M programs copy file control blocks, and never close what they only read. So nothing is kept
 * open here: each call finds its file by the name and its place by the numbers in the block.
 */
#include "cpm.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    RESET_DISKS = 13,
    SELECT_DISK,
    OPEN_FILE,
    CLOSE_FILE,
    SEARCH_FIRST,
    SEARCH_NEXT,
    DELETE_FILE,
    READ_SEQUENTIAL,
    WRITE_SEQUENTIAL,
    MAKE_FILE,
    RENAME_FILE,
    GET_LOGIN_VECTOR,
    GET_CURRENT_DISK,
    SET_TRANSFER_ADDRESS,
    GET_ALLOCATION_VECTOR,
    WRITE_PROTECT_DISK,
    GET_READ_ONLY_VECTOR,
    SET_ATTRIBUTES,
    GET_DISK_PARAMETERS,
    USER_CODE,
    READ_RANDOM,
    WRITE_RANDOM,
    COMPUTE_FILE_SIZE,
    SET_RANDOM_RECORD,
    RESET_DRIVES,
    WRITE_RANDOM_WITH_ZEROS = 40,
    SET_BURST = 44, /* this and the next are CP/M 3's */
    GET_FREE_SPACE = 46
};

/* The results of reading and writing. */
enum {
    NO_DATA = 1,
    DISK_FULL = 2,
    NO_EXTENT = 4,
    BEYOND_THE_DISK = 6
};

enum {
    PADDING = 0x1A,
    LAST_RECORD = 0xFFFF
};

static unsigned extent_of(const uint8_t *fcb)
{
    return (fcb[FCB_MODULE] & 0x1FU) << 5 | (fcb[FCB_EXTENT] & 0x1FU);
}

static unsigned next_record(const uint8_t *fcb)
{
    return extent_of(fcb) * EXTENT_RECORDS + fcb[FCB_NEXT];
}

static unsigned random_record(const uint8_t *fcb)
{
    return fcb[FCB_RANDOM] | fcb[FCB_RANDOM + 1] << 8 | fcb[FCB_RANDOM + 2] << 16;
}

static void set_random_record(uint8_t *fcb, unsigned record)
{
    for (int index = 0; index < 3; index++)
        fcb[FCB_RANDOM + index] = (uint8_t)(record >> 8 * index);
}

static void seek(uint8_t *fcb, const folder_file *file, unsigned record)
{
    cpm_describe_extent(fcb, file, record / EXTENT_RECORDS);
    fcb[FCB_NEXT] = record % EXTENT_RECORDS;
}

static bool has_extent(const folder_file *file, unsigned extent)
{
    return !extent || extent * EXTENT_RECORDS < cpm_records_in(file);
}

/* The real BDOS also ends the program here. `file` is NULL for one that is yet to be made. */
static bool may_change(cpm *machine, const uint8_t *fcb, const folder_file *file)
{
    unsigned drive = (fcb[0] ? fcb[0] - 1U : machine->disk.drive) % 16;

    if (machine->disk.read_only >> drive & 1)
        give_up(machine->run, "the program writes to %c:, which it has made read-only",
                'A' + drive);
    else if (file && file->read_only)
        give_up(machine->run, "%s is read-only, or its name is too long for CP/M", file->path);
    return !machine->run->ending;
}

static unsigned open_file(uint8_t *fcb)
{
    folder_file file;

    fcb[FCB_MODULE] = 0;
    if (!folder_find(fcb + FCB_NAME, &file) || !has_extent(&file, extent_of(fcb)))
        return NOT_FOUND;
    memcpy(fcb + FCB_NAME, file.name, FULL_NAME_SIZE);
    fcb[FCB_READ_ONLY] |= file.read_only << 7;
    cpm_describe_extent(fcb, &file, extent_of(fcb));
    return 0;
}

static unsigned make_file(cpm *machine, uint8_t *fcb)
{
    folder_file file = {.size = 0};
    bool exists = folder_find(fcb + FCB_NAME, &file);
    char new_path[FULL_NAME_SIZE + 2];

    fcb[FCB_MODULE] = 0;
    if (!folder_new_path(fcb + FCB_NAME, new_path) ||
        !may_change(machine, fcb, exists ? &file : NULL))
        return NOT_FOUND;

    /* Making a later extent adds to the file. */
    FILE *made = fopen(exists ? file.path : new_path, extent_of(fcb) ? "ab" : "wb");

    file.size = 0;
    cpm_describe_extent(fcb, &file, extent_of(fcb));
    return made && !fclose(made) ? 0 : NOT_FOUND;
}

static unsigned rename_file(cpm *machine, const uint8_t *fcb)
{
    const uint8_t *new_name = fcb + FCB_BLOCKS + FCB_NAME;
    char new_path[FULL_NAME_SIZE + 2];
    folder_file file, other;

    if (!folder_find(fcb + FCB_NAME, &file) || !folder_new_path(new_name, new_path) ||
        folder_find(new_name, &other) || !may_change(machine, fcb, &file))
        return NOT_FOUND;
    return rename(file.path, new_path) ? NOT_FOUND : 0;
}

/* Of the attributes, only "read-only" has a place on the host. */
static bool set_attributes(const folder_file *file, const uint8_t *fcb)
{
    struct stat status;

    return !stat(file->path, &status) &&
           !chmod(file->path, fcb[FCB_READ_ONLY] & 0x80 ? status.st_mode & ~(mode_t)0222
                                                        : status.st_mode | S_IWUSR);
}

static unsigned change_all(cpm *machine, uint8_t function, const uint8_t *fcb)
{
    folder_listing all = folder_list(fcb + FCB_NAME);
    bool done = all.count > 0;

    for (size_t index = 0; index < all.count && done; index++) {
        const folder_file *file = &all.files[index];

        done = function == DELETE_FILE ? may_change(machine, fcb, file) && !remove(file->path)
                                       : set_attributes(file, fcb);
    }
    free(all.files);
    return done ? 0 : NOT_FOUND;
}

static unsigned read_record(cpm *machine, const folder_file *file, unsigned record)
{
    uint8_t data[RECORD_SIZE];

    if (record >= cpm_records_in(file))
        return NO_DATA;

    int stream = open(file->path, O_RDONLY);

    memset(data, PADDING, sizeof data);
    if (stream < 0 || pread(stream, data, sizeof data, (off_t)record * RECORD_SIZE) < 0)
        give_up(machine->run, "%s: %s", file->path, strerror(errno));
    if (stream >= 0)
        close(stream);
    cpm_store(machine, machine->disk.transfer_address, data, sizeof data);
    return 0;
}

static unsigned write_record(cpm *machine, folder_file *file, unsigned record)
{
    uint8_t data[RECORD_SIZE], padding[RECORD_SIZE];
    size_t missing = (RECORD_SIZE - file->size % RECORD_SIZE) % RECORD_SIZE;
    uint64_t start = (uint64_t)record * RECORD_SIZE;
    int stream = open(file->path, O_WRONLY);

    if (stream < 0)
        return DISK_FULL;
    cpm_load(machine, machine->disk.transfer_address, data, sizeof data);
    memset(padding, PADDING, sizeof padding);

    /* A last record that the host left short is completed as it has been read. */
    bool written = pwrite(stream, padding, missing, (off_t)file->size) == (ssize_t)missing &&
                   pwrite(stream, data, sizeof data, (off_t)start) == sizeof data;

    if (close(stream) || !written)
        return DISK_FULL;
    if (file->size <= start)
        file->size = start + RECORD_SIZE;
    return 0;
}

static unsigned transfer(cpm *machine, uint8_t *fcb, bool writes, bool at_random)
{
    unsigned record = at_random ? random_record(fcb) : next_record(fcb);
    folder_file file;

    if (record > LAST_RECORD)
        return at_random ? BEYOND_THE_DISK : NO_DATA;
    if (!folder_find(fcb + FCB_NAME, &file) || (writes && !may_change(machine, fcb, &file)))
        return NO_DATA;
    if (at_random && !writes && !has_extent(&file, record / EXTENT_RECORDS))
        return NO_EXTENT;

    unsigned result =
        writes ? write_record(machine, &file, record) : read_record(machine, &file, record);

    /* After random access, sequential access begins with the same record. */
    if (at_random || !result)
        seek(fcb, &file, record);
    if (!at_random && !result)
        fcb[FCB_NEXT]++;
    return result;
}

/* After a failure, the high byte counts the records that were done. */
static unsigned transfer_burst(cpm *machine, uint8_t *fcb, bool writes, bool at_random)
{
    cpm_disk *disk = &machine->disk;
    const unsigned address = disk->transfer_address, record = random_record(fcb);
    unsigned done = 0, result;

    while (!(result = transfer(machine, fcb, writes, at_random)) && ++done < disk->burst) {
        disk->transfer_address += RECORD_SIZE;
        set_random_record(fcb, record + done);
    }
    disk->transfer_address = (uint16_t)address;
    set_random_record(fcb, record);
    return result ? done << 8 | result : 0;
}

static unsigned compute_file_size(uint8_t *fcb)
{
    folder_file file;
    bool found = folder_find(fcb + FCB_NAME, &file);

    set_random_record(fcb, found ? cpm_records_in(&file) : 0);
    return found ? 0 : NOT_FOUND;
}

static unsigned serve_file(cpm *machine, uint8_t function, uint8_t *fcb)
{
    folder_file file;

    switch (function) {
    case OPEN_FILE:
        return open_file(fcb);
    case CLOSE_FILE:
        return folder_find(fcb + FCB_NAME, &file) ? 0 : NOT_FOUND;
    case SEARCH_FIRST:
        return cpm_search_first(machine, fcb);
    case DELETE_FILE:
    case SET_ATTRIBUTES:
        return change_all(machine, function, fcb);
    case READ_SEQUENTIAL:
    case WRITE_SEQUENTIAL:
        return transfer_burst(machine, fcb, function == WRITE_SEQUENTIAL, false);
    case MAKE_FILE:
        return make_file(machine, fcb);
    case RENAME_FILE:
        return rename_file(machine, fcb);
    case READ_RANDOM:
    case WRITE_RANDOM:
    case WRITE_RANDOM_WITH_ZEROS:
        return transfer_burst(machine, fcb, function != READ_RANDOM, true);
    case COMPUTE_FILE_SIZE:
        return compute_file_size(fcb);
    case SET_RANDOM_RECORD:
        set_random_record(fcb, next_record(fcb));
        return 0;
    default:
        return 0; /* as CP/M 2.2 answers a function that it does not know */
    }
}

/* Only what has changed is stored, because the block may be short and the buffer right behind it.
 */
static unsigned serve_file_at(cpm *machine, uint8_t function, uint16_t address)
{
    uint8_t fcb[FCB_SIZE], before[FCB_SIZE];

    cpm_load(machine, address, before, sizeof before);
    memcpy(fcb, before, sizeof fcb);

    unsigned result = serve_file(machine, function, fcb);

    for (size_t index = 0; index < sizeof fcb; index++)
        if (fcb[index] != before[index])
            cpm_store(machine, (uint16_t)(address + index), fcb + index, 1);
    return result;
}

unsigned cpm_call_disk(cpm *machine, uint8_t function, uint16_t argument)
{
    cpm_disk *disk = &machine->disk;

    switch (function) {
    case RESET_DISKS:
        disk->transfer_address = DEFAULT_BUFFER;
        disk->drive = disk->read_only = 0;
        disk->logged_in = 1;
        return 0;
    case SELECT_DISK:
        disk->drive = argument % 16;
        disk->logged_in |= 1U << disk->drive;
        return 0;
    case SEARCH_NEXT:
        return cpm_search_next(machine);
    case GET_LOGIN_VECTOR:
        return disk->logged_in;
    case GET_CURRENT_DISK:
        return disk->drive;
    case SET_TRANSFER_ADDRESS:
        disk->transfer_address = argument;
        return 0;
    case GET_ALLOCATION_VECTOR:
        return cpm_allocation_vector(machine);
    case WRITE_PROTECT_DISK:
        disk->read_only |= 1U << disk->drive;
        return 0;
    case GET_READ_ONLY_VECTOR:
        return disk->read_only;
    case GET_DISK_PARAMETERS:
        return cpm_disk_parameters(machine);
    case USER_CODE:
        if ((uint8_t)argument == 0xFF)
            return disk->user;
        disk->user = argument % 32;
        return 0;
    case RESET_DRIVES:
        disk->logged_in &= ~argument;
        disk->read_only &= ~argument;
        return 0;
    case SET_BURST:
        disk->burst = machine->run->claims_cpm3 ? (uint8_t)argument : 1;
        return 0;
    case GET_FREE_SPACE:
        if (machine->run->claims_cpm3) /* 32768 records */
            cpm_store(machine, disk->transfer_address, (uint8_t[]){0x00, 0x80, 0x00}, 3);
        return 0;
    default:
        return serve_file_at(machine, function, argument);
    }
}
