/* Names, variables and arrays. Every letter of a name counts, in either case. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "machine.h"

#define FIRST_SLOTS 64
#define UNDECLARED_EXTENT 11
#define HEAP_OVERHEAD 24 /* bytes that malloc() is taken to add */
#define CELLS_PER_STEP 16

/* The clock counts steps, so that a run can be repeated exactly. */
#define STEPS_PER_SECOND 1000.0
#define JIFFIES_PER_SECOND 60
#define SECONDS_PER_DAY 86400

static bool has_name(const symbol *candidate, text_span name, letter suffix)
{
    if (candidate->suffix != suffix ||
        candidate->name.end - candidate->name.at != name.end - name.at)
        return false;
    for (const letter *at = candidate->name.at; name.at < name.end; at++, name.at++) {
        if (upper_case(*at) != upper_case(*name.at))
            return false;
    }
    return true;
}

static uint32_t *find_slot(const run_state *run, text_span name, letter suffix)
{
    uint32_t hash = suffix;

    for (const letter *at = name.at; at < name.end; at++)
        hash = (hash ^ upper_case(*at)) * 16777619U;
    for (hash ^= hash >> 15;; hash++) {
        uint32_t *slot = &run->symbol_slots[hash % run->slot_count];
        if (*slot == 0 || has_name(&run->symbols.items[*slot - 1], name, suffix))
            return slot;
    }
}

static void enlarge_table(machine *m)
{
    run_state *run = &m->run;
    uint32_t count = run->slot_count == 0 ? FIRST_SLOTS : run->slot_count * 2;
    uint32_t *slots = vtgi_basic_allocate(m, count, sizeof *slots);

    free(run->symbol_slots);
    run->symbol_slots = slots;
    run->slot_count = count;
    for (uint32_t i = 0; i < run->symbols.count; i++)
        *find_slot(run, run->symbols.items[i].name, run->symbols.items[i].suffix) = i + 1;
}

long vtgi_basic_symbol(machine *m, text_span name, letter suffix, bool create)
{
    static const letter clock_name[] = {'T', 'I'};
    run_state *run = &m->run;

    if (run->symbols.count >= run->slot_count / 2)
        enlarge_table(m);
    uint32_t *slot = find_slot(run, name, suffix);
    if (*slot == 0 && create) {
        symbol added = {.name = name, .suffix = suffix};
        if (suffix != '%' && has_name(&added, (text_span){clock_name, clock_name + 2}, suffix))
            added.role = suffix == '$' ? ROLE_TI_STRING : ROLE_TI;
        APPEND(m, run->symbols, added);
        *slot = run->symbols.count;
    }
    return (long)*slot - 1;
}

static void *claim(machine *m, double size)
{
    if ((double)m->run.memory + size + HEAP_OVERHEAD > VTGX_BASIC_MAX_MEMORY)
        vtgi_basic_fail(m, VTGX_ERROR_LIMIT, "out of memory: variables may take %d MB in all",
                        VTGX_BASIC_MAX_MEMORY >> 20);
    m->run.memory += (size_t)size + HEAP_OVERHEAD;
    return vtgi_basic_allocate(m, 1, (size_t)size);
}

static size_t string_size(size_t length)
{
    return sizeof(stored_string) + length * sizeof(letter);
}

static void drop_string(machine *m, cell *holder)
{
    if (holder->string != NULL)
        m->run.memory -= string_size(holder->string->length) + HEAP_OVERHEAD;
    free(holder->string);
    holder->string = NULL;
}

void vtgi_basic_clear_variables(machine *m)
{
    for (uint32_t i = 0; i < m->run.symbols.count; i++) {
        symbol *name = &m->run.symbols.items[i];
        if (name->suffix == '$') {
            drop_string(m, &name->scalar);
            for (size_t k = 0; name->array != NULL && k < name->array->count; k++)
                drop_string(m, &name->array->cells[k]);
        }
        free(name->array);
        *name = (symbol){.name = name->name, .suffix = name->suffix, .role = name->role};
    }
    m->run.memory = 0;
    m->run.hold.disturbed = true;
}

/* Parses what follows an opening parenthesis and returns the number of subscripts. */
static int parse_subscripts(machine *m, size_t *subscripts)
{
    int count = 0;

    do {
        if (count == MAX_DIMENSIONS)
            vtgi_basic_fail(m, VTGX_ERROR_LIMIT, "an array may have %d dimensions", count);
        subscripts[count++] = (size_t)vtgi_basic_integer(m, 0, INT32_MAX - 1);
    } while (accept(m, ','));
    expect(m, ')', "')'");
    return count;
}

static array *new_array(machine *m, const size_t *highest, int dimensions)
{
    array shape = {.dimensions = dimensions};
    double count = 1;

    for (int i = 0; i < dimensions; i++) {
        shape.extents[i] = highest != NULL ? highest[i] + 1 : UNDECLARED_EXTENT;
        count *= (double)shape.extents[i];
    }
    array *created = claim(m, sizeof(array) + count * sizeof(cell));
    shape.count = (size_t)count;
    *created = shape;
    m->run.steps += shape.count / CELLS_PER_STEP;
    return created;
}

static symbol *parse_name(machine *m)
{
    return &m->run.symbols.items[expect(m, T_NAME, "a variable")->symbol];
}

void vtgi_basic_dim(machine *m)
{
    do {
        size_t highest[MAX_DIMENSIONS];
        symbol *name = parse_name(m);
        if (!accept(m, '('))
            continue;
        int dimensions = parse_subscripts(m, highest);
        if (name->array != NULL)
            vtgi_basic_fail(m, VTGX_ERROR_ARGUMENT, "redimensioned array: it exists already");
        name->array = new_array(m, highest, dimensions);
    } while (accept(m, ','));
}

static cell *parse_element(machine *m, symbol *name)
{
    size_t subscripts[MAX_DIMENSIONS], index = 0;
    int dimensions = parse_subscripts(m, subscripts);

    if (name->array == NULL)
        name->array = new_array(m, NULL, dimensions);
    if (dimensions != name->array->dimensions)
        vtgi_basic_fail(m, VTGX_ERROR_ARGUMENT, "bad subscript: the array takes %d, not %d",
                        name->array->dimensions, dimensions);
    for (int i = 0; i < dimensions; i++) {
        size_t extent = name->array->extents[i];
        if (subscripts[i] >= extent)
            vtgi_basic_fail(m, VTGX_ERROR_ARGUMENT, "bad subscript: %ld is not within 0 to %ld",
                            (long)subscripts[i], (long)extent - 1);
        index = index * extent + subscripts[i];
    }
    return &name->array->cells[index];
}

target vtgi_basic_target(machine *m)
{
    symbol *name = parse_name(m);

    return (target){name, accept(m, '(') ? parse_element(m, name) : &name->scalar};
}

static bool is_clock(target variable)
{
    return variable.symbol->role != ROLE_PLAIN && variable.cell == &variable.symbol->scalar;
}

static void read_clock(machine *m, symbol_role role, value *result)
{
    double now = (double)m->run.steps / STEPS_PER_SECOND + m->run.clock_offset;
    unsigned seconds = (unsigned)fmod(fabs(now), SECONDS_PER_DAY);
    char text[NUMBER_SIZE];

    m->run.hold.disturbed = true;
    if (role == ROLE_TI) {
        vtgi_basic_set_number(m, result, floor(fabs(now) * JIFFIES_PER_SECOND));
        return;
    }
    snprintf(text, sizeof text, "%02u%02u%02u", seconds / 3600, seconds / 60 % 60, seconds % 60);
    vtgi_basic_set_ascii(result, text);
}

static void set_clock(machine *m, const value *time)
{
    bool valid = time->is_string && time->length == 6;
    double seconds = 0;

    for (size_t i = 0; valid && i < time->length; i += 2) {
        valid = is_digit(time->letters[i]) && is_digit(time->letters[i + 1]);
        seconds = seconds * 60 + (time->letters[i] - '0') * 10 + (time->letters[i + 1] - '0');
    }
    if (!valid)
        vtgi_basic_fail(m, VTGX_ERROR_ARGUMENT, "TI is the clock: set it with TI$=\"HHMMSS\"");
    m->run.clock_offset = seconds - (double)m->run.steps / STEPS_PER_SECOND;
}

void vtgi_basic_fetch(machine *m, target from, value *result)
{
    result->is_string = from.symbol->suffix == '$';
    if (is_clock(from)) {
        read_clock(m, from.symbol->role, result);
    } else if (!result->is_string) {
        result->number = from.cell->number;
    } else if (from.cell->string == NULL) {
        result->length = 0;
    } else {
        result->length = from.cell->string->length;
        memcpy(result->letters, from.cell->string->letters, result->length * sizeof(letter));
    }
}

static double fit_number(machine *m, const symbol *name, double number)
{
    if (name->suffix == '%')
        return (double)vtgi_basic_whole(m, number, INT16_MIN, INT16_MAX);
    /* DEFINT is Microsoft's, whose BASIC rounds, and whose &H numbers have 16 bits. */
    if (m->run.integer_initials >> (upper_case(*name->name.at) - 'A') & 1)
        return (double)vtgi_basic_whole(m, round(number), INT16_MIN, UINT16_MAX);
    return number;
}

void vtgi_basic_store(machine *m, target to, const value *content)
{
    vtgi_basic_require_type(m, content, to.symbol->suffix == '$');
    if (is_clock(to)) {
        set_clock(m, content);
    } else if (!content->is_string) {
        double number = fit_number(m, to.symbol, content->number);
        vtgi_basic_note_number(m, to.cell, to.cell->number, number);
        to.cell->number = number;
    } else {
        vtgi_basic_note_string(m, to.cell, content);
        drop_string(m, to.cell);
        to.cell->string = claim(m, (double)string_size(content->length));
        to.cell->string->length = content->length;
        memcpy(to.cell->string->letters, content->letters, content->length * sizeof(letter));
    }
}

void vtgi_basic_store_number(machine *m, target to, double number)
{
    value content;

    vtgi_basic_set_number(m, &content, number);
    vtgi_basic_store(m, to, &content);
}

bool vtgi_basic_store_item(machine *m, target variable, text_span item)
{
    value content;

    if (variable.symbol->suffix == '$') {
        vtgi_basic_set_string(m, &content, item);
    } else {
        vtgi_basic_set_number(m, &content, vtgi_basic_scan_value(&item));
        if (item.at != item.end)
            return false;
    }
    vtgi_basic_store(m, variable, &content);
    return true;
}
