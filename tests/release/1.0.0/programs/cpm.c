#include <vintgfx/cpm.h>
#include <vintgfx/crt3.h>

static vtgx g;
static vtgx_crt3 board;
static vtgx_link link;

int main(void)
{
    vtgx_cpm_port_link(&link);
    vtgx_crt3_init(&g, &board, &link, VTGX_CRT3_BASE, 0);
    vtgx_circle(&g, 256, 128, 200);
    vtgx_text(&g, 220, 124, "Hello, world");
    return vtgx_close(&g);
}
