; What assembly knows of the driver. ../update.c checks the offsets; the codes are ../codes.h's.

CELLS = 2
CHANGED = 6

COLUMNS = 64
ALL_CELLS = 1024
BLANK = 0x20
UPPER_PIXEL = 0x27
LOWER_PIXEL = 0x2E
BOTH_PIXELS = 0x3A

LOWER = 1
UPPER = 2
BOTH = 3
