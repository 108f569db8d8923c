; What assembly knows of the driver. ../terminal.c checks the offsets.

BEAM_X = 4
BEAM_Y = 6
ADDRESS_TIME = 10
HIGH_Y = 18			; the last address
EXTRA = 19
LOW_Y = 20
HIGH_X = 21
