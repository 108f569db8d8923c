"""The whole C API, under its C names. Written by bindings/generate/generate.py."""

import ctypes as c

from ._library import function

VTGX_OK = 0
VTGX_ERROR_ARGUMENT = 1
VTGX_ERROR_UNSUPPORTED = 2
VTGX_ERROR_TIMEOUT = 3
VTGX_ERROR_IO = 4
VTGX_ERROR_MEMORY = 5
VTGX_ERROR_FORMAT = 6
VTGX_ERROR_LIMIT = 7
VTGX_MODE_SET = 0
VTGX_MODE_ERASE = 1
VTGX_MODE_INVERT = 2
VTGX_MODE_REPLACE = 3
VTGX_MARKER_DOT = 0
VTGX_MARKER_PLUS = 1
VTGX_MARKER_STAR = 2
VTGX_MARKER_CIRCLE = 3
VTGX_MARKER_CROSS = 4
VTGX_MARKER_SQUARE = 5
VTGX_MARKER_DIAMOND = 6
VTGX_MARKER_TRIANGLE = 7
VTGX_HATCH_VERTICAL = 0
VTGX_HATCH_HORIZONTAL = 1
VTGX_HATCH_RISING = 2
VTGX_HATCH_FALLING = 3
VTGX_HATCH_GRID = 4
VTGX_HATCH_DIAGONAL_GRID = 5
VTGX_ALIGN_LEFT = 0
VTGX_ALIGN_CENTER = 1
VTGX_ALIGN_RIGHT = 2
VTGX_ALIGN_BOTTOM = 0
VTGX_ALIGN_MIDDLE = 1
VTGX_ALIGN_TOP = 2
VTGX_FEATURE_LINE = 0
VTGX_FEATURE_DASH = 1
VTGX_FEATURE_RECT = 2
VTGX_FEATURE_ARC = 3
VTGX_FEATURE_FILL_RECT = 4
VTGX_FEATURE_FILL_POLYGON = 5
VTGX_FEATURE_PATTERN = 6
VTGX_FEATURE_BOARD_FONT = 7
VTGX_FEATURE_PUT_BLOCK = 8
VTGX_FEATURE_REPLACE = 9
VTGX_FEATURE_FLOOD = 10
VTGX_FEATURE_CURSOR = 11
VTGX_FEATURE_ERASE = 12
VTGX_FEATURE_INVERT = 13
VTGX_FEATURE_READBACK = 14
VTGX_FEATURE_COLOR = 15
VTGX_FEATURE_PALETTE = 16
VTGX_FEATURE_SHOW = 17
VTGX_FEATURE_PAGES = 18
VTGX_FEATURE_ZOOM = 19
VTGX_FEATURE_PAN = 20
VTGX_FEATURE_SPLIT = 21
VTGX_FEATURE_LOCATOR = 22
VTGX_FEATURE_KEYS = 23
VTGX_ABSENT = 0
VTGX_EMULATED = 1
VTGX_NATIVE = 2
VTGX_SERIES_LINE = 0
VTGX_SERIES_MARKERS = 1
VTGX_SERIES_LINE_AND_MARKERS = 2
VTGX_BASIC_MOVE = 0
VTGX_BASIC_DRAW = 1
VTGX_BASIC_ERASE = 2
VTGX_BASIC_INVERT = 3
VTGX_PROGRAM_NONE = 0
VTGX_PROGRAM_TEXT = 1
VTGX_PROGRAM_TOKENIZED = 2
VTGX_TO_STORAGE = 0
VTGX_TO_STREAM = 1
VTGX_TO_SERIAL_PORT = 2
VTGX_TO_CONSOLE = 3
VTGX_OUTPUT_BYTES = 0
VTGX_OUTPUT_PORTS = 1
VTGX_OUTPUT_DOCUMENT = 2
VTGX_OUTPUT_PNG = 3
VTGX_FILL_NONZERO = 0
VTGX_FILL_EVEN_ODD = 1
VTGX_GRIP_TVI = 0
VTGX_GRIP_TVI_COLOR = 1
VTGX_GRIP_TEK = 2
VTGX_GRIP_TEK_COLOR = 3
VTGX_GRIP_SPOOLER = 0
VTGX_GRIP_SPOOLER_DARK = 1
VTGX_GRIP_DARK = 2
VTGX_GRIP_FRONT_PAGE = 3
VTGX_GRIP_BACK_PAGE = 4
VTGX_GRIP_SWAP_PAGES = 5
VTGX_GRIP_SWAP_BANKS = 6
VTGX_GRIP_RECEIVER = 0
VTGX_GRIP_SENDER = 1
VTGX_GRIP_KEYBOARD_LINE = 2
VTGX_GRIP_NO_PARITY = 0
VTGX_GRIP_ODD_PARITY = 1
VTGX_GRIP_EVEN_PARITY = 2
VTGX_GRIP_PARALLEL_KEYBOARD = 0
VTGX_GRIP_IBM_KEYBOARD = 1
VTGX_GRIP_SERIAL_KEYBOARD = 2
VTGX_GRIP_NO_KEYBOARD = 3
VTGX_GRIP_CURSOR_LEFT = 0
VTGX_GRIP_CURSOR_RIGHT = 1
VTGX_GRIP_CURSOR_UP = 2
VTGX_GRIP_CURSOR_DOWN = 3
VTGX_GRIP_LINE_FEED = 4
VTGX_GRIP_CARRIAGE_RETURN = 5
VTGX_GRIP_NEW_LINE = 6
VTGX_GRIP_HOME = 7
VTGX_GRIP_CLEAR_SCREEN = 8
VTGX_GRIP_FORM_FEED = 9
VTGX_GRIP_BELL = 10
VTGX_GRIP_INSERT_LINE = 11
VTGX_GRIP_DELETE_LINE = 12
VTGX_GRIP_ERASE_TO_LINE_END = 13
VTGX_GRIP_ERASE_TO_PAGE_END = 14
VTGX_GRIP_CLEAR_AND_HOME = 15
VTGX_GRIP_NO_CURSOR = 0
VTGX_GRIP_BLINKING_BLOCK = 1
VTGX_GRIP_STEADY_BLOCK = 2
VTGX_GRIP_BLINKING_LINE = 3
VTGX_GRIP_STEADY_LINE = 4
VTGX_GRIP_BLINKING_USER = 5
VTGX_GRIP_STEADY_USER = 6
VTGX_GRIP_TWINKLING_USER = 7
VTGX_GRIP_UP = 0
VTGX_GRIP_RIGHT = 1
VTGX_GRIP_DOWN = 2
VTGX_GRIP_LEFT = 3
VTGX_GRIP_USA = 0
VTGX_GRIP_BRITISH = 1
VTGX_GRIP_GERMAN = 2
VTGX_GRIP_DANISH = 3
VTGX_GRIP_FRENCH = 4
VTGX_GRIP_SWEDISH = 5
VTGX_GRIP_ITALIAN = 6
VTGX_GRIP_SPANISH = 7
VTGX_GRIP_GREEK = 8
VTGX_GRIP_LOAD_ALL = 9
VTGX_GRIP_LOAD_ASCII = 10
VTGX_GRIP_LOAD_ASCII_SMALL = 11
VTGX_GRIP_LOAD_GREEK = 12
VTGX_GRIP_LOAD_GREEK_SMALL = 13
VTGX_GRIP_ALPHA = 0
VTGX_GRIP_ALPHA_RETURN = 1
VTGX_GRIP_POINTS = 2
VTGX_GRIP_VECTORS = 3
VTGX_GRIP_JOINED_VECTORS = 4
VTGX_GRIP_INCREMENTAL = 5
VTGX_GRIP_BLOCKS = 6
VTGX_GRIP_SOLID = 0
VTGX_GRIP_DOTTED = 1
VTGX_GRIP_DOT_DASH = 2
VTGX_GRIP_SHORT_DASH = 3
VTGX_GRIP_LONG_DASH = 4
VTGX_GRIP_PATTERN = 5
VTGX_GRIP_CHANNEL_PRINTER = 0
VTGX_GRIP_CHANNEL_BUS = 1
VTGX_GRIP_CHANNEL_SERIAL = 2
VTGX_GRIP_CHANNEL_VIDEO = 3
VTGX_GRIP_CHANNEL_CHARSET = 4
VTGX_GRIP_CHANNEL_PROGRAM = 5
VTGX_GRIP_CHANNEL_KEY_TABLE = 6
VTGX_GRIP_CHANNEL_SOUND = 7
VTGX_GRIP_CHANNEL_COLOR_VIDEO = 8
VTGX_GRIP_CHANNEL_STATUS = 9
VTGX_GRIP_CHANNEL_PATCH = 10
VTGX_GRIP_CHANNEL_PRINTER_PATCH = 11
VTGX_GRIP_CHANNEL_PARALLEL_KEYBOARD = 12
VTGX_GRIP_CHANNEL_SERIAL_KEYBOARD = 13
VTGX_GRIP_CHANNEL_IBM_KEYBOARD = 14
VTGX_GRIP_HEX = 0
VTGX_GRIP_BINARY = 1
VTGX_GRIP_HEX_SINGLY = 2
VTGX_GRIP_BINARY_SINGLY = 3
VTGX_GRIP_DIRECT = 4
VTGX_GRIP_FAST = 5
VTGX_GRIP_EPSON_FX80 = 0
VTGX_GRIP_STAR_10X = 1
VTGX_GRIP_SIEMENS_PT88 = 2
VTGX_GRIP_NEC_P7 = 3
VTGX_GRIP_FIRST_COLUMN = 4
VTGX_GRIP_NEXT_COLUMN = 5
VTGX_GSX_OPEN = 1
VTGX_GSX_CLOSE = 2
VTGX_GSX_CLEAR = 3
VTGX_GSX_UPDATE = 4
VTGX_GSX_ESCAPE = 5
VTGX_GSX_POLYLINE = 6
VTGX_GSX_POLYMARKER = 7
VTGX_GSX_TEXT = 8
VTGX_GSX_FILLED_AREA = 9
VTGX_GSX_CELL_ARRAY = 10
VTGX_GSX_GDP = 11
VTGX_GSX_TEXT_HEIGHT = 12
VTGX_GSX_TEXT_ANGLE = 13
VTGX_GSX_SET_COLOR = 14
VTGX_GSX_LINE_TYPE = 15
VTGX_GSX_LINE_WIDTH = 16
VTGX_GSX_LINE_COLOR = 17
VTGX_GSX_MARKER_TYPE = 18
VTGX_GSX_MARKER_HEIGHT = 19
VTGX_GSX_MARKER_COLOR = 20
VTGX_GSX_TEXT_FONT = 21
VTGX_GSX_TEXT_COLOR = 22
VTGX_GSX_FILL_INTERIOR = 23
VTGX_GSX_FILL_STYLE = 24
VTGX_GSX_FILL_COLOR = 25
VTGX_GSX_INQUIRE_COLOR = 26
VTGX_GSX_INQUIRE_CELLS = 27
VTGX_GSX_LOCATOR = 28
VTGX_GSX_VALUATOR = 29
VTGX_GSX_CHOICE = 30
VTGX_GSX_STRING = 31
VTGX_GSX_WRITING_MODE = 32
VTGX_GSX_INPUT_MODE = 33
VTGX_PICTURE_NONE = 0
VTGX_PICTURE_PNG = 1
VTGX_PICTURE_JPEG = 2
VTGX_PICTURE_PNM = 3
VTGX_INVERSION_AUTO = 0
VTGX_INVERSION_OFF = 1
VTGX_INVERSION_ON = 2
VTGX_DITHER_DIFFUSION = 0
VTGX_DITHER_ORDERED = 1
VTGX_DITHER_NONE = 2
VTGX_FONT_CELL = 0
VTGX_FONT_BOARD = 1
VTGX_FONT_STROKE = 2
VTGX_FONT_PROPORTIONAL = 3
VTGX_TEK_NONE = 0
VTGX_TEK_40XX = 1
VTGX_TEK_41XX = 2
VTGX_TEK_SIXEL = 3
VTGX_VERSION = '1.1.0'
VTGX_VERSION_MAJOR = 1
VTGX_VERSION_MINOR = 1
VTGX_VERSION_PATCH = 0
VTGX_VERSION_NUMBER = 10100
VTGX_DASH_SOLID = 65535
VTGX_DASH_DOTTED = 52428
VTGX_DASH_DOT_DASH = 65484
VTGX_DASH_SHORT = 61680
VTGX_DASH_LONG = 65520
VTGX_BASIC_REALS = 1
VTGX_BASIC_MAX_PROGRAM = 1048576
VTGX_BASIC_MAX_LINE = 4096
VTGX_BASIC_MAX_NESTING = 256
VTGX_BASIC_MAX_STRING = 255
VTGX_BASIC_MAX_MEMORY = 33554432
VTGX_BASIC_DEFAULT_STEPS = 50000000
VTGX_CBM_MANUAL_LAYOUT = 1
VTGX_CBM_CONTACT_HIGH = 2
VTGX_CRT3_BASE = 48
VTGX_CRT3_MSB_LEFT = 1
VTGX_CRT3_LIT_HIGH = 2
VTGX_DRIVER_VERSION = 2
VTGX_TRAIT_RASTER = 1
VTGX_TRAIT_DIRECTED_LINES = 2
VTGX_TRAIT_CLIPS = 4
VTGX_TRAIT_COMMODORE_BASIC = 8
VTGX_TRAIT_EF9365_PORTS = 16
VTGX_IMAGE_MAX_SIDE = 32767
VTGX_IMAGE_MAX_PIXELS = 67108864
VTGX_MAX_REGISTERED_DEVICES = 64
VTGX_GDP64_HS = 1
VTGX_GRIP_INTERLACE = 1
VTGX_GRIP_COLOR = 2
VTGX_GRIP_TWO_CARDS = 4
VTGX_GRIP_TALL = 8
VTGX_GRIP_XON_XOFF = 16
VTGX_GRIP_7_BITS = 32
VTGX_GRIP_NO_RESET = 64
VTGX_GRIP_PEN_SEEN = 1
VTGX_GRIP_PEN_SENSE = 2
VTGX_GRIP_PRINTER_ERROR = 4
VTGX_GRIP_KEYS_INVERTED = 32
VTGX_GRIP_KEYS_7_BITS = 64
VTGX_GRIP_HOST_8_BITS = 4
VTGX_GRIP_DOUBLE_HEIGHT = 1
VTGX_GRIP_HARD_SCROLL = 2
VTGX_GRIP_STEADY_SCROLL = 4
VTGX_GRIP_SYSTEM_STATUS = 1
VTGX_GRIP_USER_STATUS = 2
VTGX_GRIP_INVISIBLE = 1
VTGX_GRIP_STRUCK = 2
VTGX_GRIP_INVERSE = 4
VTGX_GRIP_UNDERLINED = 8
VTGX_GRIP_SUPERSCRIPT = 16
VTGX_GRIP_SMALL = 32
VTGX_GRIP_SUBSCRIPT = 48
VTGX_GRIP_WIDE = 64
VTGX_GRIP_PRINT_STRETCHED = 16
VTGX_GRIP_PRINT_BY_COLUMN = 32
VTGX_GRIP_PRINT_DOUBLED = 64
VTGX_GRIP_PRINT_UNMIRRORED = 128
VTGX_GSX_CONTRL_WORDS = 10
VTGX_GSX_PTSOUT_WORDS = 12
VTGX_GSX_LEAST_WORDS = 45
VTGX_GSX_CORNERS = 256
VTGX_HARDCOPY_NEGATIVE = 1
VTGX_HARDCOPY_NO_FEED = 2
VTGX_HARDCOPY_OLD_PRINTER = 4
VTGX_MFA_COLUMNS = 64
VTGX_MFA_ROWS = 16
VTGX_MFA_BAUD = 1200
VTGX_MFA_CORNER = 1
VTGX_ANIMATION_MAX_FRAMES = 30000
VTGX_ANIMATION_REAL_TIME = 0
VTGX_SVG_MAX_BYTES = 67108864
VTGX_SVG_MAX_ELEMENTS = 500000
VTGX_SVG_MAX_DEPTH = 128
VTGX_TEK_XTERM = 1
VTGX_TEK_KERMIT = 2
VTGX_VIS3_BASE = 160
VTGX_VIS3_8MHZ = 1
VTGX_VIS3_256K = 2
VTGX_VIS3_SLAVE = 4
VTGX_VIS3_FLASH = 8

vtgx_status = c.c_int
vtgx_write_mode = c.c_int
vtgx_marker_kind = c.c_int
vtgx_hatch_kind = c.c_int
vtgx_alignment = c.c_int
vtgx_feature = c.c_int
vtgx_support_level = c.c_int
vtgx_series_kind = c.c_int
vtgx_basic_pen = c.c_int
vtgx_program_kind = c.c_int
vtgx_destination = c.c_int
vtgx_output_kind = c.c_int
vtgx_fill_rule = c.c_int
vtgx_grip_emulation_kind = c.c_int
vtgx_grip_memory_use = c.c_int
vtgx_grip_line = c.c_int
vtgx_grip_parity = c.c_int
vtgx_grip_keyboard_kind = c.c_int
vtgx_grip_action = c.c_int
vtgx_grip_cursor_kind = c.c_int
vtgx_grip_direction = c.c_int
vtgx_grip_charset_choice = c.c_int
vtgx_grip_plot_kind = c.c_int
vtgx_grip_line_kind = c.c_int
vtgx_grip_channel = c.c_int
vtgx_grip_form = c.c_int
vtgx_grip_printer_choice = c.c_int
vtgx_gsx_opcode = c.c_int
vtgx_picture_format = c.c_int
vtgx_inversion = c.c_int
vtgx_dither = c.c_int
vtgx_font_kind = c.c_int
vtgx_tek_language = c.c_int


class vtgx_axes(c.Structure):
    pass


class vtgx_interpreter(c.Structure):
    pass


class vtgi_host(c.Structure):
    pass


class vtgi_inverter(c.Structure):
    pass


class vtgi_label(c.Structure):
    pass


class vtgi_owner(c.Structure):
    pass


class vtgi_residence(c.Structure):
    pass


class vtgi_typesetter(c.Structure):
    pass


class vtgx_model(c.Structure):
    pass


class vtgx_options(c.Structure):
    pass


class vtgx_file(c.Structure):
    pass


class vtgx_path(c.Structure):
    pass


class vtgi_gsx_kit(c.Structure):
    pass


class vtgx_svg(c.Structure):
    pass


class vtgx_tek_reader(c.Structure):
    pass


class vtgi_vis3_transfer(c.Structure):
    pass


class vtgx_point(c.Structure):
    pass


class vtgx_box(c.Structure):
    pass


class vtgx_rgb(c.Structure):
    pass


class vtgx_event(c.Structure):
    pass


class vtgx_info(c.Structure):
    pass


class vtgx_real_point(c.Structure):
    pass


class vtgx_real_axis(c.Structure):
    pass


class vtgx_real(c.Structure):
    pass


class vtgx_basic(c.Structure):
    pass


class vtgx_link(c.Structure):
    pass


class vtgx_text_style(c.Structure):
    pass


class vtgx_core(c.Structure):
    pass


class vtgx(c.Structure):
    pass


class vtgx_ef9365(c.Structure):
    pass


class vtgx_cbm(c.Structure):
    pass


class vtgx_crt3(c.Structure):
    pass


class vtgx_segment(c.Structure):
    pass


class vtgx_oval(c.Structure):
    pass


class vtgx_driver(c.Structure):
    pass


class vtgx_image(c.Structure):
    pass


class vtgx_stats(c.Structure):
    pass


class vtgx_option(c.Structure):
    pass


class vtgx_device(c.Structure):
    pass


class vtgx_gdp64(c.Structure):
    pass


class vtgx_grip(c.Structure):
    pass


class vtgx_gsx_state(c.Structure):
    pass


class vtgx_gsx_text(c.Structure):
    pass


class vtgx_gsx_spare(c.Structure):
    pass


class vtgx_gsx(c.Structure):
    pass


class vtgx_mfa_cells(c.Structure):
    pass


class vtgx_mfa(c.Structure):
    pass


class vtgx_picture_options(c.Structure):
    pass


class vtgx_state(c.Structure):
    pass


class vtgx_tek_held_steps(c.Structure):
    pass


class vtgx_tek_held_runs(c.Structure):
    pass


class vtgx_tek_held(c.Union):
    pass


class vtgx_tek(c.Structure):
    pass


class vtgx_vis3(c.Structure):
    pass


vtgx_line_handler = c.CFUNCTYPE(None, c.c_void_p, c.c_char_p)
vtgx_writer = c.CFUNCTYPE(c.c_int, c.c_void_p, c.c_void_p, c.c_size_t)
vtgx_progress_handler = c.CFUNCTYPE(None, c.c_void_p, c.c_uint64)
vtgx_page_handler = c.CFUNCTYPE(None, c.c_void_p, c.POINTER(vtgx_image))
vtgx_point._fields_ = [
    ("x", c.c_int),
    ("y", c.c_int),
]
vtgx_box._fields_ = [
    ("x0", c.c_int),
    ("y0", c.c_int),
    ("x1", c.c_int),
    ("y1", c.c_int),
]
vtgx_rgb._fields_ = [
    ("red", c.c_uint8),
    ("green", c.c_uint8),
    ("blue", c.c_uint8),
]
vtgx_event._fields_ = [
    ("x", c.c_int),
    ("y", c.c_int),
    ("key", c.c_int),
    ("reserved", c.c_int),
]
vtgx_info._fields_ = [
    ("name", c.c_char_p),
    ("width", c.c_int),
    ("height", c.c_int),
    ("memory_width", c.c_int),
    ("memory_height", c.c_int),
    ("aspect_x", c.c_int),
    ("aspect_y", c.c_int),
    ("colors", c.c_int),
    ("pages", c.c_uint8),
    ("dot", c.c_uint8),
    ("traits", c.c_uint8),
    ("palette_bits", c.c_uint8),
    ("native", c.c_uint32),
    ("emulated", c.c_uint32),
    ("spare", c.c_uint * 2),
]
vtgx_real_point._fields_ = [
    ("x", c.c_double),
    ("y", c.c_double),
]
vtgx_real_axis._fields_ = [
    ("window", c.c_double * 2),
    ("viewport", c.c_double * 2),
    ("logarithmic", c.c_int),
    ("reserved", c.c_int),
]
vtgx_real._fields_ = [
    ("g", c.POINTER(vtgx)),
    ("x", vtgx_real_axis),
    ("y", vtgx_real_axis),
    ("pen", vtgx_real_point),
    ("has_window", c.c_int),
    ("pen_down", c.c_int),
    ("reserved", c.c_double * 8),
]
vtgx_basic._fields_ = [
    ("g", c.POINTER(vtgx)),
    ("last", vtgx_point),
    ("at", vtgx_point),
    ("pixel", vtgx_point),
    ("size_x", c.c_uint8),
    ("size_y", c.c_uint8),
    ("orientation", c.c_uint8),
    ("on_cbm", c.c_uint8),
    ("hidden", c.c_uint8),
    ("exact_is_set", c.c_uint8),
    ("reserved", c.c_uint8 * 4),
    ("map", c.c_double * 4),
    ("pspace", c.c_double * 4),
    ("exact", c.c_double * 2),
]
vtgx_link._fields_ = [
    ("write", c.CFUNCTYPE(None, c.POINTER(vtgx_link), c.c_uint, c.c_uint8)),
    ("read", c.CFUNCTYPE(c.c_uint8, c.POINTER(vtgx_link), c.c_uint)),
    ("poll", c.CFUNCTYPE(None, c.POINTER(vtgx_link), c.c_uint, c.c_uint8, c.c_uint8)),
    ("send", c.CFUNCTYPE(None, c.POINTER(vtgx_link), c.c_uint8)),
    ("receive", c.CFUNCTYPE(c.c_int, c.POINTER(vtgx_link), c.c_uint)),
    ("pause", c.CFUNCTYPE(c.c_int, c.POINTER(vtgx_link), c.c_uint)),
    ("flush", c.CFUNCTYPE(None, c.POINTER(vtgx_link))),
    ("cause", c.c_char_p),
    ("status", c.c_uint8),
    ("reserved", c.c_void_p * 2),
]
vtgx_text_style._fields_ = [
    ("width", c.c_int),
    ("height", c.c_int),
    ("angle", c.c_int),
    ("slanted", c.c_uint8),
]
vtgx_core._fields_ = [
    ("inverted", c.c_uint8),
    ("phase_rest", c.c_uint8),
    ("map", c.CFUNCTYPE(None, c.POINTER(vtgx), c.POINTER(vtgx_point))),
    ("turn", c.CFUNCTYPE(None, c.POINTER(vtgx), c.POINTER(vtgx_point), c.c_int, c.c_int)),
    ("map_line", c.CFUNCTYPE(None, c.POINTER(vtgx), c.POINTER(vtgx_point))),
    ("dashed", c.CFUNCTYPE(None, c.POINTER(vtgx), c.POINTER(vtgx_segment))),
    ("wide", c.CFUNCTYPE(None, c.POINTER(vtgx), c.POINTER(vtgx_point), c.c_uint8)),
    ("patterned", c.CFUNCTYPE(None, c.POINTER(vtgx), c.POINTER(vtgx_box), c.POINTER(c.c_uint8))),
    ("font", c.CFUNCTYPE(None, c.POINTER(vtgx), c.POINTER(vtgi_label))),
    ("inverter", c.POINTER(vtgi_inverter)),
    ("owner", c.POINTER(vtgi_owner)),
    ("cause", c.c_char_p),
    ("status", c.c_uint8),
    ("finished", c.c_uint8),
    ("color", c.c_uint8),
    ("mode", c.c_uint8),
    ("line_width", c.c_uint8),
    ("align_x", c.c_uint8),
    ("align_y", c.c_uint8),
    ("board_font", c.c_uint8),
    ("pen_joined", c.c_uint8),
    ("cursor_shown", c.c_uint8),
    ("dash", c.c_uint16),
    ("phase", c.c_uint),
    ("pen_phase", c.c_uint),
    ("pen", vtgx_point),
    ("cursor", vtgx_point),
    ("clip", vtgx_box),
    ("window", vtgx_box),
    ("viewport", vtgx_box),
    ("pattern", c.c_uint8 * 8),
    ("scratch", c.c_void_p),
    ("scratch_size", c.c_size_t),
    ("host", c.POINTER(vtgi_host)),
    ("typesetter", c.POINTER(vtgi_typesetter)),
    ("residence", c.POINTER(vtgi_residence)),
]
vtgx._fields_ = [
    ("clip", vtgx_box),
    ("driver", c.POINTER(vtgx_driver)),
    ("board", c.c_void_p),
    ("link", c.POINTER(vtgx_link)),
    ("color", c.c_uint8),
    ("mode", c.c_uint8),
    ("exact", c.c_uint8),
    ("text", vtgx_text_style),
    ("info", vtgx_info),
    ("core", vtgx_core),
]
vtgx_ef9365._fields_ = [
    ("unused", c.c_void_p),
    ("base", c.c_uint),
    ("at", vtgx_point),
    ("busy", c.c_uint8),
    ("delta_x", c.c_uint8),
    ("delta_y", c.c_uint8),
    ("style", c.c_uint8),
    ("mode", c.c_uint8),
    ("flags", c.c_uint8),
    ("latch", c.c_uint8),
    ("scales", c.c_uint),
    ("mode_changed", c.CFUNCTYPE(None, c.POINTER(vtgx))),
    ("fetch", c.CFUNCTYPE(c.c_uint8, c.POINTER(vtgx))),
    ("invert", c.CFUNCTYPE(None, c.POINTER(vtgx), c.POINTER(vtgx_box))),
    ("reserved", c.c_void_p * 1),
]
vtgx_cbm._fields_ = [
    ("chip", vtgx_ef9365),
]
vtgx_crt3._fields_ = [
    ("chip", vtgx_ef9365),
]
vtgx_segment._fields_ = [
    ("x0", c.c_int),
    ("y0", c.c_int),
    ("x1", c.c_int),
    ("y1", c.c_int),
    ("steps", c.c_uint),
    ("major", c.c_uint),
    ("minor", c.c_uint),
    ("error", c.c_uint),
    ("step_x", c.c_int),
    ("step_y", c.c_int),
    ("phase", c.c_uint),
    ("dash", c.c_uint16),
    ("steep", c.c_uint8),
]
vtgx_oval._fields_ = [
    ("x", c.c_int),
    ("y", c.c_int),
    ("radius_x", c.c_int),
    ("radius_y", c.c_int),
    ("start", c.c_int),
    ("sweep", c.c_int),
    ("pattern", c.POINTER(c.c_uint8)),
    ("filled", c.c_uint8),
]
vtgx_driver._fields_ = [
    ("version", c.c_uint8),
    ("clear", c.CFUNCTYPE(None, c.POINTER(vtgx))),
    ("point", c.CFUNCTYPE(None, c.POINTER(vtgx), c.c_int, c.c_int)),
    ("box", c.CFUNCTYPE(c.c_int, c.POINTER(vtgx), c.POINTER(vtgx_box), c.POINTER(c.c_uint8))),
    ("line", c.CFUNCTYPE(c.c_int, c.POINTER(vtgx), c.POINTER(vtgx_segment))),
    ("flush", c.CFUNCTYPE(None, c.POINTER(vtgx))),
    ("close", c.CFUNCTYPE(None, c.POINTER(vtgx))),
    ("path", c.CFUNCTYPE(c.c_int, c.POINTER(vtgx), c.POINTER(vtgx_point), c.c_int)),
    ("frame", c.CFUNCTYPE(c.c_int, c.POINTER(vtgx), c.POINTER(vtgx_box))),
    ("triangle", c.CFUNCTYPE(
        c.c_int, c.POINTER(vtgx), c.POINTER(vtgx_point), c.POINTER(c.c_uint8))),
    ("oval", c.CFUNCTYPE(c.c_int, c.POINTER(vtgx), c.POINTER(vtgx_oval))),
    ("flood", c.CFUNCTYPE(c.c_int, c.POINTER(vtgx), c.c_int, c.c_int, c.POINTER(c.c_uint8))),
    ("glyph", c.CFUNCTYPE(c.c_int, c.POINTER(vtgx), c.c_int, c.c_int, c.POINTER(c.c_uint8))),
    ("font", c.CFUNCTYPE(None, c.POINTER(vtgx), c.POINTER(vtgx_point))),
    ("character", c.CFUNCTYPE(c.c_int, c.POINTER(vtgx), c.c_int, c.c_int, c.c_uint8)),
    ("write", c.CFUNCTYPE(
        c.c_int, c.POINTER(vtgx), c.POINTER(vtgx_box), c.POINTER(c.c_uint8), c.c_size_t)),
    ("read", c.CFUNCTYPE(
        None, c.POINTER(vtgx), c.POINTER(vtgx_box), c.POINTER(c.c_uint8), c.c_size_t)),
    ("set_palette", c.CFUNCTYPE(None, c.POINTER(vtgx), c.c_uint8, c.POINTER(vtgx_rgb))),
    ("get_palette", c.CFUNCTYPE(None, c.POINTER(vtgx), c.c_uint8, c.POINTER(vtgx_rgb))),
    ("show", c.CFUNCTYPE(None, c.POINTER(vtgx), c.c_uint8)),
    ("page", c.CFUNCTYPE(None, c.POINTER(vtgx), c.c_uint8, c.c_uint8)),
    ("zoom", c.CFUNCTYPE(None, c.POINTER(vtgx), c.c_uint8)),
    ("pan", c.CFUNCTYPE(None, c.POINTER(vtgx), c.c_int, c.c_int)),
    ("split", c.CFUNCTYPE(None, c.POINTER(vtgx), c.c_int, c.c_int, c.c_int)),
    ("locate", c.CFUNCTYPE(c.c_int, c.POINTER(vtgx), c.POINTER(vtgx_event), c.c_uint)),
    ("key", c.CFUNCTYPE(c.c_int, c.POINTER(vtgx), c.c_uint)),
    ("text", c.CFUNCTYPE(c.c_int, c.POINTER(vtgx), c.POINTER(vtgx_point), c.c_char_p, c.c_int)),
    ("dots", c.CFUNCTYPE(c.c_int, c.POINTER(vtgx), c.POINTER(vtgx_point), c.c_uint8)),
    ("match", c.CFUNCTYPE(
        None, c.POINTER(vtgx), c.POINTER(vtgx_box), c.c_uint8, c.POINTER(c.c_uint8))),
    ("wait_blank", c.CFUNCTYPE(c.c_int, c.POINTER(vtgx))),
]
vtgx_image._fields_ = [
    ("width", c.c_int),
    ("height", c.c_int),
    ("aspect_x", c.c_int),
    ("aspect_y", c.c_int),
    ("colors", c.c_int),
    ("pixels", c.POINTER(c.c_uint8)),
    ("palette", vtgx_rgb * 256),
    ("has_transparent", c.c_uint8),
    ("transparent", c.c_uint8),
]
vtgx_stats._fields_ = [
    ("bytes", c.c_uint64),
    ("writes", c.c_uint64),
    ("reads", c.c_uint64),
    ("polls", c.c_uint64),
    ("warnings", c.c_uint64),
    ("seconds", c.c_double),
    ("pages", c.c_int),
]
vtgx_option._fields_ = [
    ("name", c.c_char_p),
    ("value", c.c_char_p),
    ("help", c.c_char_p),
    ("reserved", c.c_void_p * 2),
]
vtgx_device._fields_ = [
    ("name", c.c_char_p),
    ("summary", c.c_char_p),
    ("output", vtgx_output_kind),
    ("baud", c.c_long),
    ("options", c.POINTER(vtgx_option)),
    ("board_size", c.c_size_t),
    ("open", c.CFUNCTYPE(
        None, c.POINTER(vtgx), c.c_void_p, c.POINTER(vtgx_link), c.POINTER(vtgx_options))),
    ("release", c.CFUNCTYPE(None, c.c_void_p)),
    ("stroke_cost", c.CFUNCTYPE(
        c.c_uint, c.POINTER(vtgx_point), c.POINTER(vtgx_point), c.POINTER(vtgx_point))),
    ("reserved", c.c_void_p * 4),
]
vtgx_gdp64._fields_ = [
    ("chip", vtgx_ef9365),
]
vtgx_grip._fields_ = [
    ("pen", vtgx_point),
    ("cursor", vtgx_point),
    ("flags", c.c_uint8),
    ("switches", c.c_uint8),
    ("emulation", c.c_uint8),
    ("state", c.c_uint8),
    ("mode", c.c_uint8),
    ("line_type", c.c_uint8),
    ("spray", c.c_uint8),
    ("foreground", c.c_uint8),
    ("background", c.c_uint8),
    ("attributes", c.c_uint8),
    ("charset", c.c_uint8),
    ("target", c.c_uint8),
    ("source", c.c_uint8),
    ("plane", c.c_uint8),
    ("chosen_target", c.c_uint8),
    ("chosen_source", c.c_uint8),
    ("chosen_plane", c.c_uint8),
    ("rows", c.c_uint8),
    ("columns", c.c_uint8),
    ("spacing", c.c_uint8),
    ("status_lines", c.c_uint8),
    ("pattern", c.c_uint8 * 8),
    ("key_count", c.c_uint8),
    ("keys", c.c_uint8 * 8),
    ("line", c.c_uint8),
    ("early_reply", c.c_uint8),
    ("hues", c.c_uint16 * 16),
]
vtgx_gsx_state._fields_ = [
    ("reverse", c.c_uint8),
    ("has_text", c.c_uint8),
    ("sampled", c.c_uint8 * 4),
    ("cell", vtgx_point),
    ("locator", vtgx_point),
    ("attributes", c.c_int * 21),
    ("colors", c.c_int16 * 4 * 16),
]
vtgx_gsx_text._fields_ = [
    ("size", c.c_int),
    ("turns", c.c_int),
    ("angle", c.c_int),
]
vtgx_gsx_spare._fields_ = [
    ("line", vtgx_segment),
    ("words", c.c_int * 33),
]
vtgx_gsx._fields_ = [
    ("g", c.POINTER(vtgx)),
    ("contrl", c.POINTER(c.c_int16)),
    ("intin", c.POINTER(c.c_int16)),
    ("ptsin", c.POINTER(c.c_int16)),
    ("intout", c.POINTER(c.c_int16)),
    ("ptsout", c.POINTER(c.c_int16)),
    ("kit", c.POINTER(vtgi_gsx_kit)),
    ("key", c.CFUNCTYPE(c.c_int, c.POINTER(vtgx), c.c_uint)),
    ("words", c.c_uint),
    ("normalized", c.c_uint8),
    ("pen_flashes", c.c_uint8),
    ("dash", c.c_uint16),
    ("pattern", c.POINTER(c.c_uint8)),
    ("reserved", c.c_void_p * 2),
    ("state", vtgx_gsx_state),
    ("text", vtgx_gsx_text),
    ("spare", vtgx_gsx_spare),
    ("points", vtgx_point * 257),
]
vtgx_mfa_cells._fields_ = [
    ("wanted", c.c_uint8 * 1024),
    ("shown", c.c_uint8 * 1024),
]
vtgx_mfa._fields_ = [
    ("spare", c.c_void_p),
    ("cells", c.POINTER(vtgx_mfa_cells)),
    ("column", c.c_uint8),
    ("row", c.c_uint8),
    ("changed", c.c_uint8),
    ("cleared", c.c_uint8),
    ("flags", c.c_uint8),
    ("padding", c.c_uint),
    ("clear_padding", c.c_uint),
    ("reserved", c.c_void_p * 2),
]
vtgx_picture_options._fields_ = [
    ("invert", vtgx_inversion),
    ("dither", vtgx_dither),
    ("threshold", c.c_int),
    ("linear", c.c_int),
    ("fill", c.c_int),
    ("keep_palette", c.c_int),
    ("has_background", c.c_int),
    ("background", vtgx_rgb),
    ("reserved", c.c_int * 8),
]
vtgx_state._fields_ = [
    ("context", vtgx),
    ("reserved", c.c_void_p * 16),
]
vtgx_tek_held_steps._fields_ = [
    ("end", vtgx_point),
    ("saving", c.c_uint8),
    ("codes", c.c_uint8 * 9),
]
vtgx_tek_held_runs._fields_ = [
    ("y", c.c_int),
    ("left", c.c_int * 4),
    ("right", c.c_int * 4),
    ("bits", c.c_uint8),
]
vtgx_tek_held._fields_ = [
    ("steps", vtgx_tek_held_steps),
    ("runs", vtgx_tek_held_runs),
]
vtgx_tek._fields_ = [
    ("spare", c.c_void_p),
    ("baud", c.c_uint),
    ("beam", vtgx_point),
    ("flags", c.c_uint8),
    ("is_4014", c.c_uint8),
    ("address_time", c.c_uint8),
    ("mode", c.c_uint8),
    ("style", c.c_uint8),
    ("size", c.c_uint8),
    ("color", c.c_uint8),
    ("phase", c.c_uint8),
    ("blank", c.c_uint8),
    ("lit", c.c_uint8),
    ("address", c.c_uint8 * 5),
    ("crosshair", c.c_uint8),
    ("reply_size", c.c_uint8),
    ("reply", c.c_uint8 * 5),
    ("key_count", c.c_uint8),
    ("keys", c.c_uint8 * 8),
    ("step_count", c.c_uint8),
    ("run_count", c.c_uint8),
    ("held", vtgx_tek_held),
    ("reserved", c.c_uint8 * 5),
]
vtgx_vis3._fields_ = [
    ("ready", c.c_size_t),
    ("base", c.c_uint8),
    ("flags", c.c_uint8),
    ("room", c.c_uint8),
    ("ink", c.c_uint8),
    ("next_ink", c.c_uint8),
    ("used_planes", c.c_uint8),
    ("zoom", c.c_uint8),
    ("blanked", c.c_uint8),
    ("tile", c.c_uint8 * 8),
    ("pan", vtgx_point),
    ("split", vtgx_point),
    ("split_rows", c.c_int),
    ("transfer", c.POINTER(vtgi_vis3_transfer)),
    ("reserved", c.c_void_p * 2),
]

vtgx_open = function("vtgx_open", c.POINTER(vtgx), c.c_char_p, c.c_char_p)
vtgx_flush = function("vtgx_flush", vtgx_status, c.POINTER(vtgx))
vtgx_finish = function("vtgx_finish", vtgx_status, c.POINTER(vtgx))
vtgx_close = function("vtgx_close", vtgx_status, c.POINTER(vtgx))
vtgx_scratch = function("vtgx_scratch", None, c.POINTER(vtgx), c.c_void_p, c.c_size_t)
vtgx_exact = function("vtgx_exact", None, c.POINTER(vtgx), c.c_int)
vtgx_error = function("vtgx_error", vtgx_status, c.POINTER(vtgx))
vtgx_clear_error = function("vtgx_clear_error", None, c.POINTER(vtgx))
vtgx_error_message = function(
    "vtgx_error_message", c.c_char_p, c.POINTER(vtgx), c.c_char_p, c.c_size_t)
vtgx_status_text = function("vtgx_status_text", c.c_char_p, vtgx_status)
vtgx_version = function("vtgx_version", c.c_char_p)
vtgx_get_info = function("vtgx_get_info", c.POINTER(vtgx_info), c.POINTER(vtgx))
vtgx_support = function("vtgx_support", vtgx_support_level, c.POINTER(vtgx), vtgx_feature)
vtgx_feature_name = function("vtgx_feature_name", c.c_char_p, vtgx_feature)
vtgx_color = function("vtgx_color", None, c.POINTER(vtgx), c.c_int)
vtgx_mode = function("vtgx_mode", None, c.POINTER(vtgx), vtgx_write_mode)
vtgx_palette = function("vtgx_palette", None, c.POINTER(vtgx), c.c_int, c.c_int, c.c_int, c.c_int)
vtgx_get_palette = function("vtgx_get_palette", None, c.POINTER(vtgx), c.c_int, c.POINTER(vtgx_rgb))
vtgx_window = function("vtgx_window", None, c.POINTER(vtgx), c.c_int, c.c_int, c.c_int, c.c_int)
vtgx_viewport = function("vtgx_viewport", None, c.POINTER(vtgx), c.c_int, c.c_int, c.c_int, c.c_int)
vtgx_fit_window = function(
    "vtgx_fit_window", None, c.POINTER(vtgx), c.c_int, c.c_int, c.c_int, c.c_int)
vtgx_reset_window = function("vtgx_reset_window", None, c.POINTER(vtgx))
vtgx_to_device = function("vtgx_to_device", None, c.POINTER(vtgx), c.POINTER(vtgx_point))
vtgx_from_device = function("vtgx_from_device", None, c.POINTER(vtgx), c.POINTER(vtgx_point))
vtgx_clip = function("vtgx_clip", None, c.POINTER(vtgx), c.c_int, c.c_int, c.c_int, c.c_int)
vtgx_reset_clip = function("vtgx_reset_clip", None, c.POINTER(vtgx))
vtgx_dash = function("vtgx_dash", None, c.POINTER(vtgx), c.c_uint)
vtgx_line_width = function("vtgx_line_width", None, c.POINTER(vtgx), c.c_int)
vtgx_plot = function("vtgx_plot", None, c.POINTER(vtgx), c.c_int, c.c_int)
vtgx_marker = function(
    "vtgx_marker", None, c.POINTER(vtgx), c.c_int, c.c_int, vtgx_marker_kind, c.c_int)
vtgx_line = function("vtgx_line", None, c.POINTER(vtgx), c.c_int, c.c_int, c.c_int, c.c_int)
vtgx_polyline = function("vtgx_polyline", None, c.POINTER(vtgx), c.POINTER(vtgx_point), c.c_int)
vtgx_polygon = function("vtgx_polygon", None, c.POINTER(vtgx), c.POINTER(vtgx_point), c.c_int)
vtgx_rect = function("vtgx_rect", None, c.POINTER(vtgx), c.c_int, c.c_int, c.c_int, c.c_int)
vtgx_round_rect = function(
    "vtgx_round_rect", None, c.POINTER(vtgx), c.c_int, c.c_int, c.c_int, c.c_int, c.c_int)
vtgx_move_to = function("vtgx_move_to", None, c.POINTER(vtgx), c.c_int, c.c_int)
vtgx_move_by = function("vtgx_move_by", None, c.POINTER(vtgx), c.c_int, c.c_int)
vtgx_line_to = function("vtgx_line_to", None, c.POINTER(vtgx), c.c_int, c.c_int)
vtgx_line_by = function("vtgx_line_by", None, c.POINTER(vtgx), c.c_int, c.c_int)
vtgx_get_pen = function("vtgx_get_pen", None, c.POINTER(vtgx), c.POINTER(vtgx_point))
vtgx_circle = function("vtgx_circle", None, c.POINTER(vtgx), c.c_int, c.c_int, c.c_int)
vtgx_arc = function("vtgx_arc", None, c.POINTER(vtgx), c.c_int, c.c_int, c.c_int, c.c_int, c.c_int)
vtgx_ellipse = function("vtgx_ellipse", None, c.POINTER(vtgx), c.c_int, c.c_int, c.c_int, c.c_int)
vtgx_ellipse_arc = function(
    "vtgx_ellipse_arc", None, c.POINTER(vtgx), c.c_int, c.c_int, c.c_int, c.c_int, c.c_int,
    c.c_int)
vtgx_pattern = function("vtgx_pattern", None, c.POINTER(vtgx), c.POINTER(c.c_uint8))
vtgx_hatch = function("vtgx_hatch", None, c.POINTER(vtgx), vtgx_hatch_kind)
vtgx_gray = function("vtgx_gray", None, c.POINTER(vtgx), c.c_int)
vtgx_fill_rect = function(
    "vtgx_fill_rect", None, c.POINTER(vtgx), c.c_int, c.c_int, c.c_int, c.c_int)
vtgx_fill_round_rect = function(
    "vtgx_fill_round_rect", None, c.POINTER(vtgx), c.c_int, c.c_int, c.c_int, c.c_int, c.c_int)
vtgx_fill_polygon = function(
    "vtgx_fill_polygon", None, c.POINTER(vtgx), c.POINTER(vtgx_point), c.c_int)
vtgx_fill_circle = function("vtgx_fill_circle", None, c.POINTER(vtgx), c.c_int, c.c_int, c.c_int)
vtgx_fill_pie = function(
    "vtgx_fill_pie", None, c.POINTER(vtgx), c.c_int, c.c_int, c.c_int, c.c_int, c.c_int)
vtgx_fill_ellipse = function(
    "vtgx_fill_ellipse", None, c.POINTER(vtgx), c.c_int, c.c_int, c.c_int, c.c_int)
vtgx_fill_ellipse_pie = function(
    "vtgx_fill_ellipse_pie", None, c.POINTER(vtgx), c.c_int, c.c_int, c.c_int, c.c_int, c.c_int,
    c.c_int)
vtgx_flood = function("vtgx_flood", None, c.POINTER(vtgx), c.c_int, c.c_int)
vtgx_cell_font = function("vtgx_cell_font", None, c.POINTER(vtgx), c.c_int, c.c_int)
vtgx_board_font = function("vtgx_board_font", None, c.POINTER(vtgx), c.c_int, c.c_int)
vtgx_stroke_font = function("vtgx_stroke_font", None, c.POINTER(vtgx), c.c_int, c.c_int)
vtgx_text_angle = function("vtgx_text_angle", None, c.POINTER(vtgx), c.c_int)
vtgx_text_slant = function("vtgx_text_slant", None, c.POINTER(vtgx), c.c_int)
vtgx_text_align = function("vtgx_text_align", None, c.POINTER(vtgx), vtgx_alignment, vtgx_alignment)
vtgx_text = function("vtgx_text", None, c.POINTER(vtgx), c.c_int, c.c_int, c.c_char_p)
vtgx_text_extent = function(
    "vtgx_text_extent", None, c.POINTER(vtgx), c.c_char_p, c.POINTER(vtgx_point))
vtgx_get_pixel = function("vtgx_get_pixel", c.c_int, c.POINTER(vtgx), c.c_int, c.c_int)
vtgx_put_block = function(
    "vtgx_put_block", None, c.POINTER(vtgx), c.c_int, c.c_int, c.c_int, c.c_int,
    c.POINTER(c.c_uint8))
vtgx_get_block = function(
    "vtgx_get_block", None, c.POINTER(vtgx), c.c_int, c.c_int, c.c_int, c.c_int,
    c.POINTER(c.c_uint8))
vtgx_put_bitmap = function(
    "vtgx_put_bitmap", None, c.POINTER(vtgx), c.c_int, c.c_int, c.c_int, c.c_int,
    c.POINTER(c.c_uint8))
vtgx_clear = function("vtgx_clear", None, c.POINTER(vtgx))
vtgx_show = function("vtgx_show", None, c.POINTER(vtgx), c.c_int)
vtgx_page = function("vtgx_page", None, c.POINTER(vtgx), c.c_int, c.c_int)
vtgx_wait_blank = function("vtgx_wait_blank", c.c_int, c.POINTER(vtgx))
vtgx_zoom = function("vtgx_zoom", None, c.POINTER(vtgx), c.c_int)
vtgx_pan = function("vtgx_pan", None, c.POINTER(vtgx), c.c_int, c.c_int)
vtgx_split = function("vtgx_split", None, c.POINTER(vtgx), c.c_int, c.c_int, c.c_int)
vtgx_cursor = function("vtgx_cursor", None, c.POINTER(vtgx), c.c_int, c.c_int)
vtgx_hide_cursor = function("vtgx_hide_cursor", None, c.POINTER(vtgx))
vtgx_locate = function("vtgx_locate", c.c_int, c.POINTER(vtgx), c.POINTER(vtgx_event), c.c_uint)
vtgx_key = function("vtgx_key", c.c_int, c.POINTER(vtgx), c.c_uint)
vtgx_real_init = function("vtgx_real_init", None, c.POINTER(vtgx_real), c.POINTER(vtgx))
vtgx_real_window = function(
    "vtgx_real_window", None, c.POINTER(vtgx_real), c.c_double, c.c_double, c.c_double, c.c_double)
vtgx_real_viewport = function(
    "vtgx_real_viewport", None, c.POINTER(vtgx_real), c.c_double, c.c_double, c.c_double,
    c.c_double)
vtgx_real_fit_window = function(
    "vtgx_real_fit_window", None, c.POINTER(vtgx_real), c.c_double, c.c_double, c.c_double,
    c.c_double)
vtgx_real_log = function("vtgx_real_log", None, c.POINTER(vtgx_real), c.c_int, c.c_int)
vtgx_real_get_window = function(
    "vtgx_real_get_window", None, c.POINTER(vtgx_real), c.POINTER(vtgx_real_point),
    c.POINTER(vtgx_real_point))
vtgx_real_to_device = function(
    "vtgx_real_to_device", None, c.POINTER(vtgx_real), c.POINTER(vtgx_real_point))
vtgx_real_from_device = function(
    "vtgx_real_from_device", None, c.POINTER(vtgx_real), c.POINTER(vtgx_real_point))
vtgx_real_pixel = function(
    "vtgx_real_pixel", c.c_int, c.POINTER(vtgx_real), c.c_double, c.c_double,
    c.POINTER(vtgx_point))
vtgx_real_clip = function(
    "vtgx_real_clip", None, c.POINTER(vtgx_real), c.c_double, c.c_double, c.c_double, c.c_double)
vtgx_real_plot = function("vtgx_real_plot", None, c.POINTER(vtgx_real), c.c_double, c.c_double)
vtgx_real_marker = function(
    "vtgx_real_marker", None, c.POINTER(vtgx_real), c.c_double, c.c_double, vtgx_marker_kind,
    c.c_int)
vtgx_real_line = function(
    "vtgx_real_line", None, c.POINTER(vtgx_real), c.c_double, c.c_double, c.c_double, c.c_double)
vtgx_real_polyline = function(
    "vtgx_real_polyline", None, c.POINTER(vtgx_real), c.POINTER(c.c_double),
    c.POINTER(c.c_double), c.c_size_t)
vtgx_real_polygon = function(
    "vtgx_real_polygon", None, c.POINTER(vtgx_real), c.POINTER(c.c_double), c.POINTER(c.c_double),
    c.c_size_t)
vtgx_real_rect = function(
    "vtgx_real_rect", None, c.POINTER(vtgx_real), c.c_double, c.c_double, c.c_double, c.c_double)
vtgx_real_round_rect = function(
    "vtgx_real_round_rect", None, c.POINTER(vtgx_real), c.c_double, c.c_double, c.c_double,
    c.c_double, c.c_double)
vtgx_real_move_to = function(
    "vtgx_real_move_to", None, c.POINTER(vtgx_real), c.c_double, c.c_double)
vtgx_real_line_to = function(
    "vtgx_real_line_to", None, c.POINTER(vtgx_real), c.c_double, c.c_double)
vtgx_real_circle = function(
    "vtgx_real_circle", None, c.POINTER(vtgx_real), c.c_double, c.c_double, c.c_double)
vtgx_real_arc = function(
    "vtgx_real_arc", None, c.POINTER(vtgx_real), c.c_double, c.c_double, c.c_double, c.c_double,
    c.c_double)
vtgx_real_ellipse_arc = function(
    "vtgx_real_ellipse_arc", None, c.POINTER(vtgx_real), c.c_double, c.c_double, c.c_double,
    c.c_double, c.c_double, c.c_double)
vtgx_real_fill_rect = function(
    "vtgx_real_fill_rect", None, c.POINTER(vtgx_real), c.c_double, c.c_double, c.c_double,
    c.c_double)
vtgx_real_fill_round_rect = function(
    "vtgx_real_fill_round_rect", None, c.POINTER(vtgx_real), c.c_double, c.c_double, c.c_double,
    c.c_double, c.c_double)
vtgx_real_fill_polygon = function(
    "vtgx_real_fill_polygon", None, c.POINTER(vtgx_real), c.POINTER(c.c_double),
    c.POINTER(c.c_double), c.c_size_t)
vtgx_real_fill_circle = function(
    "vtgx_real_fill_circle", None, c.POINTER(vtgx_real), c.c_double, c.c_double, c.c_double)
vtgx_real_fill_pie = function(
    "vtgx_real_fill_pie", None, c.POINTER(vtgx_real), c.c_double, c.c_double, c.c_double,
    c.c_double, c.c_double)
vtgx_real_fill_ellipse_pie = function(
    "vtgx_real_fill_ellipse_pie", None, c.POINTER(vtgx_real), c.c_double, c.c_double, c.c_double,
    c.c_double, c.c_double, c.c_double)
vtgx_real_text = function(
    "vtgx_real_text", None, c.POINTER(vtgx_real), c.c_double, c.c_double, c.c_char_p)
vtgx_axes_new = function("vtgx_axes_new", c.POINTER(vtgx_axes))
vtgx_axes_free = function("vtgx_axes_free", None, c.POINTER(vtgx_axes))
vtgx_axes_titles = function(
    "vtgx_axes_titles", None, c.POINTER(vtgx_axes), c.c_char_p, c.c_char_p, c.c_char_p)
vtgx_axes_add = function(
    "vtgx_axes_add", None, c.POINTER(vtgx_axes), vtgx_series_kind, c.POINTER(c.c_double),
    c.POINTER(c.c_double), c.c_size_t, c.c_char_p)
vtgx_axes_x_range = function(
    "vtgx_axes_x_range", None, c.POINTER(vtgx_axes), c.c_double, c.c_double)
vtgx_axes_y_range = function(
    "vtgx_axes_y_range", None, c.POINTER(vtgx_axes), c.c_double, c.c_double)
vtgx_axes_log = function("vtgx_axes_log", None, c.POINTER(vtgx_axes), c.c_int, c.c_int)
vtgx_axes_grid = function("vtgx_axes_grid", None, c.POINTER(vtgx_axes), c.c_int)
vtgx_axes_keep_font = function("vtgx_axes_keep_font", None, c.POINTER(vtgx_axes), c.c_int)
vtgx_draw_axes = function(
    "vtgx_draw_axes", None, c.POINTER(vtgx), c.POINTER(vtgx_axes), c.POINTER(vtgx_real))
vtgx_basic_attach = function("vtgx_basic_attach", None, c.POINTER(vtgx_basic), c.POINTER(vtgx))
vtgx_basic_init = function("vtgx_basic_init", None, c.POINTER(vtgx_basic))
vtgx_basic_cscr = function("vtgx_basic_cscr", None, c.POINTER(vtgx_basic))
vtgx_basic_display = function("vtgx_basic_display", None, c.POINTER(vtgx_basic), c.c_int)
vtgx_basic_mode = function("vtgx_basic_mode", None, c.POINTER(vtgx_basic), c.c_int)
vtgx_basic_iplot = function(
    "vtgx_basic_iplot", None, c.POINTER(vtgx_basic), c.c_int, c.c_int, vtgx_basic_pen)
vtgx_basic_idplot = function(
    "vtgx_basic_idplot", None, c.POINTER(vtgx_basic), c.c_int, c.c_int, vtgx_basic_pen)
vtgx_basic_lintyp = function("vtgx_basic_lintyp", None, c.POINTER(vtgx_basic), c.c_int)
vtgx_basic_icrcl = function(
    "vtgx_basic_icrcl", None, c.POINTER(vtgx_basic), c.c_int, vtgx_basic_pen)
vtgx_basic_chplot = function(
    "vtgx_basic_chplot", None, c.POINTER(vtgx_basic), c.c_char_p, vtgx_basic_pen)
vtgx_basic_chrori = function("vtgx_basic_chrori", None, c.POINTER(vtgx_basic), c.c_int)
vtgx_basic_chrsiz = function("vtgx_basic_chrsiz", None, c.POINTER(vtgx_basic), c.c_int, c.c_int)
vtgx_basic_hcopy = function("vtgx_basic_hcopy", None, c.POINTER(vtgx_basic), c.POINTER(vtgx_link))
vtgx_basic_tstb = function("vtgx_basic_tstb", c.c_int, c.POINTER(vtgx_basic))
vtgx_basic_tstp = function("vtgx_basic_tstp", c.c_int, c.POINTER(vtgx_basic))
vtgx_basic_cursor = function("vtgx_basic_cursor", None, c.POINTER(vtgx_basic))
vtgx_basic_map = function(
    "vtgx_basic_map", None, c.POINTER(vtgx_basic), c.c_double, c.c_double, c.c_double, c.c_double)
vtgx_basic_pspace = function(
    "vtgx_basic_pspace", None, c.POINTER(vtgx_basic), c.c_double, c.c_double, c.c_double,
    c.c_double)
vtgx_basic_plot = function(
    "vtgx_basic_plot", None, c.POINTER(vtgx_basic), c.c_double, c.c_double, vtgx_basic_pen)
vtgx_basic_dplot = function(
    "vtgx_basic_dplot", None, c.POINTER(vtgx_basic), c.c_double, c.c_double, vtgx_basic_pen)
vtgx_basic_arcus = function(
    "vtgx_basic_arcus", None, c.POINTER(vtgx_basic), c.c_double, c.c_double, c.c_double,
    c.c_double, vtgx_basic_pen)
vtgx_interpreter_identify = function(
    "vtgx_interpreter_identify", vtgx_program_kind, c.c_void_p, c.c_size_t)
vtgx_interpreter_new = function(
    "vtgx_interpreter_new", c.POINTER(vtgx_interpreter), c.POINTER(vtgx))
vtgx_interpreter_free = function("vtgx_interpreter_free", None, c.POINTER(vtgx_interpreter))
vtgx_interpreter_input = function(
    "vtgx_interpreter_input", None, c.POINTER(vtgx_interpreter), c.c_void_p)
vtgx_interpreter_keys = function(
    "vtgx_interpreter_keys", None, c.POINTER(vtgx_interpreter), c.c_int)
vtgx_interpreter_output = function(
    "vtgx_interpreter_output", None, c.POINTER(vtgx_interpreter), c.c_void_p)
vtgx_interpreter_hardcopy = function(
    "vtgx_interpreter_hardcopy", None, c.POINTER(vtgx_interpreter), c.c_void_p)
vtgx_interpreter_seed = function(
    "vtgx_interpreter_seed", None, c.POINTER(vtgx_interpreter), c.c_uint32)
vtgx_interpreter_step_limit = function(
    "vtgx_interpreter_step_limit", None, c.POINTER(vtgx_interpreter), c.c_uint64)
vtgx_interpreter_live = function(
    "vtgx_interpreter_live", None, c.POINTER(vtgx_interpreter), c.c_int)
vtgx_interpreter_run = function(
    "vtgx_interpreter_run", vtgx_status, c.POINTER(vtgx_interpreter), c.c_void_p, c.c_size_t)
vtgx_interpreter_error_message = function(
    "vtgx_interpreter_error_message", c.c_char_p, c.POINTER(vtgx_interpreter))
vtgx_interpreter_out_of_steps = function(
    "vtgx_interpreter_out_of_steps", c.c_int, c.POINTER(vtgx_interpreter))
vtgx_interpreter_note = function("vtgx_interpreter_note", c.c_char_p, c.POINTER(vtgx_interpreter))
vtgx_cbm_a_init = function(
    "vtgx_cbm_a_init", None, c.POINTER(vtgx), c.POINTER(vtgx_cbm), c.POINTER(vtgx_link), c.c_uint)
vtgx_cbm_b_init = function(
    "vtgx_cbm_b_init", None, c.POINTER(vtgx), c.POINTER(vtgx_cbm), c.POINTER(vtgx_link), c.c_uint)
vtgx_cbm_a_init_lean = function(
    "vtgx_cbm_a_init_lean", None, c.POINTER(vtgx), c.POINTER(vtgx_cbm), c.POINTER(vtgx_link),
    c.c_uint)
vtgx_cbm_b_init_lean = function(
    "vtgx_cbm_b_init_lean", None, c.POINTER(vtgx), c.POINTER(vtgx_cbm), c.POINTER(vtgx_link),
    c.c_uint)
vtgx_find_color = function("vtgx_find_color", c.c_int, c.POINTER(vtgx), c.c_int, c.c_int, c.c_int)
vtgx_color_rgb = function("vtgx_color_rgb", None, c.POINTER(vtgx), c.c_int, c.c_int, c.c_int)
vtgx_color_in_use = function("vtgx_color_in_use", c.c_int, c.POINTER(vtgx), c.c_int)
vtgx_release_colors = function("vtgx_release_colors", None, c.POINTER(vtgx))
vtgx_parse_color = function("vtgx_parse_color", c.c_int, c.c_char_p, c.POINTER(vtgx_rgb))
vtgx_crt3_init = function(
    "vtgx_crt3_init", None, c.POINTER(vtgx), c.POINTER(vtgx_crt3), c.POINTER(vtgx_link), c.c_uint,
    c.c_uint)
vtgx_crt3_init_lean = function(
    "vtgx_crt3_init_lean", None, c.POINTER(vtgx), c.POINTER(vtgx_crt3), c.POINTER(vtgx_link),
    c.c_uint, c.c_uint)
vtgx_init = function(
    "vtgx_init", None, c.POINTER(vtgx), c.POINTER(vtgx_driver), c.POINTER(vtgx_info), c.c_void_p,
    c.POINTER(vtgx_link))
vtgx_fail = function("vtgx_fail", None, c.POINTER(vtgx), vtgx_status, c.c_char_p)
vtgx_segment_advance = function("vtgx_segment_advance", None, c.POINTER(vtgx_segment), c.c_uint)
vtgx_segment_shorten = function("vtgx_segment_shorten", None, c.POINTER(vtgx_segment), c.c_uint)
vtgx_lower_segment = function("vtgx_lower_segment", None, c.POINTER(vtgx), c.POINTER(vtgx_segment))
vtgx_lower_box = function(
    "vtgx_lower_box", None, c.POINTER(vtgx), c.POINTER(vtgx_box), c.POINTER(c.c_uint8))
vtgx_cell_glyph = function("vtgx_cell_glyph", c.POINTER(c.c_uint8), c.c_uint8)
vtgx_default_color = function("vtgx_default_color", None, c.c_uint8, c.POINTER(vtgx_rgb))
vtgx_image_new = function("vtgx_image_new", c.POINTER(vtgx_image), c.c_int, c.c_int, c.c_int)
vtgx_image_free = function("vtgx_image_free", None, c.POINTER(vtgx_image))
vtgx_image_scale = function(
    "vtgx_image_scale", c.POINTER(vtgx_image), c.POINTER(vtgx_image), c.c_int)
vtgx_image_save = function("vtgx_image_save", vtgx_status, c.POINTER(vtgx_image), c.c_char_p)
vtgx_image_encode = function(
    "vtgx_image_encode", vtgx_status, c.POINTER(vtgx_image), c.POINTER(c.POINTER(c.c_uint8)),
    c.POINTER(c.c_size_t))
vtgx_image_free_encoded = function("vtgx_image_free_encoded", None, c.POINTER(c.c_uint8))
vtgx_draw_png = function("vtgx_draw_png", vtgx_status, c.POINTER(vtgx), c.c_void_p, c.c_size_t)
vtgx_draw_rgb = function(
    "vtgx_draw_rgb", vtgx_status, c.POINTER(vtgx), c.c_int, c.c_int, c.POINTER(c.c_uint8))
vtgx_model_open = function("vtgx_model_open", c.POINTER(vtgx_model), c.c_char_p)
vtgx_model_close = function("vtgx_model_close", None, c.POINTER(vtgx_model))
vtgx_model_error = function("vtgx_model_error", vtgx_status, c.POINTER(vtgx_model))
vtgx_model_error_message = function("vtgx_model_error_message", c.c_char_p, c.POINTER(vtgx_model))
vtgx_model_on_warning = function(
    "vtgx_model_on_warning", None, c.POINTER(vtgx_model), vtgx_line_handler, c.c_void_p)
vtgx_model_on_listing = function(
    "vtgx_model_on_listing", None, c.POINTER(vtgx_model), vtgx_line_handler, c.c_void_p)
vtgx_model_select_page = function("vtgx_model_select_page", None, c.POINTER(vtgx_model), c.c_int)
vtgx_model_feed = function(
    "vtgx_model_feed", vtgx_status, c.POINTER(vtgx_model), c.c_void_p, c.c_size_t)
vtgx_model_finish = function("vtgx_model_finish", vtgx_status, c.POINTER(vtgx_model))
vtgx_trace_identify = function(
    "vtgx_trace_identify", c.c_int, c.c_void_p, c.c_size_t, c.c_char_p, c.c_size_t)
vtgx_model_get_link = function("vtgx_model_get_link", c.POINTER(vtgx_link), c.POINTER(vtgx_model))
vtgx_model_point_at = function(
    "vtgx_model_point_at", None, c.POINTER(vtgx_model), c.c_int, c.c_int, c.c_int)
vtgx_model_get_screen = function(
    "vtgx_model_get_screen", c.POINTER(vtgx_image), c.POINTER(vtgx_model))
vtgx_model_get_page = function("vtgx_model_get_page", c.POINTER(vtgx_image), c.POINTER(vtgx_model))
vtgx_model_get_stats = function(
    "vtgx_model_get_stats", c.POINTER(vtgx_stats), c.POINTER(vtgx_model))
vtgx_device_name = function("vtgx_device_name", c.c_char_p, c.c_int)
vtgx_device_summary = function("vtgx_device_summary", c.c_char_p, c.c_int)
vtgx_device_option = function(
    "vtgx_device_option", c.c_int, c.c_int, c.c_int, c.POINTER(vtgx_option))
vtgx_open_writer = function(
    "vtgx_open_writer", c.POINTER(vtgx), c.c_char_p, vtgx_writer, c.c_void_p)
vtgx_open_link = function("vtgx_open_link", c.POINTER(vtgx), c.c_char_p, c.POINTER(vtgx_link))
vtgx_open_pixels = function(
    "vtgx_open_pixels", c.POINTER(vtgx), c.POINTER(c.c_uint8), c.c_int, c.c_int, c.c_size_t,
    c.c_int)
vtgx_get_destination = function("vtgx_get_destination", vtgx_destination, c.POINTER(vtgx))
vtgx_on_progress = function(
    "vtgx_on_progress", None, c.POINTER(vtgx), vtgx_progress_handler, c.c_void_p)
vtgx_hold_output = function("vtgx_hold_output", None, c.POINTER(vtgx))
vtgx_commit_output = function("vtgx_commit_output", vtgx_status, c.POINTER(vtgx))
vtgx_get_screen = function("vtgx_get_screen", c.POINTER(vtgx_image), c.POINTER(vtgx))
vtgx_get_model = function("vtgx_get_model", c.POINTER(vtgx_model), c.POINTER(vtgx))
vtgx_get_output = function(
    "vtgx_get_output", c.POINTER(c.c_uint8), c.POINTER(vtgx), c.POINTER(c.c_size_t))
vtgx_discard = function("vtgx_discard", None, c.POINTER(vtgx))
vtgx_options_parse = function("vtgx_options_parse", c.POINTER(vtgx_options), c.c_char_p)
vtgx_options_free = function("vtgx_options_free", None, c.POINTER(vtgx_options))
vtgx_options_error = function("vtgx_options_error", c.c_char_p, c.POINTER(vtgx_options))
vtgx_options_device = function("vtgx_options_device", c.c_int, c.POINTER(vtgx_options))
vtgx_options_text = function("vtgx_options_text", c.c_char_p, c.POINTER(vtgx_options), c.c_char_p)
vtgx_options_number = function(
    "vtgx_options_number", c.c_long, c.POINTER(vtgx_options), c.c_char_p, c.c_long, c.c_long,
    c.c_long)
vtgx_options_choice = function(
    "vtgx_options_choice", c.c_int, c.POINTER(vtgx_options), c.c_char_p, c.POINTER(c.c_char_p))
vtgx_options_refuse = function("vtgx_options_refuse", None, c.POINTER(vtgx_options), c.c_char_p)
vtgx_register_device = function("vtgx_register_device", vtgx_status, c.POINTER(vtgx_device))
vtgx_describe_device = function("vtgx_describe_device", c.c_int, c.c_int, c.POINTER(vtgx_device))
vtgx_file_open = function("vtgx_file_open", c.POINTER(vtgx_file), c.c_char_p)
vtgx_file_write = function(
    "vtgx_file_write", vtgx_status, c.POINTER(vtgx_file), c.c_void_p, c.c_size_t)
vtgx_file_flush = function("vtgx_file_flush", vtgx_status, c.POINTER(vtgx_file))
vtgx_file_close = function("vtgx_file_close", vtgx_status, c.POINTER(vtgx_file))
vtgx_file_discard = function("vtgx_file_discard", None, c.POINTER(vtgx_file))
vtgx_path_new = function("vtgx_path_new", c.POINTER(vtgx_path))
vtgx_path_free = function("vtgx_path_free", None, c.POINTER(vtgx_path))
vtgx_path_clear = function("vtgx_path_clear", None, c.POINTER(vtgx_path))
vtgx_path_move_to = function(
    "vtgx_path_move_to", None, c.POINTER(vtgx_path), c.c_double, c.c_double)
vtgx_path_line_to = function(
    "vtgx_path_line_to", None, c.POINTER(vtgx_path), c.c_double, c.c_double)
vtgx_path_quad_to = function(
    "vtgx_path_quad_to", None, c.POINTER(vtgx_path), c.c_double, c.c_double, c.c_double,
    c.c_double)
vtgx_path_curve_to = function(
    "vtgx_path_curve_to", None, c.POINTER(vtgx_path), c.c_double, c.c_double, c.c_double,
    c.c_double, c.c_double, c.c_double)
vtgx_path_arc = function(
    "vtgx_path_arc", None, c.POINTER(vtgx_path), c.c_double, c.c_double, c.c_double, c.c_double,
    c.c_double, c.c_double)
vtgx_path_arc_to = function(
    "vtgx_path_arc_to", None, c.POINTER(vtgx_path), c.c_double, c.c_double, c.c_double, c.c_int,
    c.c_int, c.c_double, c.c_double)
vtgx_path_close = function("vtgx_path_close", None, c.POINTER(vtgx_path))
vtgx_path_rect = function(
    "vtgx_path_rect", None, c.POINTER(vtgx_path), c.c_double, c.c_double, c.c_double, c.c_double,
    c.c_double, c.c_double)
vtgx_path_transform = function(
    "vtgx_path_transform", None, c.POINTER(vtgx_path), c.POINTER(c.c_double))
vtgx_real_stroke_path = function(
    "vtgx_real_stroke_path", None, c.POINTER(vtgx_real), c.POINTER(vtgx_path))
vtgx_real_fill_path = function(
    "vtgx_real_fill_path", None, c.POINTER(vtgx_real), c.POINTER(vtgx_path), vtgx_fill_rule)
vtgx_proportional_font = function("vtgx_proportional_font", None, c.POINTER(vtgx), c.c_int, c.c_int)
vtgx_path_text = function(
    "vtgx_path_text", c.c_double, c.POINTER(vtgx_path), c.c_double, c.c_double, c.c_double,
    c.c_char_p)
vtgx_proportional_covers = function("vtgx_proportional_covers", c.c_int, c.c_char_p)
vtgx_gdp64_init = function(
    "vtgx_gdp64_init", None, c.POINTER(vtgx), c.POINTER(vtgx_gdp64), c.POINTER(vtgx_link),
    c.c_uint)
vtgx_gdp64_init_lean = function(
    "vtgx_gdp64_init_lean", None, c.POINTER(vtgx), c.POINTER(vtgx_gdp64), c.POINTER(vtgx_link),
    c.c_uint)
vtgx_gdp64_scroll = function("vtgx_gdp64_scroll", None, c.POINTER(vtgx), c.c_int)
vtgx_grip4_init = function(
    "vtgx_grip4_init", None, c.POINTER(vtgx), c.POINTER(vtgx_grip), c.POINTER(vtgx_link), c.c_uint)
vtgx_grip5_init = function(
    "vtgx_grip5_init", None, c.POINTER(vtgx), c.POINTER(vtgx_grip), c.POINTER(vtgx_link), c.c_uint)
vtgx_grip4_init_lean = function(
    "vtgx_grip4_init_lean", None, c.POINTER(vtgx), c.POINTER(vtgx_grip), c.POINTER(vtgx_link),
    c.c_uint)
vtgx_grip5_init_lean = function(
    "vtgx_grip5_init_lean", None, c.POINTER(vtgx), c.POINTER(vtgx_grip), c.POINTER(vtgx_link),
    c.c_uint)
vtgx_grip_emulation = function(
    "vtgx_grip_emulation", None, c.POINTER(vtgx), vtgx_grip_emulation_kind)
vtgx_grip_reset = function("vtgx_grip_reset", None, c.POINTER(vtgx))
vtgx_grip_interlace = function("vtgx_grip_interlace", None, c.POINTER(vtgx), c.c_int)
vtgx_grip_memory = function("vtgx_grip_memory", None, c.POINTER(vtgx), vtgx_grip_memory_use)
vtgx_grip_clear_spooler = function("vtgx_grip_clear_spooler", None, c.POINTER(vtgx))
vtgx_grip_monitor = function(
    "vtgx_grip_monitor", None, c.POINTER(vtgx), c.c_int, c.c_int, c.c_int, c.c_int)
vtgx_grip_test_picture = function("vtgx_grip_test_picture", None, c.POINTER(vtgx))
vtgx_grip_set_clock = function(
    "vtgx_grip_set_clock", None, c.POINTER(vtgx), c.c_int, c.c_int, c.c_int)
vtgx_grip_get_clock = function(
    "vtgx_grip_get_clock", c.c_int, c.POINTER(vtgx), c.POINTER(c.c_int), c.POINTER(c.c_int),
    c.POINTER(c.c_int))
vtgx_grip_light_pen = function(
    "vtgx_grip_light_pen", c.c_int, c.POINTER(vtgx), c.POINTER(vtgx_point))
vtgx_grip_baud = function("vtgx_grip_baud", None, c.POINTER(vtgx), vtgx_grip_line, c.c_int)
vtgx_grip_serial = function(
    "vtgx_grip_serial", None, c.POINTER(vtgx), c.c_int, c.c_int, vtgx_grip_parity, c.c_int)
vtgx_grip_keyboard = function(
    "vtgx_grip_keyboard", None, c.POINTER(vtgx), vtgx_grip_keyboard_kind, c.c_int, c.c_uint)
vtgx_grip_key_table = function(
    "vtgx_grip_key_table", None, c.POINTER(vtgx), c.POINTER(c.c_uint8), c.c_size_t)
vtgx_grip_print = function("vtgx_grip_print", None, c.POINTER(vtgx), c.c_char_p)
vtgx_grip_print_code = function("vtgx_grip_print_code", None, c.POINTER(vtgx), c.c_int)
vtgx_grip_console = function("vtgx_grip_console", None, c.POINTER(vtgx), vtgx_grip_action)
vtgx_grip_set_cursor = function("vtgx_grip_set_cursor", None, c.POINTER(vtgx), c.c_int, c.c_int)
vtgx_grip_get_cursor = function(
    "vtgx_grip_get_cursor", c.c_int, c.POINTER(vtgx), c.POINTER(c.c_int), c.POINTER(c.c_int))
vtgx_grip_cursor_style = function(
    "vtgx_grip_cursor_style", None, c.POINTER(vtgx), vtgx_grip_cursor_kind)
vtgx_grip_inverse = function("vtgx_grip_inverse", None, c.POINTER(vtgx), c.c_int)
vtgx_grip_display = function("vtgx_grip_display", None, c.POINTER(vtgx), c.c_int)
vtgx_grip_line_graphics = function("vtgx_grip_line_graphics", None, c.POINTER(vtgx), c.c_int)
vtgx_grip_text_format = function("vtgx_grip_text_format", None, c.POINTER(vtgx), c.c_int, c.c_int)
vtgx_grip_line_spacing = function(
    "vtgx_grip_line_spacing", None, c.POINTER(vtgx), c.c_int, c.c_uint)
vtgx_grip_status_lines = function("vtgx_grip_status_lines", None, c.POINTER(vtgx), c.c_uint)
vtgx_grip_status_text = function("vtgx_grip_status_text", None, c.POINTER(vtgx), c.c_char_p)
vtgx_grip_scroll = function("vtgx_grip_scroll", None, c.POINTER(vtgx), vtgx_grip_direction)
vtgx_grip_attributes = function("vtgx_grip_attributes", None, c.POINTER(vtgx), c.c_uint)
vtgx_grip_charset = function("vtgx_grip_charset", None, c.POINTER(vtgx), vtgx_grip_charset_choice)
vtgx_grip_define_characters = function(
    "vtgx_grip_define_characters", None, c.POINTER(vtgx), c.c_int, c.POINTER(c.c_uint8), c.c_int)
vtgx_grip_foreground = function("vtgx_grip_foreground", None, c.POINTER(vtgx), c.c_int, c.c_int)
vtgx_grip_background = function("vtgx_grip_background", None, c.POINTER(vtgx), c.c_int, c.c_int)
vtgx_grip_hue = function("vtgx_grip_hue", None, c.POINTER(vtgx), c.c_int, c.c_int, c.c_int, c.c_int)
vtgx_grip_blink = function(
    "vtgx_grip_blink", None, c.POINTER(vtgx), c.c_int, c.c_int, c.c_int, c.c_int)
vtgx_grip_default_hues = function("vtgx_grip_default_hues", None, c.POINTER(vtgx))
vtgx_grip_stop_blinking = function("vtgx_grip_stop_blinking", None, c.POINTER(vtgx))
vtgx_grip_plane = function("vtgx_grip_plane", None, c.POINTER(vtgx), c.c_int, c.c_int)
vtgx_grip_plot_mode = function("vtgx_grip_plot_mode", None, c.POINTER(vtgx), vtgx_grip_plot_kind)
vtgx_grip_address = function("vtgx_grip_address", None, c.POINTER(vtgx), c.c_int, c.c_int)
vtgx_grip_pen = function("vtgx_grip_pen", None, c.POINTER(vtgx), c.c_int, vtgx_write_mode)
vtgx_grip_step = function("vtgx_grip_step", None, c.POINTER(vtgx), c.c_int, c.c_int)
vtgx_grip_label = function("vtgx_grip_label", None, c.POINTER(vtgx), c.c_char_p)
vtgx_grip_move_label = function("vtgx_grip_move_label", None, c.POINTER(vtgx), vtgx_grip_direction)
vtgx_grip_write_mode = function("vtgx_grip_write_mode", None, c.POINTER(vtgx), vtgx_write_mode)
vtgx_grip_line_type = function("vtgx_grip_line_type", None, c.POINTER(vtgx), vtgx_grip_line_kind)
vtgx_grip_spray = function("vtgx_grip_spray", None, c.POINTER(vtgx), c.c_int)
vtgx_grip_triangle = function("vtgx_grip_triangle", None, c.POINTER(vtgx), c.POINTER(vtgx_point))
vtgx_grip_fill_area = function("vtgx_grip_fill_area", None, c.POINTER(vtgx), c.c_int, c.c_int)
vtgx_grip_origin = function("vtgx_grip_origin", None, c.POINTER(vtgx), c.c_int)
vtgx_grip_target = function("vtgx_grip_target", None, c.POINTER(vtgx), vtgx_grip_channel)
vtgx_grip_source = function("vtgx_grip_source", None, c.POINTER(vtgx), vtgx_grip_channel)
vtgx_grip_send = function(
    "vtgx_grip_send", None, c.POINTER(vtgx), vtgx_grip_form, c.POINTER(c.c_uint8), c.c_size_t)
vtgx_grip_receive = function(
    "vtgx_grip_receive", c.c_long, c.POINTER(vtgx), vtgx_grip_form, c.POINTER(c.c_uint8),
    c.c_size_t)
vtgx_grip_video_address = function(
    "vtgx_grip_video_address", None, c.POINTER(vtgx), vtgx_grip_form, c.c_uint)
vtgx_grip_character_address = function(
    "vtgx_grip_character_address", None, c.POINTER(vtgx), c.c_int)
vtgx_grip_patch_address = function("vtgx_grip_patch_address", None, c.POINTER(vtgx), c.c_uint)
vtgx_grip_write_video = function(
    "vtgx_grip_write_video", None, c.POINTER(vtgx), vtgx_grip_channel, c.c_uint,
    c.POINTER(c.c_uint8), c.c_size_t)
vtgx_grip_read_video = function(
    "vtgx_grip_read_video", c.c_long, c.POINTER(vtgx), vtgx_grip_channel, c.c_uint,
    c.POINTER(c.c_uint8), c.c_size_t)
vtgx_grip_patch = function(
    "vtgx_grip_patch", None, c.POINTER(vtgx), c.c_uint, c.POINTER(c.c_uint8), c.c_size_t)
vtgx_grip_melody = function(
    "vtgx_grip_melody", None, c.POINTER(vtgx), c.POINTER(c.c_uint8), c.c_int)
vtgx_grip_load_program = function(
    "vtgx_grip_load_program", None, c.POINTER(vtgx), c.POINTER(c.c_uint8), c.c_size_t)
vtgx_grip_start_program = function("vtgx_grip_start_program", None, c.POINTER(vtgx), c.c_int)
vtgx_grip_call_program = function("vtgx_grip_call_program", c.c_int, c.POINTER(vtgx), c.c_int)
vtgx_grip_port = function("vtgx_grip_port", None, c.POINTER(vtgx), vtgx_grip_form, c.c_int, c.c_int)
vtgx_grip_printer = function("vtgx_grip_printer", None, c.POINTER(vtgx), vtgx_grip_printer_choice)
vtgx_grip_printer_patch = function(
    "vtgx_grip_printer_patch", None, c.POINTER(vtgx), c.c_uint, c.POINTER(c.c_uint8), c.c_size_t)
vtgx_grip_hardcopy = function("vtgx_grip_hardcopy", None, c.POINTER(vtgx))
vtgx_gsx_init = function("vtgx_gsx_init", None, c.POINTER(vtgx_gsx), c.POINTER(vtgx), c.c_uint)
vtgx_gsx_init_lean = function(
    "vtgx_gsx_init_lean", None, c.POINTER(vtgx_gsx), c.POINTER(vtgx), c.c_uint)
vtgx_gsx_call = function(
    "vtgx_gsx_call", None, c.POINTER(vtgx_gsx), c.POINTER(c.c_int16), c.POINTER(c.c_int16),
    c.POINTER(c.c_int16), c.POINTER(c.c_int16), c.POINTER(c.c_int16))
vtgx_gsx_device_call = function(
    "vtgx_gsx_device_call", None, c.POINTER(vtgx_gsx), c.POINTER(c.c_int16), c.POINTER(c.c_int16),
    c.POINTER(c.c_int16), c.POINTER(c.c_int16), c.POINTER(c.c_int16))
vtgx_hardcopy = function("vtgx_hardcopy", None, c.POINTER(vtgx), c.POINTER(vtgx_link), c.c_uint)
vtgx_image_save_hardcopy = function(
    "vtgx_image_save_hardcopy", vtgx_status, c.POINTER(vtgx_image), c.c_char_p, c.c_uint)
vtgx_image_hardcopy = function(
    "vtgx_image_hardcopy", vtgx_status, c.POINTER(vtgx_image), c.POINTER(vtgx_link), c.c_uint)
vtgx_model_flush = function("vtgx_model_flush", vtgx_status, c.POINTER(vtgx_model))
vtgx_model_keep_time = function(
    "vtgx_model_keep_time", vtgx_status, c.POINTER(vtgx_model), c.c_double)
vtgx_model_show_cursor = function("vtgx_model_show_cursor", None, c.POINTER(vtgx_model), c.c_int)
vtgx_model_window_descriptor = function(
    "vtgx_model_window_descriptor", c.c_int, c.POINTER(vtgx_model))
vtgx_model_window_closed = function("vtgx_model_window_closed", c.c_int, c.POINTER(vtgx_model))
vtgx_mfa_init = function(
    "vtgx_mfa_init", None, c.POINTER(vtgx), c.POINTER(vtgx_mfa), c.POINTER(vtgx_link),
    c.POINTER(vtgx_mfa_cells), c.c_uint, c.c_uint)
vtgx_mfa_init_lean = function(
    "vtgx_mfa_init_lean", None, c.POINTER(vtgx), c.POINTER(vtgx_mfa), c.POINTER(vtgx_link),
    c.POINTER(vtgx_mfa_cells), c.c_uint, c.c_uint)
vtgx_mfa_bell = function("vtgx_mfa_bell", None, c.POINTER(vtgx))
vtgx_select_page = function("vtgx_select_page", None, c.POINTER(vtgx), c.c_int)
vtgx_get_page = function(
    "vtgx_get_page", c.POINTER(vtgx_image), c.POINTER(vtgx), c.POINTER(c.c_int))
vtgx_on_page = function("vtgx_on_page", None, c.POINTER(vtgx), vtgx_page_handler, c.c_void_p)
vtgx_model_on_page = function(
    "vtgx_model_on_page", None, c.POINTER(vtgx_model), vtgx_page_handler, c.c_void_p)
vtgx_animate = function("vtgx_animate", None, c.POINTER(vtgx), c.c_char_p, c.c_int, c.c_int)
vtgx_model_animate = function(
    "vtgx_model_animate", None, c.POINTER(vtgx_model), c.c_char_p, c.c_int, c.c_int)
vtgx_model_hold_output = function("vtgx_model_hold_output", None, c.POINTER(vtgx_model))
vtgx_model_commit_output = function("vtgx_model_commit_output", vtgx_status, c.POINTER(vtgx_model))
vtgx_picture_identify = function(
    "vtgx_picture_identify", vtgx_picture_format, c.c_void_p, c.c_size_t)
vtgx_draw_picture = function(
    "vtgx_draw_picture", vtgx_status, c.POINTER(vtgx), c.c_void_p, c.c_size_t,
    c.POINTER(vtgx_picture_options))
vtgx_draw_pixels = function(
    "vtgx_draw_pixels", vtgx_status, c.POINTER(vtgx), c.c_int, c.c_int, c.c_int,
    c.POINTER(c.c_uint8), c.POINTER(vtgx_picture_options))
vtgx_get_color = function("vtgx_get_color", c.c_int, c.POINTER(vtgx))
vtgx_get_mode = function("vtgx_get_mode", vtgx_write_mode, c.POINTER(vtgx))
vtgx_get_dash = function("vtgx_get_dash", c.c_uint, c.POINTER(vtgx))
vtgx_get_line_width = function("vtgx_get_line_width", c.c_int, c.POINTER(vtgx))
vtgx_get_exact = function("vtgx_get_exact", c.c_int, c.POINTER(vtgx))
vtgx_get_pattern = function("vtgx_get_pattern", c.POINTER(c.c_uint8), c.POINTER(vtgx))
vtgx_get_window = function("vtgx_get_window", c.c_int, c.POINTER(vtgx), c.POINTER(vtgx_box))
vtgx_get_viewport = function("vtgx_get_viewport", None, c.POINTER(vtgx), c.POINTER(vtgx_box))
vtgx_get_clip = function("vtgx_get_clip", None, c.POINTER(vtgx), c.POINTER(vtgx_box))
vtgx_get_font = function(
    "vtgx_get_font", vtgx_font_kind, c.POINTER(vtgx), c.POINTER(vtgx_text_style))
vtgx_get_text_align = function(
    "vtgx_get_text_align", None, c.POINTER(vtgx), c.POINTER(vtgx_alignment),
    c.POINTER(vtgx_alignment))
vtgx_save_state = function("vtgx_save_state", None, c.POINTER(vtgx), c.POINTER(vtgx_state))
vtgx_restore_state = function("vtgx_restore_state", None, c.POINTER(vtgx), c.POINTER(vtgx_state))
vtgx_svg_identify = function("vtgx_svg_identify", c.c_int, c.c_void_p, c.c_size_t)
vtgx_svg_read = function("vtgx_svg_read", c.POINTER(vtgx_svg), c.c_void_p, c.c_size_t)
vtgx_svg_free = function("vtgx_svg_free", None, c.POINTER(vtgx_svg))
vtgx_svg_length = function("vtgx_svg_length", c.c_size_t, c.POINTER(vtgx_svg))
vtgx_svg_error = function("vtgx_svg_error", vtgx_status, c.POINTER(vtgx_svg))
vtgx_svg_error_message = function("vtgx_svg_error_message", c.c_char_p, c.POINTER(vtgx_svg))
vtgx_svg_warning = function("vtgx_svg_warning", c.c_char_p, c.POINTER(vtgx_svg), c.c_int)
vtgx_svg_draw = function(
    "vtgx_svg_draw", vtgx_status, c.POINTER(vtgx_svg), c.POINTER(vtgx),
    c.POINTER(vtgx_picture_options))
vtgx_draw_svg = function(
    "vtgx_draw_svg", vtgx_status, c.POINTER(vtgx), c.c_void_p, c.c_size_t,
    c.POINTER(vtgx_picture_options))
vtgx_tek4010_init = function(
    "vtgx_tek4010_init", None, c.POINTER(vtgx), c.POINTER(vtgx_tek), c.POINTER(vtgx_link),
    c.c_uint, c.c_uint)
vtgx_tek4014_init = function(
    "vtgx_tek4014_init", None, c.POINTER(vtgx), c.POINTER(vtgx_tek), c.POINTER(vtgx_link),
    c.c_uint, c.c_uint)
vtgx_tek4010_init_lean = function(
    "vtgx_tek4010_init_lean", None, c.POINTER(vtgx), c.POINTER(vtgx_tek), c.POINTER(vtgx_link),
    c.c_uint, c.c_uint)
vtgx_tek4014_init_lean = function(
    "vtgx_tek4014_init_lean", None, c.POINTER(vtgx), c.POINTER(vtgx_tek), c.POINTER(vtgx_link),
    c.c_uint, c.c_uint)
vtgx_tek_identify = function("vtgx_tek_identify", vtgx_tek_language, c.c_void_p, c.c_size_t)
vtgx_tek_reader_open = function("vtgx_tek_reader_open", c.POINTER(vtgx_tek_reader), c.POINTER(vtgx))
vtgx_tek_reader_close = function("vtgx_tek_reader_close", None, c.POINTER(vtgx_tek_reader))
vtgx_tek_reader_on_warning = function(
    "vtgx_tek_reader_on_warning", None, c.POINTER(vtgx_tek_reader), vtgx_line_handler, c.c_void_p)
vtgx_tek_reader_select_page = function(
    "vtgx_tek_reader_select_page", None, c.POINTER(vtgx_tek_reader), c.c_int)
vtgx_tek_reader_force = function("vtgx_tek_reader_force", None, c.POINTER(vtgx_tek_reader))
vtgx_tek_reader_flush = function("vtgx_tek_reader_flush", None, c.POINTER(vtgx_tek_reader))
vtgx_tek_reader_feed = function(
    "vtgx_tek_reader_feed", vtgx_status, c.POINTER(vtgx_tek_reader), c.c_void_p, c.c_size_t)
vtgx_tek_reader_finish = function("vtgx_tek_reader_finish", vtgx_status, c.POINTER(vtgx_tek_reader))
vtgx_tek_reader_error_message = function(
    "vtgx_tek_reader_error_message", c.c_char_p, c.POINTER(vtgx_tek_reader))
vtgx_tek_reader_pages = function("vtgx_tek_reader_pages", c.c_int, c.POINTER(vtgx_tek_reader))
vtgx_vis3_init = function(
    "vtgx_vis3_init", None, c.POINTER(vtgx), c.POINTER(vtgx_vis3), c.POINTER(vtgx_link), c.c_uint,
    c.c_uint)
vtgx_vis3_init_lean = function(
    "vtgx_vis3_init_lean", None, c.POINTER(vtgx), c.POINTER(vtgx_vis3), c.POINTER(vtgx_link),
    c.c_uint, c.c_uint)
vtgx_vis3_dma = function("vtgx_vis3_dma", None, c.POINTER(vtgx), c.c_int)
vtgx_vis3_character = function(
    "vtgx_vis3_character", None, c.POINTER(vtgx), c.c_int, c.c_int, c.POINTER(c.c_uint8), c.c_int,
    c.c_int, c.c_int)
