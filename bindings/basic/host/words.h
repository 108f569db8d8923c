/* The words of the language. */
#ifndef VTGI_BASIC_WORDS_H
#define VTGI_BASIC_WORDS_H

#include "text.h"

/* Reserved wherever they stand, and in the order of Commodore's ROM, which decides abbreviations.
 */
/* clang-format off */
#define STATEMENT_WORDS(X)                                                                         \
    X(END, "END") X(FOR, "FOR") X(NEXT, "NEXT") X(DATA, "DATA") X(INPUT_FILE, "INPUT#")            \
    X(INPUT, "INPUT") X(DIM, "DIM") X(READ, "READ") X(LET, "LET") X(GOTO, "GOTO") X(RUN, "RUN")    \
    X(IF, "IF") X(RESTORE, "RESTORE") X(GOSUB, "GOSUB") X(RETURN, "RETURN") X(REM, "REM")          \
    X(STOP, "STOP") X(ON, "ON") X(WAIT, "WAIT") X(LOAD, "LOAD") X(SAVE, "SAVE") X(DEF, "DEF")      \
    X(POKE, "POKE") X(PRINT_FILE, "PRINT#") X(PRINT, "PRINT") X(LIST, "LIST") X(CLR, "CLR")        \
    X(CMD, "CMD") X(SYS, "SYS") X(OPEN, "OPEN") X(CLOSE, "CLOSE") X(GET, "GET") X(NEW, "NEW")
#define EXPRESSION_WORDS(X)                                                                        \
    X(TAB, "TAB(") X(TO, "TO") X(FN, "FN") X(SPC, "SPC(") X(THEN, "THEN") X(NOT, "NOT")            \
    X(STEP, "STEP") X(AND, "AND") X(OR, "OR") X(SGN, "SGN") X(INT, "INT") X(ABS, "ABS")            \
    X(USR, "USR") X(FRE, "FRE") X(POS, "POS") X(SQR, "SQR") X(RND, "RND") X(LOG, "LOG")            \
    X(EXP, "EXP") X(COS, "COS") X(SIN, "SIN") X(TAN, "TAN") X(ATN, "ATN") X(PEEK, "PEEK")          \
    X(LEN, "LEN") X(STR, "STR$") X(VAL, "VAL") X(ASC, "ASC") X(CHR, "CHR$") X(LEFT, "LEFT$")       \
    X(RIGHT, "RIGHT$") X(MID, "MID$") X(GO, "GO")

/* The rest are words only where a variable of the same name could not stand. */
#define BOARD_WORDS(X)                                                                             \
    X(INIT, "INIT") X(CSCR, "CSCR") X(DISPLAY, "DISPLAY") X(MODE, "MODE") X(MAP, "MAP")            \
    X(PSPACE, "PSPACE") X(PLOT, "PLOT") X(DPLOT, "DPLOT") X(IPLOT, "IPLOT") X(IDPLOT, "IDPLOT")    \
    X(LINTYP, "LINTYP") X(ICRCL, "ICRCL") X(ARCUS, "ARCUS") X(CHPLOT, "CHPLOT")                    \
    X(CHRORI, "CHRORI") X(CHRSIZ, "CHRSIZ") X(HCOPY, "HCOPY") X(TSTB, "TSTB") X(TSTP, "TSTP")      \
    X(CURSOR, "CURSOR")
#define ADDED_DRAWING_WORDS(X)                                                                     \
    X(COLOR, "COLOR") X(COLOUR, "COLOUR") X(PALETTE, "PALETTE") X(LINWID, "LINWID")                \
    X(SHADE, "SHADE") X(HATCH, "HATCH") X(BOX, "BOX") X(TRIANGLE, "TRIANGLE") X(PIE, "PIE")        \
    X(FILL, "FILL") X(ZOOM, "ZOOM") X(PAN, "PAN")
#define MICROSOFT_STATEMENT_WORDS(X)                                                               \
    X(OUT, "OUT") X(LPRINT, "LPRINT") X(DEFINT, "DEFINT") X(RANDOMIZE, "RANDOMIZE")
#define MICROSOFT_EXPRESSION_WORDS(X) X(ELSE, "ELSE") X(MOD, "MOD") X(INP, "INP")

#define ALL_WORDS(X)                                                                               \
    STATEMENT_WORDS(X) EXPRESSION_WORDS(X) BOARD_WORDS(X) ADDED_DRAWING_WORDS(X)                   \
    MICROSOFT_STATEMENT_WORDS(X) MICROSOFT_EXPRESSION_WORDS(X)

/* Below 128 a token is the punctuation mark of that code. */
typedef enum token_kind {
    T_LINE_END = '\n',
    T_NUMBER = 128,
    T_STRING,
    T_NAME,
    T_STRAY, /* a character that means nothing */
#define WORD_TOKEN(name, spelling) T_##name,
    ALL_WORDS(WORD_TOKEN)
    T_COUNT,

    T_FIRST_WORD = T_END,
    T_LAST_STATEMENT = T_NEW,
    T_LAST_RESERVED = T_GO,
    T_FIRST_BOARD = T_INIT,
    T_LAST_BOARD = T_CURSOR,
    T_LAST_DRAWING = T_PAN,
    T_LAST_COMMAND = T_RANDOMIZE,
    T_NONE = 0
} token_kind;
/* clang-format on */

const char *vtgi_basic_spelling(token_kind word);

/* Each of these returns T_NONE, or a word and its `length` at the start of `text`. */

/* A reserved word, in full or as lower-case letters and one capital. */
token_kind vtgi_basic_match_reserved(const text_span *text, size_t *length);
/* A statement that Commodore BASIC itself lacks, unless this is an assignment. */
token_kind vtgi_basic_match_command(const text_span *text, size_t *length);
/* The length of `word` if the text starts with it in full, else 0. */
size_t vtgi_basic_match(const text_span *text, token_kind word);

/* The length of the letters and digits at the start. */
size_t vtgi_basic_word_length(const text_span *text);
/* Whether the text is a name, perhaps with subscripts, and then an equals sign. */
bool vtgi_basic_is_assignment(text_span text);

#endif
