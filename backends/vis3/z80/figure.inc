; What assembly knows of the driver. ../start.c checks the offsets.

; vtgx_vis3
READY = 0
BASE = 2
FLAGS = 3			; bit 1: 256K words
ROOM = 4
TILE = 10

; vtgi_vis3_figure
START_X = 0
START_Y = 2
MASK = 4
TYPE = 6			; the count follows it
VALUE_DC = 8
VALUE_D = 10
VALUE_D2 = 12
VALUE_D1 = 14
