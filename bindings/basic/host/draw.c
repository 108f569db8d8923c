/* The graphics statements. */
#include <math.h>
#include <stdlib.h>
#include <vintgfx/hardcopy.h>
#include <vintgfx/state.h>

#include "core/driver/characters.h"
#include "machine.h"

#define MAX_ARGUMENTS 5
#define FAR 1e9 /* physical units */

/* Drawing costs steps roughly as it costs time, so that the limit stops any loop soon. */
#define STEPS_FOR_A_SETTING 2
#define STEPS_FOR_A_LINE 4
#define UNITS_PER_STEP 2
#define STEPS_FOR_A_CHARACTER 50
#define STEPS_FOR_A_FIGURE 100
#define STEPS_PER_FIGURE_UNIT 10
#define STEPS_FOR_ROUND_ENDS 12 /* for each dot of a wide line's width */
#define STEPS_FOR_THE_SCREEN 10000
#define STEPS_FOR_A_HARDCOPY 500000

typedef struct command {
    const char *parameters; /* as the manual names them */
    int count;
    bool ends_with_pen;
    unsigned steps;
} command;

static const command commands[T_COUNT] = {
    [T_INIT] = {"", 0, false, STEPS_FOR_THE_SCREEN},
    [T_CSCR] = {"", 0, false, STEPS_FOR_THE_SCREEN},
    [T_DISPLAY] = {"I", 1, false, STEPS_FOR_A_CHARACTER},
    [T_MODE] = {"I", 1, false, STEPS_FOR_A_FIGURE},
    [T_MAP] = {"X0, XM, Y0, YM", 4, false, STEPS_FOR_A_SETTING},
    [T_PSPACE] = {"X1, X2, Y1, Y2", 4, false, STEPS_FOR_A_SETTING},
    [T_PLOT] = {"X, Y, PEN", 3, true, STEPS_FOR_A_LINE},
    [T_DPLOT] = {"DX, DY, PEN", 3, true, STEPS_FOR_A_LINE},
    [T_IPLOT] = {"X, Y, PEN", 3, true, STEPS_FOR_A_LINE},
    [T_IDPLOT] = {"DX, DY, PEN", 3, true, STEPS_FOR_A_LINE},
    [T_LINTYP] = {"TYPE", 1, false, STEPS_FOR_A_SETTING},
    [T_ICRCL] = {"R, PEN", 2, true, STEPS_FOR_A_FIGURE},
    [T_ARCUS] = {"RX, RY, START, END, PEN", 5, true, STEPS_FOR_A_FIGURE},
    [T_CHPLOT] = {"A$, PEN", 2, true, STEPS_FOR_A_SETTING},
    [T_CHRORI] = {"DIRECTION", 1, false, STEPS_FOR_A_SETTING},
    [T_CHRSIZ] = {"XS, YS", 2, false, STEPS_FOR_A_SETTING},
    [T_HCOPY] = {"", 0, false, STEPS_FOR_A_HARDCOPY},
    [T_TSTB] = {"VARIABLE", 1, false, STEPS_FOR_A_CHARACTER},
    [T_TSTP] = {"VARIABLE", 1, false, STEPS_FOR_A_LINE},
    [T_CURSOR] = {"", 0, false, STEPS_FOR_A_CHARACTER},
    [T_COLOR] = {"INDEX", 1, false, STEPS_FOR_A_SETTING},
    [T_COLOUR] = {"INDEX", 1, false, STEPS_FOR_A_SETTING},
    [T_PALETTE] = {"INDEX, RED, GREEN, BLUE", 4, false, STEPS_FOR_A_CHARACTER},
    [T_LINWID] = {"DOTS", 1, false, STEPS_FOR_A_SETTING},
    [T_SHADE] = {"LEVEL", 1, false, STEPS_FOR_A_SETTING},
    [T_HATCH] = {"KIND", 1, false, STEPS_FOR_A_SETTING},
    [T_BOX] = {"X, Y, PEN", 3, true, STEPS_FOR_A_FIGURE},
    [T_TRIANGLE] = {"X1, Y1, X2, Y2, PEN", 5, true, STEPS_FOR_A_FIGURE},
    [T_PIE] = {"RX, RY, START, END, PEN", 5, true, STEPS_FOR_A_FIGURE},
    [T_FILL] = {"PEN", 1, true, STEPS_FOR_THE_SCREEN},
    [T_ZOOM] = {"FACTOR", 1, false, STEPS_FOR_A_FIGURE},
    [T_PAN] = {"X, Y", 2, false, STEPS_FOR_A_FIGURE},
};

typedef struct arguments {
    double real[MAX_ARGUMENTS];
    int whole[MAX_ARGUMENTS]; /* the same, rounded down */
    vtgx_basic_pen pen;
    value text;      /* of CHPLOT */
    target variable; /* of TSTB and TSTP */
} arguments;

/* The parentheses are optional, so the first may belong to an argument: COLOR (A+1)*2. */
static bool is_parenthesised(const machine *m)
{
    const token *next = current(m);
    int depth = 0;

    do {
        depth += (next->kind == '(') - (next->kind == ')');
        if (depth == 1 && next->kind == ',')
            return true;
    } while (depth > 0 && !ends_statement(++next));
    return current(m)->kind == '(' && (depth > 0 || ends_statement(next + 1));
}

_Noreturn static void show_usage(machine *m, token_kind word)
{
    const char *name = vtgi_basic_spelling(word);

    if (commands[word].count == 0)
        vtgi_basic_fail(m, VTGX_ERROR_FORMAT, "syntax error: %s takes no arguments", name);
    vtgi_basic_fail(m, VTGX_ERROR_FORMAT, "syntax error: expected %s (%s)", name,
                    commands[word].parameters);
}

static void parse_arguments(machine *m, token_kind word, arguments *given)
{
    const command *form = &commands[word];
    bool parenthesised = is_parenthesised(m) && accept(m, '(');

    for (int i = 0; i < form->count; i++) {
        if (i > 0 ? !accept(m, ',') : ends_statement(current(m)))
            show_usage(m, word);
        if (word == T_TSTB || word == T_TSTP) {
            given->variable = vtgi_basic_target(m);
        } else if (word == T_CHPLOT && i == 0) {
            vtgi_basic_string(m, &given->text);
        } else if (form->ends_with_pen && i == form->count - 1) {
            given->pen = (vtgx_basic_pen)vtgi_basic_integer(m, VTGX_BASIC_MOVE, VTGX_BASIC_INVERT);
        } else {
            given->real[i] = vtgi_basic_number(m);
            given->whole[i] = (int)floor(fmax(-FAR, fmin(given->real[i], FAR)));
        }
    }
    if (parenthesised ? !accept(m, ')') : !ends_statement(current(m)))
        show_usage(m, word);
    if (!ends_statement(current(m)))
        vtgi_basic_syntax_error(m, "the end of the statement");
}

/* A wide line is so many thin ones side by side. */
static void charge_width(machine *m, uint64_t steps_per_dot)
{
    unsigned width = (unsigned)vtgx_get_line_width(m->g);

    if (width > 1)
        vtgi_basic_charge(m, (width - 1) * steps_per_dot);
}

static void draw_line(machine *m, token_kind word, const arguments *given)
{
    vtgx_basic *basic = &m->run.basic;
    vtgx_point from = basic->at;

    if (word == T_PLOT)
        vtgx_basic_plot(basic, given->real[0], given->real[1], given->pen);
    else if (word == T_DPLOT)
        vtgx_basic_dplot(basic, given->real[0], given->real[1], given->pen);
    else if (word == T_IPLOT)
        vtgx_basic_iplot(basic, given->whole[0], given->whole[1], given->pen);
    else
        vtgx_basic_idplot(basic, given->whole[0], given->whole[1], given->pen);
    if (given->pen != VTGX_BASIC_MOVE) {
        double length =
            fmax(fabs((double)basic->at.x - from.x), fabs((double)basic->at.y - from.y));
        uint64_t steps = (uint64_t)fmin(length, VTGI_BASIC_SIDE) / UNITS_PER_STEP;
        m->run.steps += steps;
        charge_width(m, STEPS_FOR_ROUND_ENDS + steps);
    }
}

static void draw_text(machine *m, const arguments *given)
{
    char utf8[VTGX_BASIC_MAX_STRING * UTF8_SIZE + 1];
    size_t length = 0;

    vtgi_basic_charge(m, given->text.length * STEPS_FOR_A_CHARACTER);
    for (size_t i = 0; i < given->text.length; i++) {
        letter code = given->text.letters[i];
        length += vtgi_basic_encode(code == 0 ? VTGI_STAND_IN : code, utf8 + length);
    }
    utf8[length] = '\0';
    vtgx_basic_chplot(&m->run.basic, utf8, given->pen);
}

typedef struct printer_link {
    vtgx_link link;
    FILE *file;
} printer_link;

static void send_to_printer(vtgx_link *link, uint8_t byte)
{
    putc(byte, ((printer_link *)link)->file);
}

static void make_hardcopy(machine *m)
{
    printer_link printer = {{.send = send_to_printer}, m->printer};

    if (m->printer == NULL) {
        vtgi_basic_note(m, "HCOPY printed nothing, since no hardcopy file was named");
        return;
    }
    vtgx_basic_hcopy(&m->run.basic, &printer.link);
    if (ferror(m->printer))
        vtgi_basic_fail(m, VTGX_ERROR_IO, "cannot write the hardcopy");
}

static void run_init(machine *m)
{
    vtgx_basic_init(&m->run.basic);
    vtgx_color(m->g, 1);
    vtgx_line_width(m->g, 1);
    vtgx_pattern(m->g, NULL);
}

static void run_board_command(machine *m, token_kind word, const arguments *given)
{
    vtgx_basic *basic = &m->run.basic;
    const double *real = given->real;
    const int *whole = given->whole;

    /* clang-format off */
    switch (word) {
    case T_INIT:    run_init(m); break;
    case T_CSCR:    vtgx_basic_cscr(basic); break;
    case T_DISPLAY: vtgx_basic_display(basic, whole[0]); break;
    case T_MODE:    vtgx_basic_mode(basic, whole[0]); break;
    case T_MAP:     vtgx_basic_map(basic, real[0], real[1], real[2], real[3]); break;
    case T_PSPACE:  vtgx_basic_pspace(basic, real[0], real[1], real[2], real[3]); break;
    case T_LINTYP:  vtgx_basic_lintyp(basic, whole[0]); break;
    case T_ICRCL:   vtgx_basic_icrcl(basic, whole[0], given->pen); break;
    case T_ARCUS:   vtgx_basic_arcus(basic, real[0], real[1], real[2], real[3], given->pen); break;
    case T_CHPLOT:  draw_text(m, given); break;
    case T_CHRORI:  vtgx_basic_chrori(basic, whole[0]); break;
    case T_CHRSIZ:  vtgx_basic_chrsiz(basic, whole[0], whole[1]); break;
    case T_HCOPY:   make_hardcopy(m); break;
    case T_TSTB:    vtgi_basic_store_number(m, given->variable, vtgx_basic_tstb(basic)); break;
    case T_TSTP:    vtgi_basic_store_number(m, given->variable, vtgx_basic_tstp(basic)); break;
    case T_CURSOR:  vtgx_basic_cursor(basic); break;
    default:        draw_line(m, word, given); break;
    }
    /* clang-format on */
}

static void flood(vtgx_basic *basic, vtgx_basic_pen pen)
{
    if (vtgi_basic_pen_down(basic, pen)) {
        vtgx_flood(basic->g, basic->pixel.x, basic->pixel.y);
        vtgi_basic_pen_up(basic);
    }
}

static void pan(const vtgx_basic *basic, vtgx_point corner)
{
    vtgi_basic_scale(basic, &corner);
    vtgx_pan(basic->g, corner.x, corner.y);
}

static void hatch(machine *m, double kind)
{
    vtgx_hatch(m->g, (vtgx_hatch_kind)vtgi_basic_whole(m, kind, 0, VTGX_HATCH_DIAGONAL_GRID));
}

static void run_added_command(machine *m, token_kind word, const arguments *given)
{
    vtgx_basic *basic = &m->run.basic;
    const double *real = given->real;
    const int *whole = given->whole;

    /* clang-format off */
    switch (word) {
    case T_PALETTE:  vtgx_palette(m->g, whole[0], whole[1], whole[2], whole[3]); break;
    case T_LINWID:   vtgx_line_width(m->g, whole[0]); break;
    case T_SHADE:    vtgx_gray(m->g, whole[0]); break;
    case T_HATCH:    hatch(m, real[0]); break;
    case T_BOX:      vtgi_basic_box(basic, real[0], real[1], given->pen); break;
    case T_TRIANGLE: vtgi_basic_triangle(basic, real, given->pen); break;
    case T_PIE:      vtgi_basic_pie(basic, real[0], real[1], real[2], real[3], given->pen); break;
    case T_FILL:     flood(basic, given->pen); break;
    case T_ZOOM:     vtgx_zoom(m->g, whole[0]); break;
    case T_PAN:      pan(basic, (vtgx_point){whole[0], whole[1]}); break;
    default:         vtgx_color(m->g, whole[0]); break;
    }
    /* clang-format on */
}

/* Along x or y, in physical units. */
static double physical_length(const vtgx_basic *basic, size_t axis, double length)
{
    return fabs(length / (basic->map[2 * axis + 1] - basic->map[2 * axis])) * VTGI_BASIC_SIDE;
}

/* Roughly how far a circle or a fill reaches from the pen, in physical units. */
static double figure_reach(const vtgx_basic *basic, token_kind word, const double *real)
{
    bool has_corners = word == T_BOX || word == T_TRIANGLE;
    const int pen[] = {basic->at.x, basic->at.y};
    double reach = word == T_ICRCL ? fabs(real[0]) : 0;

    if (!has_corners && word != T_ARCUS && word != T_PIE)
        return reach;
    for (size_t i = 0; i < (word == T_TRIANGLE ? 4U : 2U); i++) {
        size_t axis = i % 2;
        double origin = has_corners ? basic->map[2 * axis] : 0;
        double length = physical_length(basic, axis, real[i] - origin);
        reach = fmax(reach, fabs(length - (has_corners ? pen[axis] : 0)));
    }
    return reach;
}

/* A loop that holds the picture may look at it, or keep asking for it to be shown. */
static bool changes_nothing(const machine *m, token_kind word, const arguments *given)
{
    return word == T_TSTB || word == T_TSTP ||
           (word == T_DISPLAY && given->real[0] == 1 && !m->run.basic.hidden);
}

void vtgi_basic_draw(machine *m, token_kind word)
{
    arguments given = {.pen = VTGX_BASIC_MOVE};

    parse_arguments(m, word, &given);
    double reach = fmin(figure_reach(&m->run.basic, word, given.real), VTGI_BASIC_SIDE);
    vtgi_basic_charge(m, commands[word].steps + (uint64_t)reach * STEPS_PER_FIGURE_UNIT);
    if (word == T_ICRCL || word == T_ARCUS)
        charge_width(m, STEPS_FOR_A_FIGURE + (uint64_t)reach);
    m->run.driver_has_board = true;
    if (!changes_nothing(m, word, &given))
        vtgi_basic_touch_world(m);
    if (word <= T_LAST_BOARD)
        run_board_command(m, word, &given);
    else
        run_added_command(m, word, &given);
    vtgi_basic_check_device(m);
}
