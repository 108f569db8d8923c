#include "progress.h"

#include <stdio.h>

#include "system.h"

#define REDRAW_SECONDS 0.25
#define BITS_PER_BYTE 10

/* There is one stderr, and so one line. */
static struct {
    uint64_t total;
    double started, drawn, bytes_per_second;
    int width;
} line;

void start_progress(uint64_t total, long baud)
{
    line.total = total;
    line.bytes_per_second = (double)baud / BITS_PER_BYTE;
    line.started = seconds_now();
    line.drawn = line.started - REDRAW_SECONDS;
}

void erase_progress(void)
{
    if (line.width)
        fprintf(stderr, "\r%*s\r", line.width, "");
    line.width = 0;
}

/* The rate starts as the line's own, and bends to that of a board which holds the line up. */
static long seconds_left(uint64_t sent, double now)
{
    double rate = ((double)sent + line.bytes_per_second) / (now - line.started + 1);
    return (long)((double)(line.total - sent) / rate) + 1;
}

void show_progress(void *user, uint64_t sent)
{
    (void)user;
    double now = seconds_now();
    if (now - line.drawn < REDRAW_SECONDS)
        return;
    line.drawn = now;
    erase_progress();
    if (sent < line.total) {
        long left = seconds_left(sent, now);
        line.width = fprintf(stderr, "%3d%%  %llu of %llu bytes, %ld:%02ld remaining",
                             (int)(100 * sent / line.total), (unsigned long long)sent,
                             (unsigned long long)line.total, left / 60, left % 60);
    } else {
        line.width = fprintf(stderr, "%llu bytes sent", (unsigned long long)sent);
    }
}
