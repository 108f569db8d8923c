"""The drawing calls. Each is the C call of the same name, described in <vintgfx/vintgfx.h>."""

from __future__ import annotations

import ctypes
import os
from pathlib import Path
from typing import Any, Callable, NamedTuple

from . import _readers, raw
from ._context import Context
from ._convert import (Data, FileName, Points, to_angle, to_bytes, to_int, to_points, to_text)
from .enums import Align, Hatch, Marker, Mode
from .errors import ArgumentError, LimitError
from .image import Color, Image


class Event(NamedTuple):
    x: int
    y: int
    key: str


def _area(width: int, height: int) -> int:
    if width < 0 or height < 0:
        raise ArgumentError(f"{width}x{height} is not a size")
    if width * height > raw.VTGX_IMAGE_MAX_PIXELS:
        raise LimitError(f"a block of {width}x{height} is too large")
    return width * height


def _milliseconds(seconds: float) -> int:
    return to_int(max(seconds, 0) * 1000)


def _content(source: FileName | Data) -> bytes:
    return Path(source).read_bytes() if isinstance(source, (str, os.PathLike)) else bytes(source)


class Canvas(Context):
    """An open device.

    The origin is bottom left and end points are included. Coordinates are rounded to whole
    pixels, or to whole units of the window. Angles are degrees. Errors are raised at once.
    """

    # Colour and write mode

    def color(self, index: int) -> None:
        """0 is the background; then white, red, green, blue, cyan, magenta and yellow."""
        self._call_ints(raw.vtgx_color, index)

    def mode(self, mode: Mode) -> None:
        self._call_ints(raw.vtgx_mode, mode)

    def palette(self, index: int, red: int, green: int, blue: int) -> None:
        self._call_ints(raw.vtgx_palette, index, red, green, blue)

    def get_palette(self, index: int) -> Color:
        rgb = raw.vtgx_rgb()
        self._call(raw.vtgx_get_palette, to_int(index), rgb)
        return rgb.red, rgb.green, rgb.blue

    # Coordinates

    def window(self, x0: float, y0: float, x1: float, y1: float) -> None:
        self._call_ints(raw.vtgx_window, x0, y0, x1, y1)

    def viewport(self, x0: float, y0: float, x1: float, y1: float) -> None:
        self._call_ints(raw.vtgx_viewport, x0, y0, x1, y1)

    def fit_window(self, x0: float, y0: float, x1: float, y1: float) -> None:
        """Sets the window, and the largest centred viewport in which its units are square."""
        self._call_ints(raw.vtgx_fit_window, x0, y0, x1, y1)

    def reset_window(self) -> None:
        self._call(raw.vtgx_reset_window)

    def _point(self, function: Callable[..., Any], x: float = 0, y: float = 0) -> tuple[int, int]:
        point = raw.vtgx_point(to_int(x), to_int(y))
        self._call(function, point)
        return point.x, point.y

    def to_device(self, x: float, y: float) -> tuple[int, int]:
        return self._point(raw.vtgx_to_device, x, y)

    def from_device(self, x: float, y: float) -> tuple[int, int]:
        return self._point(raw.vtgx_from_device, x, y)

    def clip(self, x0: float, y0: float, x1: float, y1: float) -> None:
        self._call_ints(raw.vtgx_clip, x0, y0, x1, y1)

    def reset_clip(self) -> None:
        self._call(raw.vtgx_reset_clip)

    # Outlines

    def dash(self, mask: int) -> None:
        """A Dash, or any 16 bits with the first dot in bit 15."""
        if not 0 <= mask <= raw.VTGX_DASH_SOLID:
            raise ArgumentError(f"the dash mask {mask:#x} does not fit 16 bits")
        self._call(raw.vtgx_dash, mask)

    def line_width(self, dots: float) -> None:
        self._call_ints(raw.vtgx_line_width, dots)

    def plot(self, x: float, y: float) -> None:
        self._call_ints(raw.vtgx_plot, x, y)

    def marker(self, x: float, y: float, kind: Marker = Marker.PLUS, size: int = 7) -> None:
        self._call_ints(raw.vtgx_marker, x, y, kind, size)

    def line(self, x0: float, y0: float, x1: float, y1: float) -> None:
        self._call_ints(raw.vtgx_line, x0, y0, x1, y1)

    def polyline(self, points: Points) -> None:
        self._call(raw.vtgx_polyline, *to_points(points))

    def polygon(self, points: Points) -> None:
        self._call(raw.vtgx_polygon, *to_points(points))

    def rect(self, x0: float, y0: float, x1: float, y1: float) -> None:
        self._call_ints(raw.vtgx_rect, x0, y0, x1, y1)

    def move_to(self, x: float, y: float) -> None:
        self._call_ints(raw.vtgx_move_to, x, y)

    def move_by(self, dx: float, dy: float) -> None:
        self._call_ints(raw.vtgx_move_by, dx, dy)

    def line_to(self, x: float, y: float) -> None:
        self._call_ints(raw.vtgx_line_to, x, y)

    def line_by(self, dx: float, dy: float) -> None:
        self._call_ints(raw.vtgx_line_by, dx, dy)

    def get_pen(self) -> tuple[int, int]:
        return self._point(raw.vtgx_get_pen)

    def circle(self, x: float, y: float, radius: float) -> None:
        self._call_ints(raw.vtgx_circle, x, y, radius)

    def arc(self, x: float, y: float, radius: float, start: float, end: float) -> None:
        self._call_ints(raw.vtgx_arc, x, y, radius, to_angle(start), to_angle(end))

    def ellipse(self, x: float, y: float, radius_x: float, radius_y: float) -> None:
        self._call_ints(raw.vtgx_ellipse, x, y, radius_x, radius_y)

    def ellipse_arc(self, x: float, y: float, radius_x: float, radius_y: float,
                    start: float, end: float) -> None:
        self._call_ints(raw.vtgx_ellipse_arc, x, y, radius_x, radius_y,
                        to_angle(start), to_angle(end))

    # Fills

    def pattern(self, rows: Data | None) -> None:
        """Eight bytes, top row first, or None for solid."""
        self._call(raw.vtgx_pattern, None if rows is None else to_bytes(rows, 8))

    def hatch(self, kind: Hatch) -> None:
        self._call_ints(raw.vtgx_hatch, kind)

    def gray(self, level: float) -> None:
        """An ordered dither, from 0 (no ink) to 255 (solid)."""
        self._call_ints(raw.vtgx_gray, level)

    def fill_rect(self, x0: float, y0: float, x1: float, y1: float) -> None:
        self._call_ints(raw.vtgx_fill_rect, x0, y0, x1, y1)

    def fill_polygon(self, points: Points) -> None:
        self._call(raw.vtgx_fill_polygon, *to_points(points))

    def fill_circle(self, x: float, y: float, radius: float) -> None:
        self._call_ints(raw.vtgx_fill_circle, x, y, radius)

    def fill_pie(self, x: float, y: float, radius: float, start: float, end: float) -> None:
        self._call_ints(raw.vtgx_fill_pie, x, y, radius, to_angle(start), to_angle(end))

    def fill_ellipse(self, x: float, y: float, radius_x: float, radius_y: float) -> None:
        self._call_ints(raw.vtgx_fill_ellipse, x, y, radius_x, radius_y)

    def fill_ellipse_pie(self, x: float, y: float, radius_x: float, radius_y: float,
                         start: float, end: float) -> None:
        self._call_ints(raw.vtgx_fill_ellipse_pie, x, y, radius_x, radius_y,
                        to_angle(start), to_angle(end))

    def flood(self, x: float, y: float) -> None:
        self._call_ints(raw.vtgx_flood, x, y)

    # Text. A size is that of the character cell; 0 is the font's own, or in proportion.

    def cell_font(self, width: float = 0, height: float = 0) -> None:
        self._call_ints(raw.vtgx_cell_font, width, height)

    def board_font(self, width: float = 0, height: float = 0) -> None:
        self._call_ints(raw.vtgx_board_font, width, height)

    def stroke_font(self, width: float = 0, height: float = 0) -> None:
        self._call_ints(raw.vtgx_stroke_font, width, height)

    def text_angle(self, degrees: float) -> None:
        self._call(raw.vtgx_text_angle, to_angle(degrees))

    def text_slant(self, slanted: bool) -> None:
        self._call_ints(raw.vtgx_text_slant, slanted)

    def text_align(self, horizontal: Align = Align.LEFT, vertical: Align = Align.BOTTOM) -> None:
        self._call_ints(raw.vtgx_text_align, horizontal, vertical)

    def text(self, x: float, y: float, text: str) -> None:
        self._call(raw.vtgx_text, to_int(x), to_int(y), to_text(text))

    def text_extent(self, text: str) -> tuple[int, int]:
        size = raw.vtgx_point()
        self._call(raw.vtgx_text_extent, to_text(text), size)
        return size.x, size.y

    # Pixels. (x, y) is the bottom left corner, and the top row comes first.

    def get_pixel(self, x: float, y: float) -> int | None:
        """The colour index, or None off the device."""
        index: int = self._call_ints(raw.vtgx_get_pixel, x, y)
        return index if index >= 0 else None

    def put_block(self, x: float, y: float, width: int, height: int, pixels: Data) -> None:
        self._call(raw.vtgx_put_block, *map(to_int, (x, y, width, height)),
                   to_bytes(pixels, _area(width, height)))

    def get_block(self, x: float, y: float, width: int, height: int) -> bytes:
        pixels = (ctypes.c_uint8 * _area(width, height))()
        self._call(raw.vtgx_get_block, *map(to_int, (x, y, width, height)), pixels)
        return bytes(pixels)

    def put_bitmap(self, x: float, y: float, width: int, height: int, bits: Data) -> None:
        """One bit a pixel, bit 7 on the left, rows padded to bytes."""
        self._call(raw.vtgx_put_bitmap, *map(to_int, (x, y, width, height)),
                   to_bytes(bits, _area((width + 7) // 8, height)))

    # Whole pictures

    def draw_image(self, source: Any) -> None:
        """Fits a picture to the viewport and dithers it to the device's colours.

        It may be a PNG's name or bytes, an Image, a Pillow image, or an array of uint8 with the
        shape (height, width) or (height, width, 3).
        """
        if isinstance(source, (Image, str, os.PathLike, bytes, bytearray)):
            png = source.scaled().to_png() if isinstance(source, Image) else _content(source)
            self._call(raw.vtgx_draw_png, png, len(png))
        else:
            width, height, rgb = _readers.rgb_of(source)
            self._call(raw.vtgx_draw_rgb, to_int(width), to_int(height), to_bytes(rgb, len(rgb)))

    def draw_tek(self, source: FileName | Data, page: int = 0) -> None:
        """Draws a Tektronix 4010/4014 file or its bytes. Pages count from 1; 0 is the last."""
        _readers.draw_tek(self, _content(source), page)

    def run_basic(self, program: str | Data, input: str = "", seed: int = 0,
                  steps: int = raw.VTGX_BASIC_DEFAULT_STEPS) -> str:
        """Runs the text of a BASIC program and returns what it printed."""
        text = program.encode() if isinstance(program, str) else bytes(program)
        return _readers.run_basic(self, text, input, seed, steps)

    # The screen

    def clear(self) -> None:
        self._call(raw.vtgx_clear)

    def exact(self, exact: bool = True) -> None:
        self._call_ints(raw.vtgx_exact, exact)

    def show(self, visible: bool = True) -> None:
        self._call_ints(raw.vtgx_show, visible)

    def page(self, drawn: int, shown: int) -> None:
        self._call_ints(raw.vtgx_page, drawn, shown)

    def zoom(self, factor: int) -> None:
        self._call_ints(raw.vtgx_zoom, factor)

    def pan(self, x: float, y: float) -> None:
        self._call_ints(raw.vtgx_pan, x, y)

    def split(self, rows: int, x: float = 0, y: float = 0) -> None:
        self._call_ints(raw.vtgx_split, rows, x, y)

    def cursor(self, x: float, y: float) -> None:
        self._call_ints(raw.vtgx_cursor, x, y)

    def hide_cursor(self) -> None:
        self._call(raw.vtgx_hide_cursor)

    # Input. Each waits up to `timeout` seconds, and gives None when they are over.

    def locate(self, timeout: float = 0) -> Event | None:
        """The light pen or crosshair."""
        event = raw.vtgx_event()
        if not self._call(raw.vtgx_locate, event, _milliseconds(timeout)):
            return None
        return Event(event.x, event.y, chr(event.key))

    def key(self, timeout: float = 0) -> str | None:
        code = self._call(raw.vtgx_key, _milliseconds(timeout))
        return chr(code) if code >= 0 else None
