/* An interpreter for Commodore BASIC with the graphics commands of <vintgfx/basic.h>. Host only. */
#ifndef VINTGFX_BASIC_RUN_H
#define VINTGFX_BASIC_RUN_H

#include <stdio.h>
#include <vintgfx/types.h>

VTGX_BEGIN_API

#define VTGX_BASIC_MAX_PROGRAM 1048576 /* bytes of program text */
#define VTGX_BASIC_MAX_LINE 4096       /* characters */
#define VTGX_BASIC_MAX_NESTING 256     /* of FOR with GOSUB, and of an expression with its FNs */
#define VTGX_BASIC_MAX_STRING 255      /* characters */
#define VTGX_BASIC_MAX_MEMORY 33554432 /* bytes of variables and arrays */
#define VTGX_BASIC_DEFAULT_STEPS 50000000

typedef struct vtgx_interpreter vtgx_interpreter;

typedef enum vtgx_program_kind {
    VTGX_PROGRAM_NONE,
    VTGX_PROGRAM_TEXT,     /* ASCII, UTF-8, UTF-16 or Latin-1, with or without line numbers */
    VTGX_PROGRAM_TOKENIZED /* a Commodore .prg file, which vtgx_interpreter_run() refuses */
} vtgx_program_kind;

/* Tells what a file is from its first bytes. 4096 of them are enough. */
vtgx_program_kind vtgx_interpreter_identify(const void *data, size_t size);

/* Draws on `g`, which must outlive the interpreter. NULL if out of memory. */
vtgx_interpreter *vtgx_interpreter_new(vtgx *g);
void vtgx_interpreter_free(vtgx_interpreter *interpreter);

/* Where INPUT and GET read. The end of input ends the program without an error. Default: none. */
void vtgx_interpreter_input(vtgx_interpreter *interpreter, FILE *input);

/* With 1, GET takes the device's keys, as of a window, and comes back empty if there is none. */
void vtgx_interpreter_keys(vtgx_interpreter *interpreter, int from_device);

/* Where PRINT writes, in UTF-8. The default, NULL, discards the text. */
void vtgx_interpreter_output(vtgx_interpreter *interpreter, FILE *output);

/* Where HCOPY writes its ESC/P data. Without it HCOPY prints nothing and the program goes on. */
void vtgx_interpreter_hardcopy(vtgx_interpreter *interpreter, FILE *printer);

/* The same seed gives the same RND values on every machine. The default is 0. */
void vtgx_interpreter_seed(vtgx_interpreter *interpreter, uint32_t seed);

/* The steps (roughly statements) after which a run fails with VTGX_ERROR_LIMIT. 0 is no limit. */
void vtgx_interpreter_step_limit(vtgx_interpreter *interpreter, uint64_t steps);

/*
 * With 1, what is drawn is flushed within a tenth of a second, for someone who is watching. It is
 * the default unless vtgx_get_destination() is storage, where the bytes must not depend on timing.
 */
void vtgx_interpreter_live(vtgx_interpreter *interpreter, int live);

/* Runs a program from its first line, with no variables. What it drew before an error stays. */
vtgx_status vtgx_interpreter_run(vtgx_interpreter *interpreter, const void *program, size_t size);

/* Why the last run failed, such as "line 3 (BASIC line 30): division by zero"; else "". */
const char *vtgx_interpreter_error_message(const vtgx_interpreter *interpreter);

/* Whether the last run failed at the step limit. */
int vtgx_interpreter_out_of_steps(const vtgx_interpreter *interpreter);

/* What the user should know about a run that did not fail, such as an HCOPY unprinted; or "". */
const char *vtgx_interpreter_note(const vtgx_interpreter *interpreter);

VTGX_END_API

#endif
