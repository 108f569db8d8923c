/* Stand-ins for the CBM's ROMs. Every routine just returns, but for those that pet.lua serves. */
#include "pet.h"

#include <string.h>
#include <sys/stat.h>

enum {
    ROM_SIZE = 4096,
    KERNAL_START = 0xF000,
    RTS = 0x60
};

typedef struct routine {
    uint16_t address;
    uint8_t size, code[20];
} routine;

/* The ports $E8F0-$E8F6 are pet.lua's. */
/* clang-format off */
static const routine routines[] = {
    {0xF000, 20, {0x78, 0xA2, 0xFF, 0x9A, /* reset: sei; ldx #$FF; txs */
                  0xAD, 0xF0, 0xE8,       /* lda $E8F0: has the program been loaded? */
                  0xC9, 0x5A, 0xD0, 0xF9, /* cmp #$5A; bne to the lda */
                  0x20, 0x0D, 0x04,       /* jsr $040D, where cc65's BASIC line leads */
                  0x8D, 0xF0, 0xE8,       /* sta $E8F0: it has ended */
                  0x4C, 0x11, 0xF0}},     /* jmp to itself */
    {0xF020, 3, {0x8E, 0xF4, 0xE8}},      /* CHKIN: stx $E8F4 */
    {0xF030, 3, {0x8E, 0xF5, 0xE8}},      /* CKOUT: stx $E8F5 */
    {0xF040, 3, {0x8D, 0xF6, 0xE8}},      /* CLRCH: sta $E8F6 */
    {0xF050, 3, {0xAD, 0xF1, 0xE8}},      /* BASIN: lda $E8F1 */
    {0xF060, 3, {0x8D, 0xF1, 0xE8}},      /* BSOUT: sta $E8F1 */
    {0xF070, 11, {0xA5, 0x9E, 0xF0, 0x07, /* GETIN: lda the count of keys; beq to the rts */
                  0xA9, 0x00, 0x85, 0x9E, /* lda #0; sta the count */
                  0xAD, 0x6F, 0x02}},     /* lda the key */
    {0xF2E2, 3, {0x8D, 0xF3, 0xE8}},      /* CLOSE, where cc65 enters it: sta $E8F3 */
    {0xF563, 3, {0x8D, 0xF2, 0xE8}},      /* OPEN, likewise: sta $E8F2 */
    {0xFFC6, 15, {0x4C, 0x20, 0xF0, 0x4C, 0x30, 0xF0, 0x4C, 0x40, 0xF0, /* the jump table */
                  0x4C, 0x50, 0xF0, 0x4C, 0x60, 0xF0}},
    {0xFFE4, 3, {0x4C, 0x70, 0xF0}},
    {0xFFFA, 6, {0x49, 0xFD, 0x00, 0xF0, 0x00, 0xF0}}, /* the vectors; $FD means BASIC 4 */
};
/* clang-format on */

static bool write_file(const char *name, const uint8_t *bytes, size_t size)
{
    FILE *file = fopen(name, "wb");
    bool written = file && fwrite(bytes, 1, size, file) == size;

    return file && !fclose(file) && written;
}

bool pet_write_firmware(void)
{
    uint8_t rom[ROM_SIZE];

    memset(rom, RTS, sizeof rom);
    if (mkdir("cbm8032", 0700) || !write_file("cbm8032/901465-23.ud10", rom, ROM_SIZE) ||
        !write_file("cbm8032/901465-20.ud9", rom, ROM_SIZE) ||
        !write_file("cbm8032/901465-21.ud8", rom, ROM_SIZE) ||
        !write_file("cbm8032/901474-04.ud7", rom, ROM_SIZE / 2) ||
        !write_file("cbm8032/901447-10.ua3", rom, ROM_SIZE / 2))
        return false;
    for (const routine *each = routines; each < routines + sizeof routines / sizeof *each; each++)
        memcpy(rom + each->address - KERNAL_START, each->code, each->size);
    return write_file("cbm8032/901465-22.ud6", rom, ROM_SIZE) &&
           write_file("pet.lua", pet_script, pet_script_size);
}
