; What assembly knows of the driver. ../start.c checks the offsets.

PEN_X = 0
PEN_Y = 2
FLAGS = 8			; bit 0: interlace, bit 1: colour
EMULATION = 10
STATE = 11
MODE = 12
LINE_TYPE = 13
SPRAY = 14

INKED = 0x01
INVERT = 0x12
FS = 0x1C
GS = 0x1D
SOLID = 0x60
