#include <stdio.h>
#include <vintgfx/basic_run.h>

#include "command.h"

void print_help(void)
{
    printf(
        "usage: vintgfx draw INPUT -d DEVICE [-o OUT] [--preview OUT.png] [--page N] [--stats]\n"
        "       vintgfx render STREAM -d DEVICE -o OUT.png [--page N] [--scale N]\n"
        "       vintgfx dump STREAM -d DEVICE\n"
        "       vintgfx devices [--features]\n"
        "\n"
        "  draw      draw a Tektronix file, a PNG or a BASIC program on a device\n"
        "  render    run a device's stream or port trace through its model, into a PNG\n"
        "  dump      list a stream or port trace as readable commands\n"
        "  devices   list the devices and their options\n"
        "\n"
        "options:\n"
        "  -d, --device DEVICE  NAME[:option[=value],...]; a trace's header can stand in for it\n"
        "  -o, --output OUT     a file, written whole or not at all; a serial port; or -\n"
        "  --preview OUT.png    what the board would show, from its model\n"
        "  --hardcopy OUT       the picture, or BASIC's HCOPY, for an Epson ESC/P printer\n"
        "  --page N             page N, from 1 (default: the last that is not blank)\n"
        "  --scale N            a PNG with square pixels, at least N times as large\n"
        "  --stats              bytes or port accesses, and the time they take\n"
        "  --baud N             the line's speed\n"
        "  --flow KIND          a serial port's flow control: xonxoff (default), rtscts, none\n"
        "  --timeout SECONDS    how long a serial port may stall (default 10)\n"
        "  --seed N             the seed of BASIC's RND (default 0)\n"
        "  --steps N            BASIC's step limit (default %d; 0 is none)\n"
        "  --partial            write what a BASIC program drew even if it fails\n"
        "  --features           with devices: what each does natively, as a Markdown table\n"
        "  -h, --help, --version\n"
        "\n"
        "examples:\n"
        "  vintgfx draw plot.tek -d png -o plot.png\n"
        "  vintgfx draw plot.tek -d tek4014:xterm -o -\n"
        "  vintgfx draw plot.tek -d grip4:reorder -o /dev/ttyUSB0 --baud 9600\n"
        "  vintgfx draw photo.png -d vis3 -o photo.trace --preview seen.png --stats\n"
        "  vintgfx draw spiral.bas -d cbm-a --preview spiral.png\n"
        "  vintgfx render plot.tek -d tek4014 -o plot.png --page 2\n"
        "  vintgfx dump photo.trace -d vis3\n"
        "\n"
        "INPUT and STREAM may be - for standard input.\n"
        "Exit status: 0 done, 1 bad input or I/O, 2 bad usage.\n",
        VTGX_BASIC_DEFAULT_STEPS);
}
