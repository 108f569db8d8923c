/* Comparing pictures. Rows count from the top here, but from the bottom in messages. */
#include "trial.h"

#include <string.h>

static uint8_t dot_at(const vtgx_image *picture, int x, int row)
{
    return picture->pixels[row * picture->width + x];
}

static bool rows_match(const vtgx_image *a, const vtgx_image *b, int row)
{
    return memcmp(a->pixels + row * a->width, b->pixels + row * a->width, (size_t)a->width) == 0;
}

static bool row_is_blank(const vtgx_image *picture, int row)
{
    const uint8_t *dots = picture->pixels + row * picture->width;
    return !dots[0] && memcmp(dots, dots + 1, (size_t)picture->width - 1) == 0;
}

static _Noreturn void fail_at(trial *t, int x, int row, const char *remark)
{
    trial_fail(t, "(%d, %d) is %d, not %d%s", x * t->info->dot,
               (t->got->height - 1 - row) * t->info->dot, dot_at(t->got, x, row),
               dot_at(t->wanted, x, row), remark);
}

bool trial_is_same(const trial *t)
{
    return memcmp(t->got->pixels, t->wanted->pixels, (size_t)t->got->width * t->got->height) == 0;
}

void trial_assert_same(trial *t)
{
    for (int row = 0; row < t->got->height; row++) {
        if (rows_match(t->got, t->wanted, row))
            continue;
        for (int x = 0; x < t->got->width; x++)
            if (dot_at(t->got, x, row) != dot_at(t->wanted, x, row))
                fail_at(t, x, row, "");
    }
}

void trial_assert_blank(trial *t)
{
    const vtgx_box nowhere = {-1, -1, -1, -1};
    trial_assert_inside(t, &nowhere);
}

/* What lies just off the screen or the clip box cannot be seen, so it may be of any colour. */
static bool is_on_border(const trial *t, int x, int row)
{
    int dot = t->info->dot, y = t->got->height - 1 - row;
    return x == 0 || y == 0 || x == t->got->width - 1 || row == 0 || x == t->clip.x0 / dot ||
           x == t->clip.x1 / dot || y == t->clip.y0 / dot || y == t->clip.y1 / dot;
}

static bool colour_is_near(const vtgx_image *picture, int x, int row, uint8_t colour)
{
    for (int j = row - 1; j <= row + 1; j++)
        for (int i = x - 1; i <= x + 1; i++)
            if (dot_at(picture, i, j) == colour)
                return true;
    return false;
}

void trial_assert_covered(trial *t, const vtgx_image *picture, const vtgx_image *other)
{
    for (int row = 0; row < picture->height; row++) {
        if (rows_match(picture, other, row))
            continue;
        for (int x = 0; x < picture->width; x++) {
            uint8_t colour = dot_at(picture, x, row);
            if (colour && !is_on_border(t, x, row) && !colour_is_near(other, x, row, colour))
                fail_at(t, x, row, ", and no neighbour makes up for it");
        }
    }
}

void trial_assert_near(trial *t)
{
    trial_assert_covered(t, t->got, t->wanted);
    trial_assert_covered(t, t->wanted, t->got);
}

static bool is_near_edge(const vtgx_image *shape, int x, int row)
{
    bool lit = false, dark = false;
    for (int j = row - 1; j <= row + 1; j++) {
        for (int i = x - 1; i <= x + 1; i++) {
            lit |= dot_at(shape, i, j) != 0;
            dark |= dot_at(shape, i, j) == 0;
        }
    }
    return lit && dark;
}

void trial_assert_same_off_edges(trial *t)
{
    for (int row = 0; row < t->got->height; row++) {
        if (rows_match(t->got, t->wanted, row))
            continue;
        for (int x = 0; x < t->got->width; x++)
            if (dot_at(t->got, x, row) != dot_at(t->wanted, x, row) && !is_on_border(t, x, row) &&
                !is_near_edge(t->kept, x, row))
                fail_at(t, x, row, ", away from the figure's edge");
    }
}

void trial_assert_inside(trial *t, const vtgx_box *box)
{
    int dot = t->info->dot;
    for (int row = 0; row < t->got->height; row++) {
        if (row_is_blank(t->got, row))
            continue;
        int y = (t->got->height - 1 - row) * dot;
        for (int x = 0; x < t->got->width * dot; x += dot)
            if (dot_at(t->got, x / dot, row) &&
                (x + dot <= box->x0 || x > box->x1 || y + dot <= box->y0 || y > box->y1))
                trial_fail(t, "(%d, %d) is lit but should be blank", x, y);
    }
}
