/* Collects what a plot is to show. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "host/axes/axes.h"

vtgx_axes *vtgx_axes_new(void)
{
    vtgx_axes *axes = calloc(1, sizeof *axes);
    vtgx_axes_x_range(axes, NAN, NAN);
    vtgx_axes_y_range(axes, NAN, NAN);
    return axes;
}

void vtgx_axes_free(vtgx_axes *axes)
{
    if (!axes)
        return;
    for (size_t i = 0; i < axes->series_count; i++) {
        free(axes->series[i].values[VTGI_X]);
        free(axes->series[i].name);
    }
    free(axes->series);
    vtgx_axes_titles(axes, NULL, NULL, NULL);
    free(axes);
}

static void refuse(vtgx_axes *axes, vtgx_status status, const char *cause)
{
    if (axes->status != VTGX_OK)
        return;
    axes->status = status;
    axes->cause = cause;
}

static void *checked(vtgx_axes *axes, void *memory)
{
    if (!memory)
        refuse(axes, VTGX_ERROR_MEMORY, "no memory to build the plot");
    return memory;
}

/* An empty text counts as none. */
static void set_text(vtgx_axes *axes, char **kept, const char *text)
{
    size_t size = text && *text ? strlen(text) + 1 : 0;
    free(*kept);
    *kept = size ? checked(axes, malloc(size)) : NULL;
    if (*kept)
        memcpy(*kept, text, size);
}

void vtgx_axes_titles(vtgx_axes *axes, const char *title, const char *x_title, const char *y_title)
{
    if (!axes)
        return;
    set_text(axes, &axes->title, title);
    set_text(axes, &axes->axis[VTGI_X].title, x_title);
    set_text(axes, &axes->axis[VTGI_Y].title, y_title);
}

void vtgx_axes_add(vtgx_axes *axes, vtgx_series_kind kind, const double *x, const double *y,
                   size_t count, const char *name)
{
    if (!axes)
        return;
    if ((unsigned)kind > VTGX_SERIES_LINE_AND_MARKERS || (count && !y)) {
        refuse(axes, VTGX_ERROR_ARGUMENT,
               y ? "no such kind of series" : "a series has no y values");
        return;
    }
    vtgi_series *all = checked(axes, realloc(axes->series, (axes->series_count + 1) * sizeof *all));
    if (!all)
        return;
    axes->series = all;
    double *values = checked(axes, calloc(count ? count : 1, 2 * sizeof *values));
    if (!values)
        return;
    for (size_t i = 0; i < count; i++) {
        values[i] = x ? x[i] : (double)i;
        values[count + i] = y[i];
    }
    vtgi_series *added = &all[axes->series_count++];
    *added = (vtgi_series){kind, {values, values + count}, count, NULL};
    set_text(axes, &added->name, name);
}

static void set_range(vtgx_axes *axes, int axis, double first, double last)
{
    if (!axes)
        return;
    if (isinf(first) || isinf(last) || first == last)
        refuse(axes, VTGX_ERROR_ARGUMENT, "the ends of an axis must be finite and differ");
    axes->axis[axis].ends[0] = first;
    axes->axis[axis].ends[1] = last;
}

void vtgx_axes_x_range(vtgx_axes *axes, double left, double right)
{
    set_range(axes, VTGI_X, left, right);
}

void vtgx_axes_y_range(vtgx_axes *axes, double bottom, double top)
{
    set_range(axes, VTGI_Y, bottom, top);
}

void vtgx_axes_log(vtgx_axes *axes, int log_x, int log_y)
{
    if (!axes)
        return;
    axes->axis[VTGI_X].logarithmic = log_x != 0;
    axes->axis[VTGI_Y].logarithmic = log_y != 0;
}

void vtgx_axes_grid(vtgx_axes *axes, int shown)
{
    if (axes)
        axes->has_grid = shown != 0;
}

void vtgx_axes_keep_font(vtgx_axes *axes, int keep)
{
    if (axes)
        axes->keeps_font = keep != 0;
}
