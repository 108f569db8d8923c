/* The folder as the directory of an 8 MB disk with blocks of 2 KB and one extent in each entry. */
#include "cpm.h"

#include <stdlib.h>
#include <string.h>

enum {
    BLOCK_RECORDS = 16,
    BLOCKS = 4096,
    DIRECTORY_BLOCKS = 16,
    ENTRY_SIZE = 32,
    UNUSED_ENTRY = 0xE5,
    MODULE_EXTENTS = 32,
    MOST_RECORDS = 0x10000
};

static const uint8_t any_name[] = "???????????";

unsigned cpm_records_in(const folder_file *file)
{
    uint64_t records = (file->size + RECORD_SIZE - 1) / RECORD_SIZE;

    return records < MOST_RECORDS ? (unsigned)records : MOST_RECORDS;
}

void cpm_describe_extent(uint8_t *entry, const folder_file *file, unsigned extent)
{
    unsigned before = extent * EXTENT_RECORDS, records = cpm_records_in(file);
    unsigned count = records > before ? records - before : 0;

    entry[FCB_EXTENT] = extent % MODULE_EXTENTS;
    entry[FCB_MODULE] = extent / MODULE_EXTENTS;
    entry[FCB_COUNT] = count < EXTENT_RECORDS ? count : EXTENT_RECORDS;
    /* Programs count the blocks, but none can read them, so any number will do. */
    for (unsigned block = 0; block < EXTENT_RECORDS / BLOCK_RECORDS; block++) {
        entry[FCB_BLOCKS + 2 * block] =
            block * BLOCK_RECORDS < count ? DIRECTORY_BLOCKS + block : 0;
        entry[FCB_BLOCKS + 2 * block + 1] = 0;
    }
}

static void store_entry(cpm *machine, const folder_file *file, unsigned extent)
{
    uint8_t record[RECORD_SIZE];

    memset(record, UNUSED_ENTRY, sizeof record);
    memset(record, 0, ENTRY_SIZE);
    record[0] = machine->disk.user;
    memcpy(record + FCB_NAME, file->name, FULL_NAME_SIZE);
    record[FCB_READ_ONLY] |= file->read_only << 7;
    cpm_describe_extent(record, file, extent);
    cpm_store(machine, machine->disk.transfer_address, record, sizeof record);
}

unsigned cpm_search_next(cpm *machine)
{
    cpm_disk *disk = &machine->disk;

    for (; disk->next_file < disk->found.count; disk->next_file++, disk->next_extent = 0) {
        const folder_file *file = &disk->found.files[disk->next_file];

        while (!disk->next_extent || disk->next_extent * EXTENT_RECORDS < cpm_records_in(file)) {
            unsigned extent = disk->next_extent++;

            if (disk->wanted_extent < 0 || disk->wanted_extent == (int)extent) {
                store_entry(machine, file, extent);
                return 0;
            }
        }
    }
    return NOT_FOUND;
}

unsigned cpm_search_first(cpm *machine, const uint8_t *fcb)
{
    cpm_disk *disk = &machine->disk;
    bool everything = fcb[0] == '?';

    free(disk->found.files);
    disk->found = folder_list(everything ? any_name : fcb + FCB_NAME);
    disk->wanted_extent = everything || fcb[FCB_EXTENT] == '?' ? -1 : fcb[FCB_EXTENT];
    disk->next_file = disk->next_extent = 0;
    return cpm_search_next(machine);
}

unsigned cpm_disk_parameters(cpm *machine)
{
    static const uint8_t block[] = {
        64,   0,       /* records in a track */
        4,    15,   0, /* block shift, block mask and extent mask */
        0xFF, 0x0F,    /* the last block */
        0xFF, 0x03,    /* the last directory entry */
        0xFF, 0xFF,    /* the directory's blocks */
        0,    0,       /* entries to check for a change of disk */
        0,    0        /* reserved tracks */
    };

    memcpy(machine->memory + machine->bdos + DISK_PARAMETERS, block, sizeof block);
    return machine->bdos + DISK_PARAMETERS;
}

/* However much the folder holds, the disk is never more than half full. */
unsigned cpm_allocation_vector(cpm *machine)
{
    uint8_t *vector = machine->memory + machine->bdos + ALLOCATION_VECTOR;
    folder_listing all = folder_list(any_name);
    uint64_t used = DIRECTORY_BLOCKS;

    for (size_t index = 0; index < all.count; index++)
        used += (cpm_records_in(&all.files[index]) + BLOCK_RECORDS - 1) / BLOCK_RECORDS;
    free(all.files);
    memset(vector, 0, BLOCKS / 8);
    for (unsigned block = 0; block < used && block < BLOCKS / 2; block++)
        vector[block / 8] |= 0x80 >> block % 8;
    return machine->bdos + ALLOCATION_VECTOR;
}
