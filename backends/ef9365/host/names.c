/* The chip's registers and commands in words. */
#include "ef9365/host/gdp.h"

const char *vtgi_gdp_register_name(unsigned offset, bool written)
{
    static const char *const names[EF_REGISTERS] = {
        "STATUS", "CTRL1", "CTRL2", "CSIZE", "reserved", "DELTAX", "reserved", "DELTAY",
        "X MSB",  "X LSB", "Y MSB", "Y LSB", "XLP",      "YLP",    "reserved", "reserved"};

    return offset == EF_COMMAND && written ? "CMD" : names[offset];
}

static void list_command(const vtgi_gdp *gdp, uint8_t command)
{
    static const char *const names[EF_VECTOR] = {
        [EF_SELECT_PEN] = "select pen",
        [EF_SELECT_ERASER] = "select eraser",
        [EF_LOWER] = "pen down",
        [EF_LIFT] = "pen up",
        [EF_CLEAR] = "clear screen",
        [EF_HOME] = "X = Y = 0",
        [EF_CLEAR_HOME] = "clear screen, X = Y = 0",
        [EF_RESET] = "clear screen, reset registers",
        [EF_SEEK_PEN_WHITE] = "seek light pen on white",
        [EF_SEEK_PEN] = "seek light pen",
        [EF_BLOCK_5X8] = "5x8 block",
        [EF_BLOCK_4X4] = "4x4 block",
        [EF_SCAN] = "fill screen",
        [EF_ZERO_X] = "X = 0",
        [EF_ZERO_Y] = "Y = 0",
        [EF_FETCH] = "read memory",
    };
    const bool placed = command == EF_BLOCK_5X8 || command == EF_BLOCK_4X4 || command == EF_FETCH;

    if (vtgi_gdp_is_vector(command)) {
        const vtgx_point delta = vtgi_gdp_deltas(gdp, command);

        vtgi_model_list(gdp->model, "CMD %svector %+d,%+d from (%u,%u)",
                        command & EF_SMALL_VECTOR ? "small " : "", delta.x, delta.y, gdp->x,
                        gdp->y);
    } else if (command > '~') {
        vtgi_model_list(gdp->model, "CMD character %02Xh at (%u,%u)", command, gdp->x, gdp->y);
    } else if (command >= EF_FIRST_CHARACTER) {
        vtgi_model_list(gdp->model, "CMD character '%c' at (%u,%u)", command, gdp->x, gdp->y);
    } else if (placed) {
        vtgi_model_list(gdp->model, "CMD %s at (%u,%u)", names[command], gdp->x, gdp->y);
    } else {
        vtgi_model_list(gdp->model, "CMD %s", names[command]);
    }
}

void vtgi_gdp_list_write(const vtgi_gdp *gdp, unsigned offset, uint8_t value)
{
    static const char *const styles[] = {"solid", "dotted", "dashed", "dot-dashed"};
    const vtgx_point scale = vtgi_gdp_scale(value);

    switch (offset) {
    case EF_COMMAND:
        list_command(gdp, value);
        break;
    case EF_CTRL1:
        vtgi_model_list(
            gdp->model, "CTRL1 %s %s%s%s%s", value & EF_PEN ? "pen" : "eraser",
            value & EF_DOWN ? "down" : "up", value & EF_HIGH_SPEED ? ", high speed" : "",
            value & EF_CYCLIC ? ", cyclic" : "", value & EF_INTERRUPT_BITS ? ", interrupts" : "");
        break;
    case EF_CTRL2:
        vtgi_model_list(gdp->model, "CTRL2 %s%s%s", styles[value & EF_LINE_STYLE],
                        value & EF_TILTED ? ", tilted" : "",
                        value & EF_VERTICAL ? ", vertical" : "");
        break;
    case EF_CSIZE:
        vtgi_model_list(gdp->model, "CSIZE %d x %d", scale.x, scale.y);
        break;
    default:
        vtgi_model_list(gdp->model, "%s %u", vtgi_gdp_register_name(offset, true), value);
        break;
    }
}
