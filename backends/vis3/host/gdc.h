/*
 * A clocked model of the uPD7220 in graphics mode. Time counts periods of 2xWCLK. A command takes
 * effect when it leaves the FIFO, and keeps the chip busy for as long as NEC's manual says.
 */
#ifndef VTGI_VIS3_GDC_H
#define VTGI_VIS3_GDC_H

#include "host/open/backend.h"
#include "vis3/registers.h"

#define GDC_ADDRESSES 0x40000U
#define GDC_SYNC_BYTES 8
#define GDC_NEVER UINT64_MAX
/* A figure stops after this many pixels, more than the largest memory holds. */
#define GDC_FIGURE_LIMIT 0x100000U

#define GDC_TRANSFER_BITS 0x18
#define GDC_BAD_TRANSFER 0x08
#define GDC_LOW_BYTE 0x10
#define GDC_HIGH_BYTE 0x18

typedef struct vtgi_gdc_command {
    const char *name;
    uint8_t code, variants; /* `variants` are the bits that may be added to the code */
    uint8_t clocks;
    int parameters; /* at most; -1 for any number */
    const char *const *parameter_names;
} vtgi_gdc_command;

/* A command with the parameters that have followed it so far. */
typedef struct vtgi_gdc_sequence {
    const vtgi_gdc_command *command; /* NULL if unknown */
    uint8_t code;
    unsigned count;
    uint8_t previous;
} vtgi_gdc_sequence;

/* A line is its visible words, front porch, sync and back porch. A frame is laid out alike. */
typedef struct vtgi_gdc_raster {
    unsigned words, front_words, sync_words, line_words;
    unsigned lines, front_lines, sync_lines, frame_lines;
} vtgi_gdc_raster;

typedef struct vtgi_gdc_cursor {
    uint32_t address;
    uint16_t mask;
} vtgi_gdc_cursor;

typedef struct vtgi_gdc_entry {
    uint8_t value;
    bool is_command;
} vtgi_gdc_entry;

typedef enum vtgi_gdc_flow {
    GDC_TAKING_COMMANDS,
    GDC_REPLYING,
    GDC_READING_MEMORY,
    GDC_DMA_IN,
    GDC_DMA_OUT
} vtgi_gdc_flow;

typedef struct vtgi_gdc {
    vtgx_model *model;

    /* Wired up by the card. */
    uint16_t *memory;
    uint32_t address_bits;
    uint16_t writable_bits;

    uint64_t now, busy_until, drawing_until;
    bool busy_with_figure, running;

    vtgi_gdc_entry fifo[GDC_FIFO_SIZE];
    unsigned fifo_first, fifo_count;
    vtgi_gdc_sequence sequence;

    uint8_t sync[GDC_SYNC_BYTES], pram[16];
    vtgi_gdc_raster raster;
    uint8_t pitch, zoom, mode;
    bool was_reset, has_timing, master, started, shown;

    vtgi_gdc_cursor cursor;
    uint8_t figure;
    uint16_t values[GDC_VALUES];
    bool drawn_on; /* since the last clear */

    vtgi_gdc_flow flow;
    uint8_t reply[5];
    unsigned reply_next;
    uint32_t bytes_left;
    struct {
        vtgi_gdc_cursor row_start;
        unsigned row_bytes, column;
        uint8_t low;
    } transfer;

    bool pen_seen;
    uint32_t pen_address;
} vtgi_gdc;

/* ---- gdc_fifo.c: the processor's side ---- */

void vtgi_gdc_power_on(vtgi_gdc *gdc, vtgx_model *model);
void vtgi_gdc_run_until(vtgi_gdc *gdc, uint64_t time);
/* When the chip will next change other than by its raster, or GDC_NEVER. */
uint64_t vtgi_gdc_next_event(const vtgi_gdc *gdc);
/* Runs until only the processor could make anything happen. */
void vtgi_gdc_drain(vtgi_gdc *gdc);
void vtgi_gdc_write(vtgi_gdc *gdc, bool is_command, uint8_t value);
uint8_t vtgi_gdc_read(vtgi_gdc *gdc);
uint8_t vtgi_gdc_status(const vtgi_gdc *gdc);
bool vtgi_gdc_in_dma(const vtgi_gdc *gdc);
bool vtgi_gdc_requests_dma(const vtgi_gdc *gdc);
/* Whether memory is being written, or will be by what is queued. */
bool vtgi_gdc_has_drawing(const vtgi_gdc *gdc);

/* ---- gdc_commands.c ---- */

void vtgi_gdc_execute(vtgi_gdc *gdc, vtgi_gdc_entry entry);
void vtgi_gdc_forget_figure(vtgi_gdc *gdc);

/* ---- gdc_draw.c ---- */

void vtgi_gdc_step(vtgi_gdc *gdc, unsigned direction);
void vtgi_gdc_modify(vtgi_gdc *gdc, uint16_t data);
int vtgi_gdc_signed(unsigned value);
void vtgi_gdc_draw_figure(vtgi_gdc *gdc);
void vtgi_gdc_draw_area(vtgi_gdc *gdc);

/* ---- gdc_transfer.c ---- */

void vtgi_gdc_write_data(vtgi_gdc *gdc, uint8_t value);
void vtgi_gdc_begin_transfer(vtgi_gdc *gdc, vtgi_gdc_flow flow);
uint8_t vtgi_gdc_transfer_out(vtgi_gdc *gdc);
void vtgi_gdc_transfer_in(vtgi_gdc *gdc, uint8_t value);

/* ---- gdc_clock.c ---- */

void vtgi_gdc_decode_sync(vtgi_gdc *gdc);
/* Keeps the chip busy for so many read-modify-write cycles, and clocks besides. */
void vtgi_gdc_spend(vtgi_gdc *gdc, uint64_t cycles, uint64_t clocks);
/* GDC_VERTICAL_SYNC and GDC_HORIZONTAL_BLANK. */
uint8_t vtgi_gdc_raster_status(const vtgi_gdc *gdc);
/* When one of those two bits changes next. */
uint64_t vtgi_gdc_next_edge(const vtgi_gdc *gdc, uint8_t bit);

/* ---- gdc_names.c ---- */

void vtgi_gdc_begin_sequence(vtgi_gdc_sequence *sequence, uint8_t code);
bool vtgi_gdc_sequence_is(const vtgi_gdc_sequence *sequence, uint8_t code);
bool vtgi_gdc_takes_parameter(const vtgi_gdc_sequence *sequence);
void vtgi_gdc_list_command(vtgx_model *model, const vtgi_gdc_sequence *sequence);
void vtgi_gdc_list_parameter(vtgx_model *model, const vtgi_gdc_sequence *sequence, uint8_t value);

#endif
