/* What a plot holds, and where its parts lie on one device. */
#ifndef VTGI_AXES_H
#define VTGI_AXES_H

#include <vintgfx/axes.h>
#include <vintgfx/state.h>

#include "host/axes/ticks.h"

enum {
    VTGI_X,
    VTGI_Y
};

typedef struct vtgi_series {
    vtgx_series_kind kind;
    double *values[2]; /* x and y, in one block */
    size_t count;
    char *name;
} vtgi_series;

typedef struct vtgi_axis {
    char *title;
    double ends[2];
    bool logarithmic;
} vtgi_axis;

struct vtgx_axes {
    char *title;
    vtgi_axis axis[2];
    vtgi_series *series;
    size_t series_count;
    bool has_grid, keeps_font;
    vtgx_status status; /* of the first mistake */
    const char *cause;
};

/* All sizes are pixels. */
typedef struct vtgi_layout {
    vtgx *g;
    const vtgx_axes *axes;
    vtgx_box area, frame;
    vtgx_real real; /* maps the data onto the frame */
    vtgi_ticks ticks[2];
    vtgx_point digit; /* its size in the font of the labels */
    vtgx_point gap;   /* between neighbouring parts; also the length of a tick */
    bool scales_font; /* the font is the proportional one, in sizes chosen here */
    bool is_terminal; /* so coarse that a character is about as small as a pixel */
    int legend_top, legend_rows;
    int y_title_top; /* unless it is turned */
} vtgi_layout;

typedef enum vtgi_text_role {
    VTGI_LABEL,
    VTGI_TITLE,
    VTGI_TURNED_TITLE
} vtgi_text_role;

/* Both take NULL for no text. */
vtgx_point vtgi_label_size(vtgx *g, const char *text);
void vtgi_put_label(vtgx *g, int x, int y, vtgx_alignment horizontal, vtgx_alignment vertical,
                    const char *text);

/* Chooses the font and places everything. Returns false after an error. */
bool vtgi_lay_out(vtgi_layout *layout);

/* Sets the font for `text`, smaller than usual if it would be longer than `room`. */
vtgx_point vtgi_use_font(const vtgi_layout *layout, vtgi_text_role role, const char *text,
                         int room);

/* The legend's entries, in reading order. Start with zeros. */
typedef struct vtgi_legend_entry {
    size_t next;     /* the index after that of its series */
    int row, x, end; /* `x` and `end` count from the frame's left edge */
} vtgi_legend_entry;

bool vtgi_next_legend_entry(const vtgi_layout *layout, vtgi_legend_entry *entry);

/* Draws the series and their legend. */
void vtgi_draw_series(const vtgi_layout *layout);

bool vtgi_is_dark(vtgx *g, int index);

#endif
