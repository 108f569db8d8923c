"""Paths, as described in <vintgfx/path.h>."""

from __future__ import annotations

import weakref
from typing import Any, Callable

from . import raw
from ._convert import to_doubles, to_float, to_text
from .errors import OutOfMemoryError


class Path:
    """Contours of lines, curves and arcs, for any canvas. Each method returns the path."""

    def __init__(self) -> None:
        self.handle = raw.vtgx_path_new()
        if not self.handle:
            raise OutOfMemoryError("out of memory")
        weakref.finalize(self, raw.vtgx_path_free, self.handle)

    def _add(self, function: Callable[..., Any], *values: float) -> Path:
        function(self.handle, *map(to_float, values))
        return self

    def clear(self) -> Path:
        return self._add(raw.vtgx_path_clear)

    def move_to(self, x: float, y: float) -> Path:
        return self._add(raw.vtgx_path_move_to, x, y)

    def line_to(self, x: float, y: float) -> Path:
        return self._add(raw.vtgx_path_line_to, x, y)

    def quad_to(self, x1: float, y1: float, x: float, y: float) -> Path:
        return self._add(raw.vtgx_path_quad_to, x1, y1, x, y)

    def curve_to(self, x1: float, y1: float, x2: float, y2: float, x: float, y: float) -> Path:
        return self._add(raw.vtgx_path_curve_to, x1, y1, x2, y2, x, y)

    def arc(self, x: float, y: float, radius_x: float, radius_y: float, start: float = 0,
            end: float = 360) -> Path:
        """About (x, y), joined by a line to the open contour. Backwards if end < start."""
        return self._add(raw.vtgx_path_arc, x, y, radius_x, radius_y, start, end)

    def arc_to(self, radius_x: float, radius_y: float, angle: float, large: bool, rising: bool,
               x: float, y: float) -> Path:
        """An arc to (x, y), given as in SVG."""
        raw.vtgx_path_arc_to(self.handle, *map(to_float, (radius_x, radius_y, angle)), bool(large),
                             bool(rising), to_float(x), to_float(y))
        return self

    def close(self) -> Path:
        return self._add(raw.vtgx_path_close)

    def rect(self, x0: float, y0: float, x1: float, y1: float, radius_x: float = 0,
             radius_y: float | None = None) -> Path:
        return self._add(raw.vtgx_path_rect, x0, y0, x1, y1, radius_x,
                         radius_x if radius_y is None else radius_y)

    def text(self, x: float, y: float, size: float, text: str) -> Path:
        """The strokes of the proportional font, with the first baseline beginning at (x, y)."""
        raw.vtgx_path_text(self.handle, to_float(x), to_float(y), to_float(size), to_text(text))
        return self

    def transform(self, a: float, b: float, c: float, d: float, e: float, f: float) -> Path:
        """Takes each point so far to (a x + c y + e, b x + d y + f)."""
        raw.vtgx_path_transform(self.handle, to_doubles((a, b, c, d, e, f)))
        return self
