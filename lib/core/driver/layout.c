/* Stops the build if a member has moved from where layout.inc says it is. */
#include "core/driver/context.h"

#ifdef __SDCC
VTGI_CHECK_OFFSET(vtgx, driver, 8);
VTGI_CHECK_OFFSET(vtgx, link, 12);
VTGI_CHECK_OFFSET(vtgx, exact, 16);
VTGI_CHECK_OFFSET(vtgx, info.dot, 41);
VTGI_CHECK_OFFSET(vtgx, core.map, 58);
VTGI_CHECK_OFFSET(vtgx, core.dashed, 64);
VTGI_CHECK_OFFSET(vtgx, core.wide, 66);
VTGI_CHECK_OFFSET(vtgx, core.inverter, 72);
VTGI_CHECK_OFFSET(vtgx, info.colors, 38);
VTGI_CHECK_OFFSET(vtgx, info.traits, 42);
VTGI_CHECK_OFFSET(vtgx, core.inverted, 56);
VTGI_CHECK_OFFSET(vtgx, core.patterned, 68);
VTGI_CHECK_OFFSET(vtgx, core.finished, 79);
VTGI_CHECK_OFFSET(vtgx, core.clip, 102);
VTGI_CHECK_OFFSET(vtgx, core.pattern, 126);
VTGI_CHECK_OFFSET(vtgx_link, status, 16);
VTGI_CHECK_OFFSET(vtgx_link, reserved, 17);
VTGI_CHECK_OFFSET(vtgx, core.phase, 90);
VTGI_CHECK_OFFSET(vtgx_driver, path, 13);
VTGI_CHECK_OFFSET(vtgx_driver, oval, 19);
VTGI_CHECK_OFFSET(vtgx_driver, write, 29);
VTGI_CHECK_OFFSET(vtgx_segment, steep, 24);
VTGI_CHECK_OFFSET(vtgx, text.width, 17);
VTGI_CHECK_OFFSET(vtgx, text.height, 19);
VTGI_CHECK_OFFSET(vtgx, text.angle, 21);
VTGI_CHECK_OFFSET(vtgx, text.slanted, 23);
VTGI_CHECK_OFFSET(vtgx, info.memory_width, 30);
VTGI_CHECK_OFFSET(vtgx, info.memory_height, 32);
VTGI_CHECK_OFFSET(vtgx, core.board_font, 85);
VTGI_CHECK_OFFSET(vtgx, core.scratch, 134);
VTGI_CHECK_OFFSET(vtgx, core.scratch_size, 136);
VTGI_CHECK_OFFSET(vtgx_driver, triangle, 17);
VTGI_CHECK_OFFSET(vtgx_driver, glyph, 23);
VTGI_CHECK_OFFSET(vtgx_driver, character, 27);
VTGI_CHECK_OFFSET(vtgx_driver, read, 31);
VTGI_CHECK_OFFSET(vtgx_driver, text, 51);
VTGI_CHECK_OFFSET(vtgx_driver, dots, 53);
VTGI_CHECK_OFFSET(vtgx_driver, match, 55);
#endif
