/*
 * Runs a .prg on MAME's CBM 8032. No Commodore ROM is used: stand-ins made here start the program,
 * print, and read one file. pet.lua passes the board's registers to us over two pipes.
 */
#define _GNU_SOURCE
#include "machine.h"

#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

static const uint8_t script[] = {
#include "pet_script.h"
};

enum {
    BOARD_BASE = 0xAF00,
    ROM_SIZE = 4096,
    RTS = 0x60,
    TO_SCRIPT = 20,
    FROM_SCRIPT = 21
};

static bool write_rom(const char *name, const uint8_t *bytes, size_t size)
{
    FILE *file = fopen(name, "wb");
    bool written = file && fwrite(bytes, 1, size, file) == size;

    return file && !fclose(file) && written;
}

/* Every ROM routine just returns, but for these. The addresses $E8F0-$E8F2 are pet.lua's. */
static void make_kernal(uint8_t *rom)
{
    static const uint8_t reset[] = {0x78, 0xA2, 0xFF, 0x9A, /* sei; ldx #$FF; txs */
                                    0xAD, 0xF0, 0xE8, /* lda $E8F0: has the program been loaded? */
                                    0xC9, 0x5A, 0xD0, 0xF9, /* cmp #$5A; bne to the lda */
                                    0x20, 0x0D, 0x04, /* jsr $040D, where cc65's BASIC line leads */
                                    0x8D, 0xF0, 0xE8, /* sta $E8F0: it has ended */
                                    0x4C, 0x11, 0xF0};                     /* jmp to itself */
    static const uint8_t print[] = {0x8D, 0xF2, 0xE8};                     /* $F020: sta $E8F2 */
    static const uint8_t read_file[] = {0xAD, 0xF1, 0xE8};                 /* $F030: lda $E8F1 */
    static const uint8_t jumps[] = {0x4C, 0x30, 0xF0, 0x4C, 0x20, 0xF0};   /* BASIN and BSOUT */
    static const uint8_t vectors[] = {0x49, 0xFD, 0x00, 0xF0, 0x00, 0xF0}; /* $FD means BASIC 4 */

    memcpy(rom, reset, sizeof reset);
    memcpy(rom + 0x020, print, sizeof print);
    memcpy(rom + 0x030, read_file, sizeof read_file);
    memcpy(rom + 0xFCF, jumps, sizeof jumps);
    memcpy(rom + 0xFFA, vectors, sizeof vectors);
}

static bool write_roms(void)
{
    uint8_t rom[ROM_SIZE];

    memset(rom, RTS, sizeof rom);
    if (mkdir("cbm8032", 0700) || !write_rom("cbm8032/901465-23.ud10", rom, ROM_SIZE) ||
        !write_rom("cbm8032/901465-20.ud9", rom, ROM_SIZE) ||
        !write_rom("cbm8032/901465-21.ud8", rom, ROM_SIZE) ||
        !write_rom("cbm8032/901474-04.ud7", rom, ROM_SIZE / 2) ||
        !write_rom("cbm8032/901447-10.ua3", rom, ROM_SIZE / 2))
        return false;
    make_kernal(rom);
    return write_rom("cbm8032/901465-22.ud6", rom, ROM_SIZE);
}

static void export_path(const char *variable, const char *path)
{
    char *whole = path ? realpath(path, NULL) : NULL;

    setenv(variable, whole ? whole : "", 1);
    free(whole);
}

static _Noreturn void become_mame(const job *run, const char *folder)
{
    char limit[24];
    int nowhere = open("/dev/null", O_WRONLY);

    snprintf(limit, sizeof limit, "%" PRIu64, run->cycle_limit);
    setenv("PET_LIMIT", limit, 1);
    export_path("PET_PROGRAM", run->program);
    export_path("PET_FILE", run->arguments[0]);
    setenv("HOME", folder, 1);
    setenv("SDL_VIDEODRIVER", "dummy", 1);
    setenv("SDL_AUDIODRIVER", "dummy", 1);
    /* MAME objects at length to the stand-in ROMs' checksums. */
    dup2(nowhere, STDOUT_FILENO);
    dup2(nowhere, STDERR_FILENO);
    if (!chdir(folder) && write_roms() && write_rom("pet.lua", script, sizeof script))
        execlp(access("/usr/games/mame", X_OK) ? "mame" : "/usr/games/mame", "mame", "cbm8032",
               "-noreadconfig", "-rompath", ".", "-ieee8", "", "-video", "none", "-sound", "none",
               "-nothrottle", "-skip_gameinfo", "-seconds_to_run", "299", "-autoboot_delay", "0",
               "-autoboot_script", "pet.lua", (char *)NULL);
    _exit(127);
}

/* For programs too large for the CBM's 31 KB, built for sim65 and speaking as pet.lua does. */
static _Noreturn void become_sim65(const job *run, int input, int output)
{
    dup2(input, STDIN_FILENO);
    dup2(output, STDOUT_FILENO);
    execlp("sim65", "sim65", run->program, run->arguments[0], (char *)NULL);
    _exit(127);
}

/* A message is a letter and two bytes; the last one is followed by the cycle count as text. */
static bool serve(job *run, FILE *from, int to)
{
    vtgx_link *link = run->link;
    uint8_t message[3];

    while (fread(message, sizeof message, 1, from) == 1) {
        if (message[0] == 'W') {
            write_to_board(run, BOARD_BASE + message[1], message[2]);
        } else if (message[0] == 'R') {
            uint8_t value = link->read(link, BOARD_BASE + message[1]);

            if (write(to, &value, 1) != 1)
                break;
        } else if (message[0] == 'P') {
            print_byte(run, message[2]);
        } else if (fscanf(from, "%" SCNu64, &run->cycles) == 1) {
            return message[0] == 'E' ||
                   complain("still running after %" PRIu64 " cycles; see --limit", run->cycles);
        }
    }
    return complain("the emulator is not installed, or did not run the program to its end");
}

static int remove_entry(const char *path, const struct stat *status, int type, struct FTW *walk)
{
    (void)status;
    (void)type;
    (void)walk;
    return remove(path);
}

static bool run_to_end(job *run)
{
    char folder[] = P_tmpdir "/vintgfx-run.XXXXXX";
    int down[2], up[2];

    if (!run->link)
        return complain("a .prg needs cbm-a or cbm-b");
    if (access(run->program, R_OK) || pipe2(down, O_CLOEXEC) || pipe2(up, O_CLOEXEC) ||
        !mkdtemp(folder))
        return complain("%s: %s", run->program, strerror(errno));

    pid_t child = fork();

    if (child == 0) {
        if (has_ending(run->program, ".sim"))
            become_sim65(run, down[0], up[1]);
        dup2(down[0], TO_SCRIPT);
        dup2(up[1], FROM_SCRIPT);
        become_mame(run, folder);
    }
    close(up[1]);

    FILE *from = fdopen(up[0], "rb");
    bool ended = from && serve(run, from, down[1]);

    close(down[1]);
    waitpid(child, NULL, 0);
    nftw(folder, remove_entry, 8, FTW_DEPTH | FTW_PHYS);
    return ended;
}

void run_on_pet(job *run)
{
    run->cycles_per_millisecond = 1000;
    run->ending = run_to_end(run) ? ENDED : FAILED;
}
