/* Draws the first three keys, if no fourth comes. */
#include <vintgfx/vintgfx.h>

int main(void)
{
    vtgx *g = vtgx_open("crt3", "out.trace");
    static char text[4];
    int count;

    for (count = 0; count < 3; count++)
        text[count] = (char)vtgx_key(g, 500);
    if (vtgx_key(g, 50) < 0)
        vtgx_text(g, 10, 10, text);
    return vtgx_close(g) != VTGX_OK;
}
