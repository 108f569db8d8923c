/*
 * usage: gsx_loader DRIVER.prl DEVICE PAGE OUT.png
 * Loads a GSX-80 driver at a page of an emulated Z80, as GDOS would, and makes each of many
 * seeded calls both there and in the host build. Answers and pictures must be the same.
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
    MOST_CYCLES = 2000000000,
    FIGURES = 250
};

static uint8_t memory[0x10000];
static unsigned start, end, stack_top, deepest;
static Z80EX_CONTEXT *cpu;
static vtgx_model *model;
static vtgx_link *wire;
static bool is_grip;
static int waiting_byte = -1;
static const char *z80_keys = "", *host_keys = "";
static vtgx *g;
static vtgx_gsx gsx;
static int16_t arrays[ARRAY_COUNT][WORDS];
static unsigned long cycles;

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
    unsigned key = *z80_keys ? (uint8_t)*z80_keys++ : 0;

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
        require(cycles < limit, "the call does not return");
    }
    for (unsigned i = 0; i < 4; i++)
        require(z80ex_get_reg(cpu, kept[i]) == 0x1234 + i, "a register has changed");
    require(z80ex_get_reg(cpu, regSP) == CALLERS_STACK + 2, "the stack has moved");
}

static void call(int opcode, int points)
{
    arrays[CONTRL][0] = (int16_t)opcode;
    arrays[CONTRL][1] = (int16_t)points;
    for (unsigned i = 0; i < ARRAY_COUNT * WORDS; i++)
        put_word(ARRAYS + 2 * i, (uint16_t)arrays[i / WORDS][i % WORDS]);
    run_driver();
    /* GDOS passes the program's count on, though it has copied no more points than these. */
    if (points > POINTS_THAT_GDOS_COPIES)
        arrays[CONTRL][1] = POINTS_THAT_GDOS_COPIES;
    vtgx_gsx_device_call(&gsx, arrays[CONTRL], arrays[INTIN], arrays[PTSIN], arrays[INTOUT],
                         arrays[PTSOUT]);
    arrays[CONTRL][1] = (int16_t)points;
    for (unsigned i = 0; i < ARRAY_COUNT * WORDS; i++)
        require((memory[ARRAYS + 2 * i] | memory[ARRAYS + 2 * i + 1] << 8) ==
                    (uint16_t)arrays[i / WORDS][i % WORDS],
                "the answers differ");
}

static void compare_pictures(void)
{
    const vtgx_image *got = vtgx_model_get_screen(model), *wanted = vtgx_get_screen(g);
    size_t size = (size_t)wanted->width * wanted->height;

    require(got->height == wanted->height && !memcmp(got->pixels, wanted->pixels, size) &&
                !memcmp(got->palette, wanted->palette, sizeof *got->palette * wanted->colors),
            "the pictures differ");
}

static int16_t pick(int count)
{
    static uint32_t random = 1;

    random = random * 1664525 + 1013904223;
    return (int16_t)((random >> 12) % (unsigned)count);
}

static void pick_arguments(int opcode)
{
    int x = pick(g->info.width), y = pick(g->info.height);
    bool is_text = opcode == VTGX_GSX_TEXT || opcode == VTGX_GSX_ESCAPE;
    bool is_size = opcode == VTGX_GSX_TEXT_HEIGHT || opcode == VTGX_GSX_MARKER_HEIGHT;

    for (int i = 0; i < WORDS; i++) {
        arrays[INTIN][i] = pick(is_text                         ? 140
                                : opcode == VTGX_GSX_TEXT_ANGLE ? 3601
                                : i                             ? 1001
                                                                : 8);
        arrays[PTSIN][i] = (int16_t)(is_size ? pick(30) : (i % 2 ? y : x) + pick(90) - 45);
    }
    if (!pick(20) && opcode == VTGX_GSX_POLYLINE)
        arrays[PTSIN][pick(4)] = pick(2) ? INT16_MAX : INT16_MIN;
    arrays[CONTRL][3] = pick(12);
    arrays[CONTRL][5] = (int16_t)(opcode == VTGX_GSX_GDP ? 1 : 4 + pick(17));
}

static void draw_at_random(void)
{
    for (int i = 0; i < FIGURES; i++) {
        int attribute = VTGX_GSX_TEXT_HEIGHT + pick(17), figure = VTGX_GSX_ESCAPE + pick(7);
        attribute = attribute == VTGX_GSX_LOCATOR ? VTGX_GSX_WRITING_MODE : attribute;
        pick_arguments(attribute);
        call(attribute, 1);
        pick_arguments(figure);
        call(figure, 2 + pick(figure == VTGX_GSX_POLYLINE && !pick(8) ? 98 : 6));
        compare_pictures();
    }
}

static int next_key(vtgx *context, unsigned milliseconds)
{
    (void)context, (void)milliseconds;
    return *host_keys ? *host_keys++ : -1;
}

static void take_input(void)
{
    memcpy(arrays[INTIN], (int16_t[]){1, 20, 1}, 3 * sizeof(int16_t));
    arrays[PTSIN][0] = arrays[PTSIN][1] = 100;
    z80_keys = host_keys = "\4\4\t\5Xab\bc\r";
    call(VTGX_GSX_LOCATOR, 1);
    require(arrays[PTSOUT][0] == 116 && arrays[PTSOUT][1] == 101, "the keys do not steer");
    call(VTGX_GSX_STRING, 0);
    require(arrays[CONTRL][4] == 2, "the string is lost");
    vtgx_model_point_at(model, 200, 60, ' ');
    vtgx_model_point_at(vtgx_get_model(g), 200, 60, ' ');
    call(VTGX_GSX_LOCATOR, 1);
    require(abs(arrays[PTSOUT][0] - 200) <= 4, "the pen is not seen");
}

static const vtgx_driver *whole_driver;

static int draw_if_solid(vtgx *context, const vtgx_segment *segment)
{
    return segment->dash == VTGX_DASH_SOLID && whole_driver->line(context, segment);
}

/* The CRT3's and GRIP's own dashes may lie a dot off, and their GSX drivers do not use them. */
static void open_host(const char *device)
{
    static vtgx_driver driver;

    g = vtgx_open(device, NULL);
    whole_driver = g->driver;
    driver = *whole_driver;
    driver.line = draw_if_solid;
    g->driver = &driver;
    vtgx_gsx_init_lean(&gsx, g, WORDS);
    gsx.key = next_key;
}

int main(int argc, char **argv)
{
    require(argc == 5, "usage: gsx_loader DRIVER.prl DEVICE PAGE OUT.png");
    load(argv[1], (unsigned)strtoul(argv[3], NULL, 16));
    is_grip = !strcmp(argv[2], "grip4");
    model = vtgx_model_open(argv[2]);
    vtgx_model_on_warning(model, refuse_warning, NULL);
    wire = vtgx_model_get_link(model);
    cpu = z80ex_create(read_memory, NULL, write_memory, NULL, read_port, NULL, write_port, NULL,
                       NULL, NULL);
    /* The second opening finds whatever the first left behind. */
    for (int opening = 0; opening < 2; opening++) {
        open_host(argv[2]);
        memcpy(arrays[INTIN], (int16_t[]){1, 1, 1, 3, 1, 1, 1, 1, 1, 1}, 10 * sizeof(int16_t));
        call(VTGX_GSX_OPEN, 0);
        take_input();
        draw_at_random();
        call(VTGX_GSX_CLOSE, 0);
        vtgx_finish(g);
        compare_pictures();
        vtgx_close(g);
    }
    require(vtgx_image_save(vtgx_model_get_screen(model), argv[4]) == VTGX_OK, "no picture");
    printf("%u %u %lu\n", end - start, deepest, cycles);
    return 0;
}
