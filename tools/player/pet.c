/* RUN:REM NAME sends the binary trace in the sequential file NAME on unit 8 to the board. */
#include "player.h"

#include <cbm.h>
#include <vintgfx/pet.h>

#define FILE_NUMBER 2
#define UNIT 8
#define CHANNEL 2
#define END_OF_FILE 0x40

/* The KERNAL flags the end together with the last byte. */
int next_byte(void)
{
    uint8_t byte;

    if (cbm_k_readst())
        return -1;
    byte = cbm_k_basin();
    if (cbm_k_readst() & ~END_OF_FILE)
        return -1;
    return byte;
}

static const char *play(const char *name)
{
    static vtgx_link link;
    const char *failure = "cannot open the file";

    vtgx_pet_memory_link(&link);
    if (!cbm_open(FILE_NUMBER, UNIT, CHANNEL, name) && !cbm_k_chkin(FILE_NUMBER))
        failure = play_trace(&link);
    cbm_k_clrch();
    cbm_close(FILE_NUMBER);
    return failure;
}

int main(int count, char **arguments)
{
    const char *failure = play(count > 1 ? arguments[1] : "picture");

    while (failure && *failure)
        cbm_k_bsout(*failure++);
    return 0;
}
