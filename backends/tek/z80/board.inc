; What assembly knows of the driver. ../terminal.c checks the offsets.

BEAM_X = 4
BEAM_Y = 6
IS_4014 = 9
ADDRESS_TIME = 10
MODE = 11
STYLE = 12
COLOR = 14
PHASE = 15
BLANK = 16
LIT = 17
HIGH_Y = 18			; the last address
EXTRA = 19
LOW_Y = 20
HIGH_X = 21

GS = 0x1D
US = 0x1F
