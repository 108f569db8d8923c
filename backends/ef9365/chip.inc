; What the assembly knows of vtgx_ef9365, which chip.c checks, and of registers.h.
CHIP_BASE = 2
CHIP_AT = 4
CHIP_STYLE = 11
CHIP_MODE = 12
CHIP_INVERT = 21

EF_COMMAND = 0
EF_DELTA_X = 5
EF_DELTA_Y = 7
EF_X_HIGH = 8
EF_X_LOW = 9
EF_Y_HIGH = 10
EF_Y_LOW = 11

EF_READY = 4
EF_MINUS_X = 2
EF_MINUS_Y = 4
EF_SLOPED_VECTOR = 17
EF_DOT = 128			; a small vector of no length

EF_CIRCUMFLEX = 94
EF_UNDERSCORE = 95
EF_TILDE = 126
