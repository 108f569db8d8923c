/*
 * usage: gsx_loader DRIVER.prl DEVICE PAGE FLAGS
 * Loads a GSX-80 driver at a page of an emulated Z80, as GDOS would, and makes each of many
 * seeded calls both there and in the host build. Answers and pictures must agree. Prints the
 * image's size, the deepest stack, and the T-states of a character and of a step of the cross.
 */
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <vintgfx/gsx.h>
#include <vintgfx/host.h>
#include <z80ex/z80ex.h>

enum {
    BDOS = 5,
    RETURN_ADDRESS = 0x200,
    BLOCK = 0x300,
    ARRAYS = 0x400,
    CALLERS_STACK = 0xF00
};
enum {
    CONTRL,
    INTIN,
    PTSIN,
    INTOUT,
    PTSOUT,
    ARRAY_COUNT,
    WORDS = 200,
    POINTS_THAT_GDOS_COPIES = 75
};
enum {
    GRIP_STATUS = 0xC0,
    GRIP_DATA = 0xC1,
    GRIP_CAN_WRITE = 0x40,
    GRIP_CAN_READ = 0x80
};
enum {
    HEADER = 256,
    RET = 0xC9,
    DIRECT_CONSOLE = 6,
    MOST_CYCLES = 1000000000,
    FIGURES = 120,
    CYCLES_A_MILLISECOND = 4000,
    FLAGS_AT = 4,
    PRINTED_ROOM = 256
};

static uint8_t memory[0x10000];
static unsigned start, end, stack_top, deepest;
static Z80EX_CONTEXT *cpu;
static vtgx_model *model;
static vtgx_link *wire;
static bool is_grip, is_crt3, is_reduced;
static char printed[PRINTED_ROOM];
static int waiting_byte = -1;
static const char *z80_keys = "", *host_keys = "";
static vtgx *g;
static vtgx_gsx gsx;
static int16_t arrays[ARRAY_COUNT][WORDS];
static unsigned long cycles, board_cycles;

static void require(bool condition, const char *rule)
{
    if (condition)
        return;
    fprintf(stderr, "gsx_loader: opcode %d: %s\n", arrays[CONTRL][0], rule);
    for (unsigned i = 0; i < ARRAY_COUNT; i++)
        for (unsigned j = 0, at = ARRAYS + i * sizeof arrays[0]; j < 8; j++, at += 2)
            fprintf(stderr, j < 7 ? "%d/%d " : "%d/%d (Z80/host)\n",
                    (int16_t)(memory[at] | memory[at + 1] << 8), arrays[i][j]);
    exit(1);
}

static void refuse_warning(void *user, const char *line)
{
    (void)user;
    require(false, line);
}

static Z80EX_BYTE read_memory(Z80EX_CONTEXT *z80, Z80EX_WORD address, int is_opcode, void *user)
{
    (void)z80, (void)is_opcode, (void)user;
    return memory[address];
}

static void write_memory(Z80EX_CONTEXT *z80, Z80EX_WORD address, Z80EX_BYTE value, void *user)
{
    (void)z80, (void)user;
    require((address >= start && address < end) ||
                (address >= ARRAYS && address < ARRAYS + sizeof arrays),
            "a write outside the image and the arrays");
    memory[address] = value;
}

static Z80EX_BYTE read_port(Z80EX_CONTEXT *z80, Z80EX_WORD port, void *user)
{
    (void)z80, (void)user;
    if (!is_grip)
        return wire->read(wire, port);
    int byte = waiting_byte >= 0 ? waiting_byte : wire->receive(wire, 0);
    bool is_status = (uint8_t)port == GRIP_STATUS;
    waiting_byte = is_status ? byte : -1;
    return (Z80EX_BYTE)(is_status ? GRIP_CAN_WRITE | (byte >= 0 ? GRIP_CAN_READ : 0) : byte);
}

static void write_port(Z80EX_CONTEXT *z80, Z80EX_WORD port, Z80EX_BYTE value, void *user)
{
    (void)z80, (void)user;
    if (!is_grip)
        wire->write(wire, port, value);
    else if ((uint8_t)port == GRIP_DATA)
        wire->send(wire, value);
}

static void put_word(unsigned address, unsigned word)
{
    memory[address] = (uint8_t)word;
    memory[address + 1] = (uint8_t)(word >> 8);
}

static void load(const char *path, unsigned page)
{
    static uint8_t file[0x8000];
    FILE *stream = fopen(path, "rb");

    require(stream, "no driver file");
    size_t size = fread(file, 1, sizeof file, stream);
    unsigned length = file[1] | file[2] << 8;
    fclose(stream);
    start = page << 8;
    end = start + length;
    require(size >= HEADER + length + (length + 7) / 8 && end <= sizeof memory, "a bad length");
    memset(memory, 0xE5, sizeof memory);
    for (unsigned i = 0; i < length; i++)
        memory[start + i] =
            (uint8_t)(file[HEADER + i] +
                      (file[HEADER + length + i / 8] & 0x80 >> i % 8 ? page - 1 : 0));
    memory[BDOS] = RET;
    for (unsigned i = 0; i < ARRAY_COUNT; i++)
        put_word(BLOCK + 2 * i, ARRAYS + i * sizeof arrays[0]);
}

/* A BIOS may change any register. */
static void serve_bdos(void)
{
    uint8_t byte = (uint8_t)z80ex_get_reg(cpu, regDE);
    unsigned key = byte == 0xFF && *z80_keys ? (uint8_t)*z80_keys++ : 0;

    if (byte != 0xFF && strlen(printed) < sizeof printed - 1)
        printed[strlen(printed)] = (char)byte;
    require((uint8_t)z80ex_get_reg(cpu, regBC) == DIRECT_CONSOLE, "an unexpected BDOS call");
    for (Z80_REG_T reg = regAF; reg <= regIY; reg++)
        z80ex_set_reg(cpu, reg, 0x5555);
    z80ex_set_reg(cpu, regHL, (Z80EX_WORD)key);
    z80ex_set_reg(cpu, regAF, (Z80EX_WORD)(key << 8));
}

static void run_driver(void)
{
    static const Z80_REG_T kept[] = {regBC, regHL, regIX, regIY};
    unsigned long limit = cycles + MOST_CYCLES;

    for (unsigned i = 0; i < 4; i++)
        z80ex_set_reg(cpu, kept[i], (Z80EX_WORD)(0x1234 + i));
    put_word(CALLERS_STACK, RETURN_ADDRESS);
    z80ex_set_reg(cpu, regSP, CALLERS_STACK);
    z80ex_set_reg(cpu, regDE, BLOCK);
    z80ex_set_reg(cpu, regPC, (Z80EX_WORD)start);
    for (unsigned pc; (pc = z80ex_get_reg(cpu, regPC)) != RETURN_ADDRESS;) {
        unsigned sp = z80ex_get_reg(cpu, regSP);
        if (sp > stack_top && sp >= start)
            stack_top = sp;
        if (sp >= start && stack_top - sp > deepest)
            deepest = stack_top - sp;
        if (pc == BDOS)
            serve_bdos();
        cycles += (unsigned)z80ex_step(cpu);
        /* The board's clock runs on while the processor computes. */
        for (; !is_grip && board_cycles + CYCLES_A_MILLISECOND <= cycles;
             board_cycles += CYCLES_A_MILLISECOND)
            wire->pause(wire, 1);
        require(cycles < limit, "the call does not return");
    }
    for (unsigned i = 0; i < 4; i++)
        require(z80ex_get_reg(cpu, kept[i]) == 0x1234 + i, "a register has changed");
    require(z80ex_get_reg(cpu, regSP) == CALLERS_STACK + 2, "the stack has moved");
}

static int16_t answer(int array, int index)
{
    unsigned at = ARRAYS + (unsigned)(array * WORDS + index) * 2;

    return (int16_t)(memory[at] | memory[at + 1] << 8);
}

/* Returns the T-states. */
static unsigned long call_driver(int opcode, int points)
{
    unsigned long before = cycles;

    arrays[CONTRL][0] = (int16_t)opcode;
    arrays[CONTRL][1] = (int16_t)points;
    for (unsigned i = 0; i < ARRAY_COUNT * WORDS; i++)
        put_word(ARRAYS + 2 * i, (uint16_t)arrays[i / WORDS][i % WORDS]);
    run_driver();
    return cycles - before;
}

/* The reduced drivers say that they have no fill styles and fill no areas. */
static void expect_less(int opcode)
{
    if (opcode == VTGX_GSX_OPEN)
        arrays[INTOUT][11] = arrays[INTOUT][12] = arrays[INTOUT][37] = 0;
}

static void call(int opcode, int points)
{
    call_driver(opcode, points);
    /* GDOS passes the program's count on, though it has copied no more points than these. */
    if (points > POINTS_THAT_GDOS_COPIES)
        arrays[CONTRL][1] = POINTS_THAT_GDOS_COPIES;
    vtgx_gsx_device_call(&gsx, arrays[CONTRL], arrays[INTIN], arrays[PTSIN], arrays[INTOUT],
                         arrays[PTSOUT]);
    arrays[CONTRL][1] = (int16_t)points;
    if (is_reduced)
        expect_less(opcode);
    for (int i = 0; i < ARRAY_COUNT * WORDS; i++)
        require(answer(i / WORDS, i % WORDS) == arrays[i / WORDS][i % WORDS], "the answers differ");
}

static void set(int opcode, int value)
{
    arrays[INTIN][0] = (int16_t)value;
    call(opcode, 0);
}

/* Whether each lit pixel of `one` has its colour within `reach` pixels in `other`. */
static bool lies_near(const vtgx_image *one, const vtgx_image *other, int reach)
{
    for (int at = 0; at < one->width * one->height; at++) {
        bool found = one->pixels[at] == other->pixels[at] || (reach && !one->pixels[at]);

        for (int dy = -reach; dy <= reach && !found; dy++)
            for (int dx = -reach; dx <= reach; dx++) {
                int near = at + dy * one->width + dx;

                found |= near >= 0 && near < one->width * one->height &&
                         other->pixels[near] == one->pixels[at];
            }
        if (!found)
            return false;
    }
    return true;
}

static void compare_pictures(int reach)
{
    /* A GRIP's picture has the console's cursor in it, once the driver has left graphics. */
    for (const char *hide = "\33.0"; is_grip && *hide; hide++)
        wire->send(wire, (uint8_t)*hide);

    const vtgx_image *got = vtgx_model_get_screen(model), *wanted = vtgx_get_screen(g);
    bool agree = got->height == wanted->height && lies_near(got, wanted, reach) &&
                 lies_near(wanted, got, reach);

    if (!agree) {
        vtgx_image_save(got, "got.png");
        vtgx_image_save(wanted, "wanted.png");
    }
    require(agree, "got.png and wanted.png differ");
    require(is_reduced ||
                !memcmp(got->palette, wanted->palette, sizeof *got->palette * wanted->colors),
            "the palettes differ");
}

static int16_t pick(int count)
{
    static uint32_t random = 1;

    random = random * 1664525 + 1013904223;
    return (int16_t)((random >> 12) % (unsigned)count);
}

/* GDOS keeps points on the screen. */
static void pick_points(int spread, int margin)
{
    int sizes[] = {g->info.width - 2 * margin, g->info.height - 2 * margin};
    int centre[] = {pick(sizes[0]), pick(sizes[1])};

    for (int i = 0; i < WORDS; i++)
        arrays[PTSIN][i] = (int16_t)(margin + (centre[i % 2] + pick(spread)) % sizes[i % 2]);
}

static void pick_attributes(void)
{
    for (int count = 0; count < 4; count++) {
        int opcode = VTGX_GSX_TEXT_HEIGHT + pick(17);
        bool is_about_color = opcode == VTGX_GSX_SET_COLOR || opcode == VTGX_GSX_INQUIRE_COLOR;

        if (opcode == VTGX_GSX_LOCATOR)
            opcode = VTGX_GSX_WRITING_MODE;
        if (is_reduced && (is_about_color || opcode == VTGX_GSX_FILL_STYLE))
            continue;
        for (int i = 0; i < 4; i++)
            arrays[INTIN][i] = pick(i ? 1001 : 8);
        if (opcode == VTGX_GSX_TEXT_ANGLE)
            arrays[INTIN][0] = (int16_t)(pick(9000) - 4000);
        if (opcode == VTGX_GSX_FILL_INTERIOR && is_reduced)
            arrays[INTIN][0] &= 1;
        arrays[PTSIN][0] = arrays[PTSIN][1] = pick(is_reduced ? 15 : 30);
        call(opcode, 1);
    }
}

static void pick_text(int most)
{
    for (int i = 0; i < WORDS; i++)
        arrays[INTIN][i] = pick(140);
    arrays[CONTRL][3] = pick(most);
}

/* Text and bars have the library's pixels, in every mode and over each other. */
static void draw_exact_figures(void)
{
    for (int i = 0; i < FIGURES; i++) {
        pick_attributes();
        /* A reduced driver leaves out the strokes that cross the screen's edge. */
        pick_points(60, is_reduced ? 64 : 0);
        pick_text(is_reduced ? 5 : 12);
        arrays[CONTRL][5] = 1;
        arrays[PTSIN][2] = (int16_t)(arrays[PTSIN][0] ^ (1 + pick(31)));
        arrays[PTSIN][3] = (int16_t)(arrays[PTSIN][1] ^ (1 + pick(7)));
        call(i % 2 ? VTGX_GSX_TEXT : VTGX_GSX_GDP, 2);
        compare_pictures(0);
    }
}

/* Slopes may lie a pixel off, and dashes may start elsewhere. */
static void draw_near_figures(void)
{
    static const int opcodes[] = {VTGX_GSX_POLYLINE, VTGX_GSX_POLYMARKER, VTGX_GSX_FILLED_AREA};

    set(VTGX_GSX_WRITING_MODE, 1);
    arrays[PTSIN][1] = 9;
    call(VTGX_GSX_MARKER_HEIGHT, 1);
    for (int i = 0; i < FIGURES / 3; i++) {
        int opcode = opcodes[i % 3], line_type = i % 2 ? 1 + pick(5) : 1;

        call(VTGX_GSX_CLEAR, 0);
        set(VTGX_GSX_LINE_TYPE, line_type);
        set(VTGX_GSX_MARKER_TYPE, 1 + pick(5));
        set(VTGX_GSX_FILL_INTERIOR, is_reduced ? 0 : pick(2));
        set(opcode == VTGX_GSX_POLYLINE     ? VTGX_GSX_LINE_COLOR
            : opcode == VTGX_GSX_POLYMARKER ? VTGX_GSX_MARKER_COLOR
                                            : VTGX_GSX_FILL_COLOR,
            1 + pick(7));
        pick_points(pick(2) ? 40 : 700, is_reduced ? 10 : 0);
        call(opcode, i == 0 ? 90 : 2 + pick(5));
        compare_pictures(opcode == VTGX_GSX_POLYLINE && line_type > 1 ? 5 : 1);
    }
}

static int count_lit(void)
{
    const vtgx_image *screen = vtgx_model_get_screen(model);
    int count = 0;

    for (int at = 0; at < screen->width * screen->height; at++)
        count += screen->pixels[at] != 0;
    return count;
}

static void invert_twice(void)
{
    call(VTGX_GSX_CLEAR, 0);
    set(VTGX_GSX_WRITING_MODE, 3);
    for (int opcode = VTGX_GSX_POLYLINE; opcode <= VTGX_GSX_GDP; opcode++) {
        pick_points(200, 20);
        pick_text(9);
        arrays[CONTRL][3]++;
        call_driver(opcode, 5);
        require(count_lit(), "nothing is inverted");
        call_driver(opcode, 5);
        require(!count_lit(), "inverting twice leaves something");
    }
}

static void put_text(const char *text)
{
    arrays[CONTRL][3] = (int16_t)strlen(text);
    for (int i = 0; text[i]; i++)
        arrays[INTIN][i] = (uint8_t)text[i];
}

static void escape(int function, void (*on)(int opcode, int points))
{
    arrays[CONTRL][5] = (int16_t)function;
    on(VTGX_GSX_ESCAPE, 0);
}

static void driver_alone(int opcode, int points)
{
    call_driver(opcode, points);
}

/* The CRT3's menus are the library's. The VIS3 uses the console, and the GRIP its terminal. */
static void show_a_menu(void)
{
    void (*on)(int, int) = is_crt3 ? call : driver_alone;

    call(VTGX_GSX_CLEAR, 0);
    memset(printed, 0, sizeof printed);
    escape(1, on);
    require(answer(INTOUT, 0) >= 24 && answer(INTOUT, 1) >= 80, "the text screen is too small");
    put_text("\27\115");
    escape(11, on);
    escape(13, on);
    put_text("a_\33");
    escape(12, on);
    escape(14, on);
    escape(10, on);
    escape(15, on);
    require(answer(INTOUT, 0) == 23 && answer(INTOUT, 1) == 80, "the cursor is elsewhere");
    if (is_crt3)
        compare_pictures(0);
    else if (is_grip)
        require(count_lit() > 100, "the menu is not there");
    else
        require(!strcmp(printed, "\33[23;77H\33[7ma_?\33[m\33[K"), "the console got other codes");
    escape(2, on);
    require(!count_lit(), "the menu stays");
}

/* As a program does whose console is the GRIP. The same letter must give the same dots. */
static void print_after_drawing(void)
{
    wire->send(wire, 'H');
    int letter = count_lit();

    set(VTGX_GSX_WRITING_MODE, 1);
    memcpy(arrays[PTSIN], (int16_t[]){300, 10, 309, 10}, 4 * sizeof(int16_t));
    set(VTGX_GSX_LINE_TYPE, 1);
    set(VTGX_GSX_LINE_COLOR, 1);
    call_driver(VTGX_GSX_POLYLINE, 2);
    wire->send(wire, 'H');
    require(letter && count_lit() == 2 * letter + 10, "what the program prints is not text");
}

static int next_key(vtgx *context, unsigned milliseconds)
{
    (void)context, (void)milliseconds;
    return *host_keys ? *host_keys++ : -1;
}

static void take_input(void)
{
    memcpy(arrays[INTIN], (int16_t[]){1, 20, 0}, 3 * sizeof(int16_t));
    arrays[PTSIN][0] = arrays[PTSIN][1] = 100;
    z80_keys = host_keys = "\4\4\t\5Xab\bc\r";
    call(VTGX_GSX_LOCATOR, 1);
    require(arrays[PTSOUT][0] == 116 && arrays[PTSOUT][1] == 101, "the keys do not steer");
    call(VTGX_GSX_STRING, 0);
    require(arrays[CONTRL][4] == 2, "the string is lost");
    if (is_reduced)
        return;
    z80_keys = "\33[C\33OB\33";
    host_keys = "\4\30\33";
    call(VTGX_GSX_LOCATOR, 1);
    vtgx_model_point_at(model, 200, 60, ' ');
    vtgx_model_point_at(vtgx_get_model(g), 200, 60, ' ');
    call(VTGX_GSX_LOCATOR, 1);
    require(abs(arrays[PTSOUT][0] - 200) <= 4, "the pen is not seen");
}

static void open_both(const char *device)
{
    g = vtgx_open(device, NULL);
    vtgx_exact(g, 1);
    vtgx_gsx_init_lean(&gsx, g, WORDS);
    gsx.key = next_key;
    memcpy(arrays[INTIN], (int16_t[]){1, 1, 1, 3, 1, 1, 1, 1, 1, 1}, 10 * sizeof(int16_t));
    call(VTGX_GSX_OPEN, 0);
}

static void print_figures(void)
{
    static const char line[] = "Operating Revenue 85";
    unsigned long character, step;

    /* The board is still clearing. */
    call_driver(VTGX_GSX_POLYLINE, 1);
    if (!is_grip)
        wire->pause(wire, 1000);
    put_text(line);
    arrays[PTSIN][0] = arrays[PTSIN][1] = 100;
    character = call_driver(VTGX_GSX_TEXT, 1) / (sizeof line - 1);
    z80_keys = "\4\4\4\4\4\5\5\5\5\5 ";
    step = call_driver(VTGX_GSX_LOCATOR, 1) / 10;
    printf("%u %u %lu %lu\n", end - start, deepest, character, step);
}

int main(int argc, char **argv)
{
    require(argc == 5, "usage: gsx_loader DRIVER.prl DEVICE PAGE FLAGS");
    load(argv[1], (unsigned)strtoul(argv[3], NULL, 16));
    memory[start + FLAGS_AT] = (uint8_t)strtoul(argv[4], NULL, 16);
    is_grip = !strncmp(argv[2], "grip4", 5);
    is_crt3 = !strncmp(argv[2], "crt3", 4);
    is_reduced = strstr(argv[1], "s.prl") != NULL;
    model = vtgx_model_open(argv[2]);
    vtgx_model_on_warning(model, refuse_warning, NULL);
    wire = vtgx_model_get_link(model);
    cpu = z80ex_create(read_memory, NULL, write_memory, NULL, read_port, NULL, write_port, NULL,
                       NULL, NULL);
    open_both(argv[2]);
    take_input();
    draw_exact_figures();
    draw_near_figures();
    invert_twice();
    show_a_menu();
    if (is_grip)
        print_after_drawing();
    call(VTGX_GSX_CLOSE, 0);
    vtgx_close(g);
    /* The second opening finds whatever the first left behind. */
    open_both(argv[2]);
    compare_pictures(0);
    print_figures();
    vtgx_close(g);
    return 0;
}
