/* The GDC's raster, and how much of it is left for drawing. */
#include "gdc.h"

#define WORD_CLOCKS 2
#define CYCLE_CLOCKS 4

/* The clocks at the end of each line in which the GDC may reach its memory. */
typedef struct allowance {
    uint64_t line, visible, hidden;
    uint64_t visible_lines, frame_lines;
} allowance;

static unsigned or_largest(unsigned field, unsigned largest)
{
    return field ? field : largest;
}

void vtgi_gdc_decode_sync(vtgi_gdc *gdc)
{
    const uint8_t *sync = gdc->sync;
    vtgi_gdc_raster *raster = &gdc->raster;

    raster->words = sync[1] + 2U;
    raster->front_words = (sync[3] >> 2) + 1U;
    raster->sync_words = (sync[2] & 0x1FU) + 1;
    raster->line_words =
        raster->words + raster->front_words + raster->sync_words + (sync[4] & 0x3FU) + 1;
    raster->lines = or_largest(sync[6] | (sync[7] & 3U) << 8, 1024);
    raster->front_lines = or_largest(sync[5] & 0x3FU, 64);
    raster->sync_lines = or_largest(sync[2] >> 5 | (sync[3] & 3U) << 3, 32);
    raster->frame_lines =
        raster->lines + raster->front_lines + raster->sync_lines + or_largest(sync[7] >> 2, 64);
}

static allowance allowance_of(const vtgi_gdc *gdc)
{
    const vtgi_gdc_raster *raster = &gdc->raster;
    unsigned free_words =
        raster->line_words - (gdc->sync[0] & GDC_REFRESH ? raster->sync_words : 0);
    bool waits = gdc->sync[0] & GDC_BLANKING_ONLY && gdc->started && gdc->shown;

    return (allowance){raster->line_words * WORD_CLOCKS,
                       (free_words - (waits ? raster->words : 0)) * WORD_CLOCKS,
                       free_words * WORD_CLOCKS, raster->lines, raster->frame_lines};
}

static uint64_t allowed_in_lines(const allowance *a, uint64_t lines)
{
    uint64_t visible = lines < a->visible_lines ? lines : a->visible_lines;

    return visible * a->visible + (lines - visible) * a->hidden;
}

/* The clocks allowed from the start of a frame to `time` within it. */
static uint64_t allowed_before(const allowance *a, uint64_t time)
{
    uint64_t lines = time / a->line;
    uint64_t closed = a->line - (lines < a->visible_lines ? a->visible : a->hidden);
    uint64_t rest = time % a->line;

    return allowed_in_lines(a, lines) + (rest > closed ? rest - closed : 0);
}

/* The reverse, over any number of frames. */
static uint64_t time_of_allowed(const allowance *a, uint64_t clocks)
{
    uint64_t in_frame = allowed_in_lines(a, a->frame_lines);
    uint64_t lines = clocks / in_frame * a->frame_lines;
    uint64_t in_line = a->visible;

    clocks %= in_frame;
    if (clocks >= a->visible_lines * a->visible) {
        clocks -= a->visible_lines * a->visible;
        lines += a->visible_lines;
        in_line = a->hidden;
    }
    return (lines + clocks / in_line + 1) * a->line - in_line + clocks % in_line;
}

void vtgi_gdc_spend(vtgi_gdc *gdc, uint64_t cycles, uint64_t clocks)
{
    allowance a = allowance_of(gdc);
    uint64_t in_frame = gdc->busy_until % (a.line * a.frame_lines);
    unsigned zoomed = ((gdc->zoom >> 4) + 1U) * WORD_CLOCKS;

    clocks += cycles * (zoomed > CYCLE_CLOCKS ? zoomed : CYCLE_CLOCKS);
    gdc->busy_until += time_of_allowed(&a, allowed_before(&a, in_frame) + clocks) - in_frame;
}

/* A status bit is set from `begin` up to `end` in every period. */
typedef struct pulse {
    uint64_t period, begin, end;
} pulse;

static pulse pulse_of(const vtgi_gdc *gdc, uint8_t bit)
{
    const vtgi_gdc_raster *raster = &gdc->raster;
    uint64_t line = raster->line_words * WORD_CLOCKS;
    uint64_t begin = (raster->lines + raster->front_lines) * line;

    if (bit == GDC_HORIZONTAL_BLANK)
        return (pulse){line, raster->words * WORD_CLOCKS, line};
    return (pulse){raster->frame_lines * line, begin, begin + raster->sync_lines * line};
}

static uint8_t level_of(const vtgi_gdc *gdc, uint8_t bit)
{
    pulse p = pulse_of(gdc, bit);
    uint64_t phase = gdc->now % p.period;

    return phase >= p.begin && phase < p.end ? bit : 0;
}

uint8_t vtgi_gdc_raster_status(const vtgi_gdc *gdc)
{
    return level_of(gdc, GDC_VERTICAL_SYNC) | level_of(gdc, GDC_HORIZONTAL_BLANK);
}

uint64_t vtgi_gdc_next_edge(const vtgi_gdc *gdc, uint8_t bit)
{
    pulse p = pulse_of(gdc, bit);
    uint64_t phase = gdc->now % p.period;
    uint64_t edge = phase < p.begin ? p.begin : phase < p.end ? p.end : p.period + p.begin;

    return gdc->now - phase + edge;
}
