/* Runs a .prg on MAME, at 1 MHz, and serves what pet.lua sends from there. */
#define _GNU_SOURCE
#include "pet.h"

#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
#include <inttypes.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    CYCLES_PER_MILLISECOND = 1000,
    BOARD_BASE = 0xAF00,
    BASIC_START = 0x0401,
    MEMORY_TOP = 0x8000,
    REM_TOKEN = 0x8F,
    TO_SCRIPT = 20,
    FROM_SCRIPT = 21
};

/* cc65's programs take their arguments from the line RUN:REM ONE "TWO THREE". */
static bool make_command_line(const job *run, char *line)
{
    size_t length = 0;

    line[length++] = (char)REM_TOKEN;
    for (char *const *word = run->arguments; *word; word++) {
        const char *quote = strchr(*word, ' ') ? "\"" : "";

        length +=
            (size_t)snprintf(line + length, PET_LINE_SIZE - length, " %s%s%s", quote, *word, quote);
        if (length >= PET_LINE_SIZE) {
            /* A long path still reaches the program, as the file that it opens. */
            line[0] = '\0';
            return !run->arguments[1];
        }
    }
    line[length] = '\0';
    while (--length)
        line[length] = (char)pet_from_ascii((uint8_t)line[length]);
    return true;
}

static void check_program(job *run)
{
    static uint8_t bytes[MEMORY_TOP];
    FILE *file = fopen(run->program, "rb");

    if (!file) {
        give_up(run, "%s: %s", run->program, strerror(errno));
        return;
    }

    size_t size = fread(bytes, 1, sizeof bytes, file);

    fclose(file);
    if (has_ending(run->program, ".sim"))
        return;
    if (size <= 2 || (bytes[0] | bytes[1] << 8) != BASIC_START)
        give_up(run, "%s is not a program for the CBM 8032, which loads at $0401", run->program);
    else if (size - 2 > MEMORY_TOP - BASIC_START)
        give_up(run, "%s is too large for the CBM's 31 KB", run->program);
}

static _Noreturn void become_mame(const job *run, const char *folder, const char *command_line)
{
    const char *program = realpath(run->program, NULL);
    int nowhere = open("/dev/null", O_RDWR);

    setenv("PET_PROGRAM", program ? program : "", 1);
    setenv("PET_COMMAND", command_line, 1);
    if (run->is_live)
        setenv("PET_LIVE", "yes", 1);
    setenv("HOME", folder, 1);
    setenv("SDL_VIDEODRIVER", "dummy", 1);
    setenv("SDL_AUDIODRIVER", "dummy", 1);
    /* MAME objects at length to the stand-in ROMs' checksums. */
    for (int stream = STDIN_FILENO; stream <= STDERR_FILENO; stream++)
        dup2(nowhere, stream);
    if (!chdir(folder) && pet_write_firmware())
        execlp(access("/usr/games/mame", X_OK) ? "mame" : "/usr/games/mame", "mame", "cbm8032",
               "-noreadconfig", "-rompath", ".", "-ieee8", "", "-video", "none", "-sound", "none",
               "-nothrottle", "-skip_gameinfo", "-autoboot_delay", "0", "-autoboot_script",
               "pet.lua", (char *)NULL);
    _exit(127);
}

/* For test programs too large for the CBM's 31 KB, built for sim65 and speaking as pet.lua does. */
static _Noreturn void become_sim65(const job *run, int input, int output)
{
    dup2(input, STDIN_FILENO);
    dup2(output, STDOUT_FILENO);
    execlp("sim65", "sim65", run->program, run->arguments[0], (char *)NULL);
    _exit(127);
}

/* Returns the length of the answer. */
static size_t serve_message(pet_kernal *kernal, const uint8_t *message, uint8_t *answer)
{
    job *run = kernal->run;

    switch (message[0]) {
    case PET_TIME:
        run->cycles += (uint64_t)message[2] * CYCLES_PER_MILLISECOND;
        return 0;
    case PET_FRAME:
        pass_time(run);
        return 1;
    case PET_WRITE_BOARD:
        write_to_board(run, BOARD_BASE + message[1], message[2]);
        return 0;
    case PET_READ_BOARD:
        answer[0] = read_from_board(run, BOARD_BASE + message[1]);
        return 1;
    default:
        return pet_serve_kernal(kernal, message, answer);
    }
}

static void serve(job *run, FILE *from, int to)
{
    static pet_kernal kernal;
    uint8_t message[3];

    kernal.run = run;
    while (!run->ending && fread(message, sizeof message, 1, from) == 1 && message[0] != PET_END) {
        uint8_t answer[2] = {0, 0};
        size_t length = serve_message(&kernal, message, answer);

        if (length && write(to, answer, length) != (ssize_t)length)
            break;
    }
    pet_close_files(&kernal);
    if (!run->ending && fscanf(from, "%" SCNu64, &run->cycles) == 1)
        run->ending = ENDED;
}

static int remove_entry(const char *path, const struct stat *status, int type, struct FTW *walk)
{
    (void)status;
    (void)type;
    (void)walk;
    return remove(path);
}

static void run_emulator(job *run, const char *folder, const char *command_line)
{
    int down[2], up[2];
    pid_t child;

    if (pipe2(down, O_CLOEXEC) || pipe2(up, O_CLOEXEC) || (child = fork()) < 0) {
        give_up(run, "cannot start the emulator: %s", strerror(errno));
        return;
    }
    if (child == 0) {
        if (has_ending(run->program, ".sim"))
            become_sim65(run, down[0], up[1]);
        dup2(down[0], TO_SCRIPT);
        dup2(up[1], FROM_SCRIPT);
        become_mame(run, folder, command_line);
    }
    close(up[1]);

    FILE *from = fdopen(up[0], "rb");

    if (from)
        serve(run, from, down[1]);
    give_up(run, "MAME is not installed (Debian: mame), or it did not run the program to its end");
    kill(child, SIGKILL);
    waitpid(child, NULL, 0);
}

void run_on_pet(job *run)
{
    char folder[] = P_tmpdir "/vintgfx-run.XXXXXX", command_line[PET_LINE_SIZE];

    run->cycles_per_millisecond = CYCLES_PER_MILLISECOND;
    check_program(run);
    if (*run->device && !is_device(run, "cbm"))
        give_up(run, "a .prg needs cbm-a or cbm-b");
    if (!make_command_line(run, command_line))
        give_up(run, "the CBM has room for %d characters of arguments", PET_LINE_SIZE - 2);
    if (!run->ending && !mkdtemp(folder))
        give_up(run, "%s: %s", folder, strerror(errno));
    if (run->ending)
        return;
    run_emulator(run, folder, command_line);
    nftw(folder, remove_entry, 8, FTW_DEPTH | FTW_PHYS);
}
