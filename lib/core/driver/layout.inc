; What assembly knows of the structs. Both assemblers read this; layout.c checks it.

; vtgx
G_CLIP = 0
G_DRIVER = 8
G_LINK = 12
G_COLOR = 14
G_MODE = 15
G_EXACT = 16
G_MAP = 58
G_DASHED = 64
G_WIDE = 66
G_INVERTER = 72

; vtgx_driver
HOOK_POINT = 3
HOOK_BOX = 5
HOOK_LINE = 7
HOOK_PATH = 13

; vtgx_segment
SEGMENT_STEPS = 8
SEGMENT_MAJOR = 10
SEGMENT_MINOR = 12
SEGMENT_ERROR = 14
SEGMENT_STEP_X = 16
SEGMENT_STEP_Y = 18
SEGMENT_PHASE = 20
SEGMENT_STEEP = 24

; vtgx_link
LINK_WRITE = 0
LINK_READ = 2
LINK_POLL = 4
LINK_SEND = 6
LINK_RECEIVE = 8
LINK_STATUS = 16
LINK_OWN = 17
LINK_SIZE = 21

; For copies of the static variables while the hooks of a program's own driver call the library.
SPARE_ROOM = 2048
