"""A canvas's coordinates, which are those of <vintgfx/real.h>."""

from __future__ import annotations

import math
import numbers
from contextlib import contextmanager
from typing import Any, Callable, Iterator, NamedTuple

from . import raw
from ._context import Context, Output
from ._convert import to_float, to_int
from .errors import ArgumentError

Box = tuple[float, float, float, float]
Pair = tuple[float, float]


class Setting(NamedTuple):
    """What the context holds."""

    window: Box | None
    viewport: Box
    pen: Pair


def _corners(box: Any) -> tuple[int, int, int, int]:
    return box.x0, box.y0, box.x1, box.y1


class Space(Context):
    """Window, viewport and pen are shared both ways with the calls of vintgfx.raw.

    Those know whole numbers only, so the context is given the window only if it has them.
    """

    def __init__(self, device: str = "png", output: Output = None, **options: object) -> None:
        self._seen: Setting | None = None  # kept only once the handle has been given out
        super().__init__(device, output, **options)
        self._real = raw.vtgx_real()
        self._window: Box | None = None
        self._pen: Pair = (0, 0)
        self.reset_window()

    @property
    def handle(self) -> Any:
        """The vtgx pointer, for the calls of vintgfx.raw."""
        self._follow_raw()
        if all(abs(value) < 2 ** 31 for value in self._pen):
            pen = tuple(map(to_int, self._pen))
            if pen != self._look().pen:
                raw.vtgx_move_to(self._open_handle(), *pen)
        self._seen = self._look()
        return self._open_handle()

    def _look(self) -> Setting:
        handle = self._open_handle()
        window, viewport, pen = raw.vtgx_box(), raw.vtgx_box(), raw.vtgx_point()
        has_window = raw.vtgx_get_window(handle, window)
        raw.vtgx_get_viewport(handle, viewport)
        raw.vtgx_get_pen(handle, pen)
        return Setting(_corners(window) if has_window else None, _corners(viewport), (pen.x, pen.y))

    def _follow_raw(self) -> None:
        """Takes over what the calls of vintgfx.raw have set since the canvas last looked."""
        if self._seen is None:
            return
        before, self._seen = self._seen, self._look()
        if self._seen.pen != before.pen:
            self._pen = self._seen.pen
        if self._seen.window != before.window:
            self._window = self._seen.window
            raw.vtgx_real_init(self._real, self._handle)
            if self._window:
                raw.vtgx_real_window(self._real, *self._window)
        if self._seen != before:
            raw.vtgx_real_move_to(self._real, *self._pen)
            if self._window or self._seen.viewport != before.viewport:
                raw.vtgx_real_viewport(self._real, *self._seen.viewport)

    def _call(self, function: Callable[..., Any], *arguments: Any) -> Any:
        self._follow_raw()
        try:
            return super()._call(function, *arguments)
        finally:
            if self._seen is not None:
                self._seen = self._look()

    def _call_real(self, function: Callable[..., Any], *arguments: Any) -> Any:
        return self._call(lambda _handle: function(self._real, *arguments))

    def _call_floats(self, function: Callable[..., Any], *values: float) -> Any:
        return self._call_real(function, *map(to_float, values))

    def _has_whole_units(self) -> bool:
        return all(isinstance(end, numbers.Integral) for end in self._window or ())

    def _in_units(self, x: float, y: float) -> Pair:
        if self._has_whole_units() and math.isfinite(x + y):
            return math.floor(x + 0.5), math.floor(y + 0.5)
        return x, y

    def _share_window(self, viewport: Box) -> None:
        self._call(raw.vtgx_reset_window)
        if viewport[0] != viewport[2] and viewport[1] != viewport[3]:
            self._call_ints(raw.vtgx_viewport, *viewport)
        if self._window and all(abs(end) < 2 ** 31 and end == int(end) for end in self._window):
            self._call_ints(raw.vtgx_window, *self._window)

    @contextmanager
    def _pixels_as_units(self) -> Iterator[None]:
        viewport = self.get_viewport()
        self._call(raw.vtgx_reset_window)
        try:
            yield
        finally:
            self._share_window(viewport)

    def _call_at(self, function: Callable[..., Any], x: float, y: float, *more: Any) -> Any:
        """For the calls that have no twin for real numbers."""
        if self.get_window() is None:
            return self._call(function, *self.to_device(x, y), *more)
        with self._pixels_as_units():
            return self._call(function, *self.to_device(x, y), *more)

    def _pixels_per_unit(self) -> Pair:
        window = self.get_window()
        if window is None:
            return 1, 1
        left, bottom, right, top = self.get_viewport()
        x0, y0, x1, y1 = window
        return abs((right - left) / (x1 - x0)), abs((top - bottom) / (y1 - y0))

    def _get_box(self, function: Callable[..., Any]) -> tuple[int, int, int, int]:
        box = raw.vtgx_box()
        self._call(function, box)
        return _corners(box)

    def window(self, x0: float, y0: float, x1: float, y1: float, *, log_x: bool = False,
               log_y: bool = False) -> None:
        """From now on these name the viewport's corners. Either axis may be reversed."""
        self._call_floats(raw.vtgx_real_window, x0, y0, x1, y1)
        self._window = (x0, y0, x1, y1)
        if log_x or log_y:
            self._window = (float(x0), y0, x1, y1)
            self._call_real(raw.vtgx_real_log, log_x, log_y)
        self._share_window(self.get_viewport())

    def viewport(self, x0: float, y0: float, x1: float, y1: float) -> None:
        """Where the window, a picture or a plot lies, in whole pixels."""
        self._call_ints(raw.vtgx_viewport, x0, y0, x1, y1)
        self._call_floats(raw.vtgx_real_viewport, *self.get_viewport())

    def fit_window(self, x0: float, y0: float, x1: float, y1: float) -> None:
        """Sets the window, and the largest centred viewport in which its units are square."""
        self._call_floats(raw.vtgx_real_fit_window, x0, y0, x1, y1)
        self._window = (x0, y0, x1, y1)
        self._share_window((*self.to_device(x0, y0), *self.to_device(x1, y1)))

    def reset_window(self) -> None:
        self._call(raw.vtgx_reset_window)
        raw.vtgx_real_init(self._real, self._handle)
        raw.vtgx_real_move_to(self._real, *self._pen)
        self._window = None

    def _enter(self, frame: Any) -> None:
        first, last = raw.vtgx_real_point(), raw.vtgx_real_point()
        raw.vtgx_real_get_window(frame, first, last)
        self._real, self._window = frame, (first.x, first.y, last.x, last.y)
        raw.vtgx_real_move_to(frame, *self._pen)
        self._share_window((*self.to_device(first.x, first.y), *self.to_device(last.x, last.y)))

    def get_window(self) -> Box | None:
        self._follow_raw()
        return self._window

    def _get_pen(self) -> Pair:
        self._follow_raw()
        return self._pen

    def get_viewport(self) -> tuple[int, int, int, int]:
        return self._get_box(raw.vtgx_get_viewport)

    def to_device(self, x: float, y: float) -> tuple[int, int]:
        pixel = raw.vtgx_point()
        if not self._call_real(raw.vtgx_real_pixel, to_float(x), to_float(y), pixel):
            raise ArgumentError(f"({x}, {y}) is not a place")
        return pixel.x, pixel.y

    def from_device(self, x: float, y: float) -> Pair:
        point = raw.vtgx_real_point(to_float(x), to_float(y))
        self._call_real(raw.vtgx_real_from_device, point)
        return self._in_units(point.x, point.y)

    def clip(self, x0: float, y0: float, x1: float, y1: float) -> None:
        self._call_floats(raw.vtgx_real_clip, x0, y0, x1, y1)

    def reset_clip(self) -> None:
        self._call(raw.vtgx_reset_clip)

    def get_clip(self) -> tuple[int, int, int, int]:
        """In pixels."""
        return self._get_box(raw.vtgx_get_clip)

    def _set_font(self, function: Callable[..., Any], width: float, height: float) -> None:
        across, up = self._pixels_per_unit()
        with self._pixels_as_units():
            self._call(function, _font_size(width * across), _font_size(height * up))

    @contextmanager
    def saved_state(self) -> Iterator[None]:
        """Puts colour, mode, styles, font, window, clip box and pen back after a `with` block."""
        state = raw.vtgx_state()
        self._call(raw.vtgx_save_state, state)
        kept = raw.vtgx_real.from_buffer_copy(self._real), self._window, self._pen
        try:
            yield
        finally:
            self._real, self._window, self._pen = kept
            if not self.closed:
                self._call(raw.vtgx_restore_state, state)


def _font_size(pixels: float) -> int:
    """Only 0 itself stands for the font's own size."""
    return to_int(max(pixels + 0.5, 1) // 1 if pixels > 0 else pixels // 1)
