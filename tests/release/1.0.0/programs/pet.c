#include <ascii_charmap.h>
#include <vintgfx/cbm.h>
#include <vintgfx/pet.h>

static vtgx g;
static vtgx_cbm board;
static vtgx_link link;

int main(void)
{
    vtgx_pet_memory_link(&link);
    vtgx_cbm_b_init(&g, &board, &link, 0);
    vtgx_circle(&g, 256, 128, 200);
    vtgx_text(&g, 220, 124, "Hello, world");
    return vtgx_close(&g);
}
