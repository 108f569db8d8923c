/* The resident package: turns a numbered call into one of the library. calls.py lists them. */
#include "resident.h"

#include <string.h>

#define MOST_WORDS 5
#define LONGEST_TEXT 255
#define SCRATCH_SIZE 512
#define MESSAGE_SIZE 80

enum {
    CALL_VERSION,
    CALL_OPEN
};

/* The traits of a call. Below these, bit n says that argument n is an address. */
#define ENDS_IN_TEXT 0x40
#define RETURNS 0x80

typedef void (*any_function)(void);

typedef struct call {
    any_function function;
    uint8_t words, traits;
} call;

typedef struct call_block {
    unsigned number;
    int result;
    int words[MOST_WORDS];
} call_block;

static vtgx context;
static uint8_t is_open;
static vtgx_event located;
/* A flood's working memory. Between floods it holds a string. */
static char scratch[SCRATCH_SIZE];

static int get_version(vtgx *g)
{
    (void)g;
    /* It stands just before the settings. */
    return ((const uint8_t *)&resident_settings)[-1];
}

static int open_board(vtgx *g)
{
    resident_start_board(g);
    vtgx_scratch(g, scratch, sizeof scratch);
    is_open = 1;
    return vtgx_flush(g);
}

static int take_error(vtgx *g)
{
    int status = vtgx_error(g);

    vtgx_clear_error(g);
    return status;
}

static void print(const char *text)
{
    while (*text)
        vtgx_cpm_bdos(BDOS_WRITE_CHARACTER, *text++);
}

static void report_error(vtgx *g)
{
    vtgx_error_message(g, scratch, MESSAGE_SIZE);
    if (take_error(g)) {
        print(scratch);
        print("\r\n");
    }
}

static int get_width(vtgx *g)
{
    return g->info.width;
}

static int get_height(vtgx *g)
{
    return g->info.height;
}

static int get_colors(vtgx *g)
{
    return g->info.colors;
}

/* SDCC passes an enumeration as one byte, so these three cannot be called directly. */

static int has_feature(vtgx *g, unsigned feature)
{
    return feature <= VTGX_FEATURE_KEYS && vtgx_support(g, (vtgx_feature)feature) != VTGX_ABSENT;
}

static uint8_t narrow(unsigned value)
{
    return value > UINT8_MAX ? UINT8_MAX : (uint8_t)value;
}

static void set_mode(vtgx *g, unsigned mode)
{
    vtgx_mode(g, (vtgx_write_mode)narrow(mode));
}

static void set_hatch(vtgx *g, unsigned kind)
{
    vtgx_hatch(g, (vtgx_hatch_kind)narrow(kind));
}

static void set_solid(vtgx *g)
{
    vtgx_pattern(g, NULL);
}

static void draw_text(vtgx *g, int x, int y, const char *text, unsigned length)
{
    if (length > LONGEST_TEXT) {
        vtgx_fail(g, VTGX_ERROR_LIMIT, "text of more than 255 characters");
        return;
    }
    memcpy(scratch, text, length);
    scratch[length] = 0;
    vtgx_text(g, x, y, scratch);
}

static int locate(vtgx *g, unsigned milliseconds)
{
    return vtgx_locate(g, &located, milliseconds);
}

static int get_located_x(vtgx *g)
{
    (void)g;
    return located.x;
}

static int get_located_y(vtgx *g)
{
    (void)g;
    return located.y;
}

static const call calls[] = {
#include "calls.inc"
};
#define CALL_COUNT (sizeof calls / sizeof *calls)

typedef int (*takes_0)(vtgx *);
typedef int (*takes_1)(vtgx *, int);
typedef int (*takes_2)(vtgx *, int, int);
typedef int (*takes_3)(vtgx *, int, int, int);
typedef int (*takes_4)(vtgx *, int, int, int, int);
typedef int (*takes_5)(vtgx *, int, int, int, int, int);

/* The call being made. The Z80 reaches fixed addresses best. */
static call chosen;
static int words[MOST_WORDS];

/* On the Z80 a pointer travels as an int does, and the result of a void function is just junk. */
static int invoke(void)
{
    switch (chosen.words) {
    case 0:
        return ((takes_0)chosen.function)(&context);
    case 1:
        return ((takes_1)chosen.function)(&context, words[0]);
    case 2:
        return ((takes_2)chosen.function)(&context, words[0], words[1]);
    case 3:
        return ((takes_3)chosen.function)(&context, words[0], words[1], words[2]);
    case 4:
        return ((takes_4)chosen.function)(&context, words[0], words[1], words[2], words[3]);
    default:
        return ((takes_5)chosen.function)(&context, words[0], words[1], words[2], words[3],
                                          words[4]);
    }
}

/* The board is left alone until a program needs it, since an editor may be running first. */
static int run(unsigned number)
{
    int result = -1;

    if (number == CALL_VERSION)
        return get_version(&context);
    if (!is_open && number != CALL_OPEN) {
        open_board(&context);
        resident_end_call(&context);
    }
    if (number < CALL_COUNT) {
        result = invoke();
        if (!(chosen.traits & RETURNS))
            result = 0;
    } else {
        vtgx_fail(&context, VTGX_ERROR_ARGUMENT, "no call has this number");
    }
    resident_end_call(&context);
    return result;
}

/* head.s calls this for the BDOS function. */
int resident_call(call_block *block)
{
    if (block->number < CALL_COUNT)
        memcpy(&chosen, calls + block->number, sizeof chosen);
    memcpy(words, block->words, sizeof words);
    return block->result = run(block->number);
}

/*
 * MBASIC passes the addresses of its variables in HL, DE and BC. With more than three, BC points to
 * a list of the third and later ones.
 */
int *resident_basic_registers[3];

typedef struct basic_string {
    uint8_t length;
    int address;
} basic_string;

static int *basic_variable(uint8_t place, uint8_t count)
{
    if (place >= 2 && count > 3)
        return ((int **)resident_basic_registers[2])[place - 2];
    return resident_basic_registers[place];
}

#define BASIC_ENTRY_SIZE 3

/* head.s calls this for a CALL to the entry at `offset`. A result goes to one more variable. */
void resident_basic_call(unsigned offset)
{
    uint8_t number = (uint8_t)(offset / BASIC_ENTRY_SIZE);
    uint8_t count, place;
    int result, *variable = NULL;

    memcpy(&chosen, calls + number, sizeof chosen);
    count = chosen.words - !!(chosen.traits & ENDS_IN_TEXT) + !!(chosen.traits & RETURNS);
    for (place = 0; place < count; place++) {
        variable = basic_variable(place, count);
        words[place] = chosen.traits >> place & 1 ? (int)variable : *variable;
    }
    if (chosen.traits & ENDS_IN_TEXT) {
        words[count - 1] = ((basic_string *)variable)->address;
        words[count] = ((basic_string *)variable)->length;
    }
    result = run(number);
    if (chosen.traits & RETURNS)
        *variable = result;
}
