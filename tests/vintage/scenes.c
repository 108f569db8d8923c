/* Draws the seeded scene that the argument, one letter or digit, names. */
#include "../../examples/vintage/device.h"
#include "scene.h"

#define FIGURES 40

#ifdef __SDCC
static __at(0x5D) const char first_file_name[1];

int main(void)
{
    unsigned seed = (uint8_t)first_file_name[0];
#else
int main(int count, char **arguments)
{
    unsigned seed = count > 1 ? (uint8_t)arguments[1][0] : 0;
#endif
    vtgx *g = open_device();

    vtgx_clear(g);
    scene_draw(g, seed, FIGURES);
    return vtgx_close(g);
}
