/*
 * A game for every board that can erase, on a PC, under CP/M and on the CBM. Steer the snake to the
 * food with w, a, s and d. Space starts again, and q ends.
 *
 *     snake cbm-b:window
 *     vintgfx-cc -d crt3 snake.c && vintgfx-run snake.com -d crt3 --window
 */
#include "example.h"

#include <string.h>

enum {
    COLUMNS = 32,
    ROWS = 20,
    CELLS = COLUMNS * ROWS,
    FRAMES_PER_STEP = 6,
    GROWTH = 3,
    PATIENCE_MILLISECONDS = 30000
};

static vtgx *g;
static int cell_width, cell_height, left;

/* Each cell of the snake holds the step that leads on towards its head. Walls are not 0 either. */
static signed char field[CELLS];
static int head, tail, step, food, growing, score;

/* Not rand(), so that the game is the same on every machine. */
static int random_cell(void)
{
    static uint16_t seed = 1985;

    seed = (uint16_t)(seed * 25173U + 13849U);
    return (seed >> 4) % CELLS;
}

static void paint(int cell, int color)
{
    int x = left + cell % COLUMNS * cell_width, y = cell / COLUMNS * cell_height;
    int gap = cell_height > 3 ? 2 : 1;

    vtgx_color(g, color);
    vtgx_fill_rect(g, x, y, x + cell_width - gap, y + cell_height - gap);
}

static void show_status(const char *message)
{
    const vtgx_info *info = vtgx_get_info(g);
    char text[50];

    vtgx_color(g, BLACK);
    vtgx_fill_rect(g, 0, ROWS * cell_height, info->width - 1, info->height - 1);
    vtgx_color(g, YELLOW);
    sprintf(text, "%d  %s", score, message);
    vtgx_text(g, left, ROWS * cell_height + 2, text);
}

static void place_food(void)
{
    do
        food = random_cell();
    while (field[food] || food == head);
    paint(food, RED);
}

static void set_up(void)
{
    int cell;

    vtgx_clear(g);
    memset(field, 0, sizeof field);
    for (cell = 0; cell < CELLS; cell++) {
        if (cell < COLUMNS || cell >= CELLS - COLUMNS || (cell + 1) % COLUMNS < 2) {
            field[cell] = 1;
            paint(cell, BLUE);
        }
    }
    head = tail = ROWS / 2 * COLUMNS + 2;
    step = 1;
    growing = GROWTH;
    score = 0;
    place_food();
    show_status("Steer with w, a, s and d");
}

static void steer(int key)
{
    int wanted = key == 'w' ? COLUMNS : key == 's' ? -COLUMNS : key == 'a' ? -1 : key == 'd';

    if (wanted && wanted != -step)
        step = wanted;
}

/* Returns whether the snake still lives. */
static int crawl(void)
{
    field[head] = (signed char)step;
    head += step;
    if (growing) {
        growing--;
    } else {
        int end = tail;

        tail += field[end];
        field[end] = 0;
        paint(end, BLACK);
    }
    if (field[head])
        return 0;
    paint(head, GREEN);
    if (head == food) {
        growing += GROWTH;
        score++;
        place_food();
        show_status("");
    }
    return 1;
}

/* A CP/M terminal often sends capitals. */
static int next_key(unsigned milliseconds)
{
    int key = vtgx_key(g, milliseconds);

    return key >= 'A' && key <= 'Z' ? key - 'A' + 'a' : key;
}

/* Returns whether the player wants another game. */
static int play(void)
{
    int key, frame;

    set_up();
    do {
        for (frame = 0; frame < FRAMES_PER_STEP; frame++)
            vtgx_wait_blank(g);
        key = next_key(0);
        if (key == 'q' || vtgx_error(g) != VTGX_OK)
            return 0;
        steer(key);
    } while (crawl());
    show_status("Game over. Space starts again.");
    do
        key = next_key(PATIENCE_MILLISECONDS);
    while (key >= 0 && key != ' ' && key != 'q');
    return key == ' ';
}

int main(int count, char **arguments)
{
    const vtgx_info *info;

    if (count < 2)
        g = vtgx_open("vis3:window", NULL);
    else
        g = open_example(count, arguments, NULL);
    info = vtgx_get_info(g);
    cell_width = info->width / COLUMNS;
    cell_height = (info->height - 12) / ROWS;
    left = (info->width - COLUMNS * cell_width) / 2;
    while (play())
        continue;
    return close_example(g);
}
