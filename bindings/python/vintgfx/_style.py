"""How a canvas draws: colour, write mode, dashes, patterns and fonts."""

from __future__ import annotations

import ctypes
from typing import Iterable, NamedTuple

from . import raw
from ._convert import ColorSpec, Data, to_angle, to_bytes, to_int, to_rgb
from ._space import Space
from .enums import Align, Font, Hatch, Mode
from .errors import ArgumentError
from .image import Color


class TextStyle(NamedTuple):
    """The sizes are those of the character cell, in pixels."""

    font: Font
    width: int
    height: int
    angle: float
    slanted: bool


class Style(Space):
    # Colour and write mode

    def color(self, index: int | ColorSpec) -> None:
        """An index, a name such as "red" or "#f80", or (red, green, blue) from 0 to 255.

        Index 0 is the background; then come white, red, green, blue, cyan, magenta and yellow.
        """
        if isinstance(index, Iterable):
            index = self.find_color(index)
        self._call_ints(raw.vtgx_color, index)

    def find_color(self, color: ColorSpec) -> int:
        """The entry that shows it, else a free one set to it, else the nearest."""
        index: int = self._call(raw.vtgx_find_color, *to_rgb(color))
        return index

    def color_in_use(self, index: int) -> bool:
        return bool(self._call_ints(raw.vtgx_color_in_use, index))

    def release_colors(self) -> None:
        """Frees the palette's entries for find_color(), as is safe once the screen is cleared."""
        self._call(raw.vtgx_release_colors)

    def get_color(self) -> int:
        return int(self._call(raw.vtgx_get_color))

    def mode(self, mode: Mode) -> None:
        self._call_ints(raw.vtgx_mode, mode)

    def get_mode(self) -> Mode:
        return Mode(self._call(raw.vtgx_get_mode))

    def palette(self, index: int, red: int, green: int, blue: int) -> None:
        self._call_ints(raw.vtgx_palette, index, red, green, blue)

    def get_palette(self, index: int) -> Color:
        rgb = raw.vtgx_rgb()
        self._call(raw.vtgx_get_palette, to_int(index), rgb)
        return rgb.red, rgb.green, rgb.blue

    def get_exact(self) -> bool:
        return bool(self._call(raw.vtgx_get_exact))

    # Lines and fills

    def dash(self, mask: int) -> None:
        """A Dash, or any 16 bits with the first dot in bit 15."""
        if not 0 <= mask <= raw.VTGX_DASH_SOLID:
            raise ArgumentError(f"the dash mask {mask:#x} does not fit 16 bits")
        self._call(raw.vtgx_dash, mask)

    def get_dash(self) -> int:
        return int(self._call(raw.vtgx_get_dash))

    def line_width(self, dots: float) -> None:
        self._call_ints(raw.vtgx_line_width, dots)

    def get_line_width(self) -> int:
        return int(self._call(raw.vtgx_get_line_width))

    def pattern(self, rows: Data | None) -> None:
        """Eight bytes, top row first, or None for solid."""
        self._call(raw.vtgx_pattern, None if rows is None else to_bytes(rows, 8))

    def get_pattern(self) -> bytes | None:
        rows = self._call(raw.vtgx_get_pattern)
        return ctypes.string_at(rows, 8) if rows else None

    def hatch(self, kind: Hatch) -> None:
        self._call_ints(raw.vtgx_hatch, kind)

    def gray(self, level: float) -> None:
        """An ordered dither, from 0 (no ink) to 255 (solid)."""
        self._call_ints(raw.vtgx_gray, level)

    # Text. A size is that of the character cell; 0 is the font's own, or in proportion.

    def cell_font(self, width: float = 0, height: float = 0) -> None:
        self._set_font(raw.vtgx_cell_font, width, height)

    def board_font(self, width: float = 0, height: float = 0) -> None:
        self._set_font(raw.vtgx_board_font, width, height)

    def stroke_font(self, width: float = 0, height: float = 0) -> None:
        self._set_font(raw.vtgx_stroke_font, width, height)

    def proportional_font(self, width: float = 0, height: float = 0) -> None:
        """`width` is that of a digit, and `height` the distance from one line to the next."""
        self._set_font(raw.vtgx_proportional_font, width, height)

    def get_font(self) -> TextStyle:
        style = raw.vtgx_text_style()
        font = Font(self._call(raw.vtgx_get_font, style))
        return TextStyle(font, style.width, style.height, style.angle / 10, bool(style.slanted))

    def text_angle(self, degrees: float) -> None:
        self._call(raw.vtgx_text_angle, to_angle(degrees))

    def text_slant(self, slanted: bool) -> None:
        self._call_ints(raw.vtgx_text_slant, slanted)

    def text_align(self, horizontal: Align = Align.LEFT, vertical: Align = Align.BOTTOM) -> None:
        self._call_ints(raw.vtgx_text_align, horizontal, vertical)

    def get_text_align(self) -> tuple[Align, Align]:
        horizontal, vertical = ctypes.c_int(), ctypes.c_int()
        self._call(raw.vtgx_get_text_align, horizontal, vertical)
        return Align(horizontal.value), Align(vertical.value)
