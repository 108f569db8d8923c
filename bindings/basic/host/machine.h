/*
 * The interpreter's state, and what its files share.
 *
 * A program is turned into tokens once and then run from them. Any error leaves by longjmp() to
 * vtgx_interpreter_run(), so all heap memory hangs from the machine and values live on the stack.
 */
#ifndef VTGI_BASIC_MACHINE_H
#define VTGI_BASIC_MACHINE_H

#include <setjmp.h>
#include <stdbool.h>
#include <time.h>
#include <vintgfx/basic_run.h>

#include "basic/commands.h"
#include "words.h"

#define MAX_DIMENSIONS 8
#define MESSAGE_SIZE 320
#define NO_LINE_NUMBER (-1)
#define ADDRESS_SPACE 65536
#define TOKENS_PER_STEP 16 /* when searching or in a function */
#define CARRIAGE_RETURN 13
#define LITERAL_SIZE (VTGX_BASIC_MAX_STRING + 1) /* one letter more shows that it is too long */

#ifdef __GNUC__
#define LIKE_PRINTF(text, first) __attribute__((format(__printf__, text, first)))
#else
#define LIKE_PRINTF(text, first)
#endif

typedef struct token {
    uint8_t kind;    /* a token_kind */
    uint32_t source; /* where it starts in the text */
    union {
        double number;
        uint32_t symbol; /* of T_NAME */
        struct {
            uint32_t start, length;
        } text; /* of T_STRING and T_DATA */
    };
} token;

typedef struct program_line {
    long number;          /* or NO_LINE_NUMBER */
    uint32_t file_line;   /* from 1 */
    uint32_t first, last; /* tokens; the last is T_LINE_END */
    uint32_t next_data;   /* the first DATA statement in it or after it */
} program_line;

typedef struct line_label {
    long number;
    uint32_t line;
} line_label;

typedef struct position {
    uint32_t line, token;
} position;

typedef struct stored_string {
    size_t length;
    letter letters[];
} stored_string;

typedef union cell {
    double number;
    stored_string *string; /* NULL is empty */
} cell;

typedef struct array {
    int dimensions;
    size_t extents[MAX_DIMENSIONS], count;
    cell cells[];
} array;

typedef enum symbol_role {
    ROLE_PLAIN,
    ROLE_TI,
    ROLE_TI_STRING
} symbol_role;

/* One name stands for a variable, an array and a function, all distinct. */
typedef struct symbol {
    text_span name; /* without its suffix */
    letter suffix;  /* '$', '%' or 0 */
    symbol_role role;
    cell scalar;
    array *array;
    bool is_function;
    uint32_t parameter;
    position body;
} symbol;

typedef struct value {
    bool is_string;
    double number;
    size_t length;
    letter letters[VTGX_BASIC_MAX_STRING];
} value;

/* A variable or an array element that is about to be assigned. */
typedef struct target {
    const symbol *symbol;
    cell *cell;
} target;

typedef struct frame {
    bool is_loop; /* FOR; otherwise GOSUB */
    uint32_t variable;
    double limit, step;
    position resume;
} frame;

/* An array on the heap that doubles as it fills. */
#define GROWING(type)                                                                              \
    struct {                                                                                       \
        type *items;                                                                               \
        uint32_t count, capacity;                                                                  \
    }

typedef struct hold_finder {
    uint64_t checksum; /* of the variables and the memory */
    bool disturbed;    /* something was drawn, printed or sensed, or the checksum is stale */
    long statements, interval;
    uint32_t noted_token;
    uint64_t noted_checksum, noted_rest;
} hold_finder;

/* All that one run changes; zero at its start. */
typedef struct run_state {
    letter *text;
    GROWING(token) tokens;
    GROWING(program_line) lines;
    GROWING(line_label) labels; /* by rising number */
    GROWING(position) data_statements;
    GROWING(symbol) symbols;
    uint32_t *symbol_slots; /* a hash table of indices plus 1 */
    uint32_t slot_count;

    bool running;
    uint32_t file_line; /* while loading */
    position at;
    frame stack[VTGX_BASIC_MAX_NESTING];
    int stack_depth, expression_depth;
    uint32_t next_data;        /* in `data_statements` */
    text_span data;            /* what is left of the current DATA; NULL if nothing is */
    uint32_t integer_initials; /* DEFINT: bit 0 is A */
    uint64_t steps, random;
    double clock_offset;
    size_t memory;
    int column;
    int empty_gets;    /* since the input ended */
    bool after_return; /* the last byte of input was CR */
    hold_finder hold;
    bool unsent; /* something was drawn or printed since the last flush */
    clock_t unsent_since;
    uint64_t next_glance; /* the step at which to look at the clock */

    vtgx_basic basic;
    bool driver_has_board; /* it has drawn since the program last used the ports */
    bool command_pending;
    unsigned command_port;
    uint8_t *ram;
} run_state;

struct vtgx_interpreter {
    vtgx *g;
    FILE *input, *output, *printer;
    uint32_t seed;
    uint64_t step_limit;
    bool device_keys; /* for GET */
    bool live, out_of_steps;
    vtgx_status status;
    char message[MESSAGE_SIZE], note[MESSAGE_SIZE];
    jmp_buf exit;
    run_state run;
};
typedef struct vtgx_interpreter machine;

/* ---- interpreter.c: errors and limits ---- */

_Noreturn void vtgi_basic_end(machine *m);
_Noreturn void vtgi_basic_fail(machine *m, vtgx_status status, const char *format, ...)
    LIKE_PRINTF(3, 4);
/* Says what was expected, and shows what stands at the current token instead. */
_Noreturn void vtgi_basic_syntax_error(machine *m, const char *expected);
/* Keeps the first note of a run. */
void vtgi_basic_note(machine *m, const char *note);
void vtgi_basic_charge(machine *m, uint64_t steps);
/* Call on drawing, printing, and reading anything that is not the program's own. */
void vtgi_basic_touch_world(machine *m);
/* Sends the picture and the printed text. */
void vtgi_basic_show_everything(machine *m);
/* Does that if someone is watching and has waited long enough. */
void vtgi_basic_keep_up(machine *m);
/* Fails if the context holds an error. */
void vtgi_basic_check_device(machine *m);
/* Zeroed; never NULL. */
void *vtgi_basic_allocate(machine *m, size_t count, size_t size);
void *vtgi_basic_grow(machine *m, void *items, uint32_t count, uint32_t *capacity, size_t size);

#define APPEND(m, list, item)                                                                      \
    do {                                                                                           \
        (list).items = vtgi_basic_grow(m, (list).items, (list).count, &(list).capacity,            \
                                       sizeof *(list).items);                                      \
        (list).items[(list).count++] = (item);                                                     \
    } while (0)

/* ---- hold.c ---- */

/* Before each statement. Ends the program if it is in a loop that can change nothing more. */
void vtgi_basic_check_hold(machine *m);
/* Before each assignment. */
void vtgi_basic_note_number(machine *m, const void *place, double before, double after);
void vtgi_basic_note_string(machine *m, const cell *place, const value *after);
/* The scrambler of SplitMix64. */
uint64_t vtgi_basic_mix(uint64_t bits);

/* ---- load.c and tokenise.c ---- */

void vtgi_basic_load(machine *m, const uint8_t *bytes, size_t size);
void vtgi_basic_tokenise(machine *m, text_span line);
void vtgi_basic_index_data(machine *m);
/* The start of the line with that number. */
position vtgi_basic_find_line(machine *m, double number);

/* ---- variables.c ---- */

/* The index of a name's symbol, or -1 if it has none and `create` is false. */
long vtgi_basic_symbol(machine *m, text_span name, letter suffix, bool create);
/* Parses a variable or an array element. */
target vtgi_basic_target(machine *m);
void vtgi_basic_fetch(machine *m, target from, value *result);
void vtgi_basic_store(machine *m, target to, const value *content);
void vtgi_basic_store_number(machine *m, target to, double number);
/* Stores an item of DATA or INPUT. False if the variable wants a number and the item is none. */
bool vtgi_basic_store_item(machine *m, target variable, text_span item);
void vtgi_basic_dim(machine *m);
void vtgi_basic_clear_variables(machine *m);

/* ---- expression.c and functions.c ---- */

void vtgi_basic_evaluate(machine *m, value *result);
double vtgi_basic_number(machine *m);
void vtgi_basic_string(machine *m, value *result);
/* Rounds down, as Commodore BASIC does, and checks the range. */
long vtgi_basic_whole(machine *m, double number, long low, long high);
long vtgi_basic_integer(machine *m, long low, long high);
/* Fails beyond the range of Commodore's numbers, so that no infinity or NaN ever arises. */
void vtgi_basic_set_number(machine *m, value *result, double number);
void vtgi_basic_set_string(machine *m, value *result, text_span text);
void vtgi_basic_set_ascii(value *result, const char *text);
void vtgi_basic_require_type(machine *m, const value *operand, bool is_string);
/* Parses the arguments of a built-in function and calls it. False if `word` is none. */
bool vtgi_basic_function(machine *m, token_kind word, value *result);

/* ---- Statements, each called with its word already taken ---- */

_Noreturn void vtgi_basic_execute(machine *m);
void vtgi_basic_draw(machine *m, token_kind word);
void vtgi_basic_print(machine *m);
void vtgi_basic_lprint(machine *m);
void vtgi_basic_print_file(machine *m);
void vtgi_basic_open(machine *m);
void vtgi_basic_input(machine *m);
void vtgi_basic_get(machine *m);
void vtgi_basic_read(machine *m);
void vtgi_basic_restore(machine *m);
void vtgi_basic_out(machine *m);
void vtgi_basic_poke(machine *m);
void vtgi_basic_wait(machine *m);
uint8_t vtgi_basic_inp(machine *m, double port);
uint8_t vtgi_basic_peek(machine *m, double address);
/* These two write where PRINT does. */
void vtgi_basic_say(machine *m, const char *text);
void vtgi_basic_say_text(machine *m, text_span text);
/* Returns when there is a key for GET; ends the program if there will be none. */
void vtgi_basic_await_key(machine *m);

/* ---- Reading tokens. None of these moves past the end of the line. ---- */

static inline const token *current(const machine *m)
{
    return &m->run.tokens.items[m->run.at.token];
}

static inline bool accept(machine *m, int kind)
{
    if (current(m)->kind != kind)
        return false;
    m->run.at.token++;
    return true;
}

static inline const token *expect(machine *m, int kind, const char *description)
{
    if (!accept(m, kind))
        vtgi_basic_syntax_error(m, description);
    return current(m) - 1;
}

static inline bool ends_statement(const token *next)
{
    return next->kind == ':' || next->kind == T_LINE_END || next->kind == T_ELSE;
}

static inline text_span token_text(const machine *m, const token *literal)
{
    const letter *start = m->run.text + literal->text.start;
    return (text_span){start, start + literal->text.length};
}

static inline text_span string_text(const machine *m, const token *literal,
                                    letter letters[LITERAL_SIZE])
{
    return vtgi_basic_expand(token_text(m, literal), letters, LITERAL_SIZE);
}

#endif
