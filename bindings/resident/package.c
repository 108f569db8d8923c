/* The two ways into the resident package, and its errors. */
#include "package.h"
#include "resident.h"

#include <string.h>

#define BASIC_ENTRY_SIZE 3

/* The traits of a call. Below these, bit n says that argument n is an address. */
#define ENDS_IN_TEXT 0x40
#define RETURNS 0x80

typedef struct call {
    void (*function)(void);
    uint8_t words, traits;
} call;

static const call calls[] = {
#define CALL(function, words, traits) {function, words, traits},
#include "calls.inc"
};

call_arguments given;
int result;
uint8_t scratch[SCRATCH_SIZE];

static uint8_t is_open;
static struct {
    uint8_t status;
    const char *cause;
} error;

void fail(uint8_t status, const char *cause)
{
    if (error.status)
        return;
    error.status = status;
    error.cause = cause;
}

uint8_t check(uint8_t condition, const char *cause)
{
    if (!condition)
        fail(VTGX_ERROR_ARGUMENT, cause);
    return condition;
}

uint8_t require(uint8_t condition, const char *feature)
{
    if (!condition)
        fail(VTGX_ERROR_UNSUPPORTED, feature);
    return condition;
}

static void note_timeout(void)
{
    if (port_timed_out)
        fail(VTGX_ERROR_TIMEOUT, "the board does not answer; is the port right?");
}

void call_version(void)
{
    extern const uint8_t package_version;

    result = package_version;
}

void call_open(void)
{
    is_open = 1;
    error.status = port_timed_out = is_cross_shown = 0;
    check(!(board_flags & ~BOARD_FLAGS), "the package does not know these flags");
    board_start();
    board_clear();
    reset_state();
    note_timeout();
    result = error.status;
}

void call_close(void)
{
    board_show(1);
}

void call_error(void)
{
    result = error.status;
    error.status = VTGX_OK;
}

static void print(const char *characters)
{
    while (*characters)
        vtgx_cpm_bdos(BDOS_WRITE_CHARACTER, *characters++);
}

void call_report(void)
{
    if (!error.status)
        return;
    board_end_call();
    print("vintgfx: ");
    if (error.status == VTGX_ERROR_UNSUPPORTED)
        print("this board has no ");
    print(error.cause);
    print("\r\n");
    error.status = VTGX_OK;
}

/* The board is left alone until a program needs it, since an editor may be running first. */
static void run(unsigned number)
{
    void (*function)(void) = number < sizeof calls / sizeof *calls ? calls[number].function : NULL;

    if (!is_open && function != call_version && function != call_open)
        call_open();
    result = function ? 0 : -1;
    forget_pixels();
    if (check(function != NULL, "no call has this number"))
        function();
    board_end_call();
    note_timeout();
}

typedef struct call_block {
    unsigned number;
    int result;
    call_arguments arguments;
} call_block;

/* head.s calls this for the BDOS function. */
int serve_block(call_block *block)
{
    memcpy(&given, &block->arguments, sizeof given);
    run(block->number);
    return block->result = result;
}

/*
 * MBASIC passes the addresses of its variables in HL, DE and BC. With more than three, BC points to
 * a list of the third and later ones.
 */
int *basic_registers[3];

typedef struct basic_string {
    uint8_t length;
    const uint8_t *characters;
} basic_string;

static int *basic_variable(uint8_t place, uint8_t count)
{
    if (place >= 2 && count > 3)
        return ((int **)basic_registers[2])[place - 2];
    return basic_registers[place];
}

/* head.s calls this for a CALL to the entry at `offset`. A result goes to one more variable. */
void serve_basic(unsigned offset)
{
    static call chosen;
    static uint8_t number, count, place;
    static int *variable;

    number = (uint8_t)(offset / BASIC_ENTRY_SIZE);
    memcpy(&chosen, calls + number, sizeof chosen);
    count = chosen.words - !!(chosen.traits & ENDS_IN_TEXT) + !!(chosen.traits & RETURNS);
    for (place = 0; place < count; place++) {
        variable = basic_variable(place, count);
        given.words[place] = chosen.traits >> place & 1 ? (int)variable : *variable;
    }
    if (chosen.traits & ENDS_IN_TEXT) {
        given.string.characters = ((basic_string *)variable)->characters;
        given.string.length = ((basic_string *)variable)->length;
    }
    run(number);
    if (chosen.traits & RETURNS)
        *variable = result;
}
