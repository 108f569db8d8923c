"""The drawing calls. Each is the C call of the same name, with real numbers as coordinates."""

from __future__ import annotations

import ctypes
import os
import pathlib
from typing import Any, NamedTuple

from . import _readers, raw
from ._convert import Data, FileName, Points, to_bytes, to_float, to_int, to_points, to_text
from ._style import Style
from .axes import Axes
from .enums import FillRule, Marker
from .errors import ArgumentError, LimitError
from .image import Image
from .path import Path


class Event(NamedTuple):
    x: float
    y: float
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
    if isinstance(source, (str, os.PathLike)):
        return pathlib.Path(source).read_bytes()
    return bytes(source)


class Canvas(Style):
    """An open device.

    The origin is bottom left and end points are included. Any number is a coordinate: huge ones
    are clipped, and a NaN breaks a line. Angles are degrees. Errors are raised at once.
    """

    # Outlines

    def plot(self, x: float, y: float) -> None:
        self._call_floats(raw.vtgx_real_plot, x, y)

    def marker(self, x: float, y: float, kind: Marker = Marker.PLUS, size: int = 7) -> None:
        self._call_real(raw.vtgx_real_marker, to_float(x), to_float(y), to_int(kind), to_int(size))

    def line(self, x0: float, y0: float, x1: float, y1: float) -> None:
        self._call_floats(raw.vtgx_real_line, x0, y0, x1, y1)

    def polyline(self, points: Points) -> None:
        self._call_real(raw.vtgx_real_polyline, *to_points(points))

    def polygon(self, points: Points) -> None:
        self._call_real(raw.vtgx_real_polygon, *to_points(points))

    def rect(self, x0: float, y0: float, x1: float, y1: float) -> None:
        self._call_floats(raw.vtgx_real_rect, x0, y0, x1, y1)

    def round_rect(self, x0: float, y0: float, x1: float, y1: float, radius: float) -> None:
        self._call_floats(raw.vtgx_real_round_rect, x0, y0, x1, y1, radius)

    def move_to(self, x: float, y: float) -> None:
        self._call_floats(raw.vtgx_real_move_to, x, y)
        self._pen = to_float(x), to_float(y)

    def move_by(self, dx: float, dy: float) -> None:
        x, y = self._get_pen()
        self.move_to(x + dx, y + dy)

    def line_to(self, x: float, y: float) -> None:
        self._call_floats(raw.vtgx_real_line_to, x, y)
        self._pen = to_float(x), to_float(y)

    def line_by(self, dx: float, dy: float) -> None:
        x, y = self._get_pen()
        self.line_to(x + dx, y + dy)

    def get_pen(self) -> tuple[float, float]:
        return self._in_units(*self._get_pen())

    def circle(self, x: float, y: float, radius: float) -> None:
        self._call_floats(raw.vtgx_real_circle, x, y, radius)

    def arc(self, x: float, y: float, radius: float, start: float, end: float) -> None:
        self._call_floats(raw.vtgx_real_arc, x, y, radius, start, end)

    def ellipse(self, x: float, y: float, radius_x: float, radius_y: float) -> None:
        self.ellipse_arc(x, y, radius_x, radius_y, 0, 360)

    def ellipse_arc(self, x: float, y: float, radius_x: float, radius_y: float,
                    start: float, end: float) -> None:
        self._call_floats(raw.vtgx_real_ellipse_arc, x, y, radius_x, radius_y, start, end)

    def stroke_path(self, path: Path) -> None:
        self._call_real(raw.vtgx_real_stroke_path, path.handle)

    # Fills

    def fill_rect(self, x0: float, y0: float, x1: float, y1: float) -> None:
        self._call_floats(raw.vtgx_real_fill_rect, x0, y0, x1, y1)

    def fill_round_rect(self, x0: float, y0: float, x1: float, y1: float, radius: float) -> None:
        self._call_floats(raw.vtgx_real_fill_round_rect, x0, y0, x1, y1, radius)

    def fill_polygon(self, points: Points) -> None:
        self._call_real(raw.vtgx_real_fill_polygon, *to_points(points))

    def fill_circle(self, x: float, y: float, radius: float) -> None:
        self._call_floats(raw.vtgx_real_fill_circle, x, y, radius)

    def fill_pie(self, x: float, y: float, radius: float, start: float, end: float) -> None:
        self._call_floats(raw.vtgx_real_fill_pie, x, y, radius, start, end)

    def fill_ellipse(self, x: float, y: float, radius_x: float, radius_y: float) -> None:
        self.fill_ellipse_pie(x, y, radius_x, radius_y, 0, 360)

    def fill_ellipse_pie(self, x: float, y: float, radius_x: float, radius_y: float,
                         start: float, end: float) -> None:
        self._call_floats(raw.vtgx_real_fill_ellipse_pie, x, y, radius_x, radius_y, start, end)

    def fill_path(self, path: Path, rule: FillRule = FillRule.NONZERO) -> None:
        self._call_real(raw.vtgx_real_fill_path, path.handle, to_int(rule))

    def flood(self, x: float, y: float) -> None:
        self._call_at(raw.vtgx_flood, x, y)

    # Text

    def text(self, x: float, y: float, text: str) -> None:
        self._call_real(raw.vtgx_real_text, to_float(x), to_float(y), to_text(text))

    def text_extent(self, text: str) -> tuple[float, float]:
        size = raw.vtgx_point()
        across, up = self._pixels_per_unit()
        with self._pixels_as_units():
            self._call(raw.vtgx_text_extent, to_text(text), size)
        return self._in_units(size.x / across, size.y / up)

    # Pixels. (x, y) is the bottom left corner, and the top row comes first.

    def get_pixel(self, x: float, y: float) -> int | None:
        """The colour index, or None off the device."""
        index: int = self._call_at(raw.vtgx_get_pixel, x, y)
        return index if index >= 0 else None

    def put_block(self, x: float, y: float, width: int, height: int, pixels: Data) -> None:
        self._call_at(raw.vtgx_put_block, x, y, to_int(width), to_int(height),
                      to_bytes(pixels, _area(width, height)))

    def get_block(self, x: float, y: float, width: int, height: int) -> bytes:
        pixels = (ctypes.c_uint8 * _area(width, height))()
        self._call_at(raw.vtgx_get_block, x, y, to_int(width), to_int(height), pixels)
        return bytes(pixels)

    def put_bitmap(self, x: float, y: float, width: int, height: int, bits: Data) -> None:
        """One bit a pixel, bit 7 on the left, rows padded to bytes."""
        self._call_at(raw.vtgx_put_bitmap, x, y, to_int(width), to_int(height),
                      to_bytes(bits, _area((width + 7) // 8, height)))

    # Whole pictures

    def draw_axes(self, axes: Axes, enter: bool = False) -> None:
        """Draws a plot in the viewport. With `enter`, its frame becomes viewport and window."""
        frame = raw.vtgx_real()
        self._call(raw.vtgx_draw_axes, axes.handle, frame)
        if enter:
            self._enter(frame)

    def draw_image(self, source: Any, **options: Any) -> None:
        """Fits a picture to the viewport and dithers it to the device's colours.

        It may be the name or the bytes of a PNG, JPEG, PNM or SVG file, an Image, a Pillow image,
        or an array of uint8 with the shape (height, width) or (height, width, 1 to 4). The options
        are those of <vintgfx/picture.h>: invert (None decides by the picture), dither, threshold,
        linear, fill, keep_palette and background.
        """
        chosen = _readers.picture_options(**options)
        if not isinstance(source, (Image, str, os.PathLike, bytes, bytearray)):
            shape, pixels = _readers.pixels_of(source)
            self._call(raw.vtgx_draw_pixels, *map(to_int, shape), to_bytes(pixels, len(pixels)),
                       chosen)
            return
        data = source.scaled().to_png() if isinstance(source, Image) else _content(source)
        if raw.vtgx_svg_identify(data, len(data)) > 0:
            _readers.draw_svg(self, data, chosen)
        else:
            self._call(raw.vtgx_draw_picture, data, len(data), chosen)

    def draw_svg(self, source: FileName | Data, **options: Any) -> None:
        """Draws an SVG file or its bytes as vectors, with the options of draw_image()."""
        _readers.draw_svg(self, _content(source), _readers.picture_options(**options))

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

    def wait_blank(self) -> bool:
        """Paces an animation. False if the device cannot tell when its vertical blank begins."""
        return bool(self._call(raw.vtgx_wait_blank))

    def zoom(self, factor: int) -> None:
        self._call_ints(raw.vtgx_zoom, factor)

    def pan(self, x: float, y: float) -> None:
        self._call_at(raw.vtgx_pan, x, y)

    def split(self, rows: int, x: float = 0, y: float = 0) -> None:
        with self._pixels_as_units():
            self._call_ints(raw.vtgx_split, rows, *self.to_device(x, y))

    def cursor(self, x: float, y: float) -> None:
        self._call_at(raw.vtgx_cursor, x, y)

    def hide_cursor(self) -> None:
        self._call(raw.vtgx_hide_cursor)

    # Input. Each waits up to `timeout` seconds, and gives None when they are over.

    def locate(self, timeout: float = 0) -> Event | None:
        """The light pen or crosshair."""
        event = raw.vtgx_event()
        with self._pixels_as_units():
            if not self._call(raw.vtgx_locate, event, _milliseconds(timeout)):
                return None
        return Event(*self.from_device(event.x, event.y), chr(event.key))

    def key(self, timeout: float = 0) -> str | None:
        code = self._call(raw.vtgx_key, _milliseconds(timeout))
        return chr(code) if code >= 0 else None
