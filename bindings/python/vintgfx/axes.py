"""Plots of arrays, as described in <vintgfx/axes.h>."""

from __future__ import annotations

import math
import weakref
from typing import Iterable, Optional

from . import raw
from ._convert import to_doubles, to_float, to_text
from .errors import ArgumentError, OutOfMemoryError

Range = tuple[Optional[float], Optional[float]]


def _ends(given: Range) -> list[float]:
    first, last = given
    return [math.nan if end is None else to_float(end) for end in (first, last)]


class Axes:
    """What a plot is to show; Canvas.draw_axes() lays it out. An end of None follows the data."""

    def __init__(self, title: str = "", x_title: str = "", y_title: str = "", *,
                 x_range: Range = (None, None), y_range: Range = (None, None), log_x: bool = False,
                 log_y: bool = False, grid: bool = False, keep_font: bool = False) -> None:
        self.handle = raw.vtgx_axes_new()
        if not self.handle:
            raise OutOfMemoryError("out of memory")
        weakref.finalize(self, raw.vtgx_axes_free, self.handle)
        raw.vtgx_axes_titles(self.handle, *map(to_text, (title, x_title, y_title)))
        raw.vtgx_axes_x_range(self.handle, *_ends(x_range))
        raw.vtgx_axes_y_range(self.handle, *_ends(y_range))
        raw.vtgx_axes_log(self.handle, bool(log_x), bool(log_y))
        raw.vtgx_axes_grid(self.handle, bool(grid))
        raw.vtgx_axes_keep_font(self.handle, bool(keep_font))

    def _add(self, kind: int, x: Iterable[float] | None, y: Iterable[float], name: str) -> Axes:
        xs, ys = None if x is None else to_doubles(x), to_doubles(y)
        if xs is not None and len(xs) != len(ys):
            raise ArgumentError(f"there are {len(xs)} x values but {len(ys)} y values")
        raw.vtgx_axes_add(self.handle, kind, xs, ys, len(ys), to_text(name))
        return self

    def line(self, x: Iterable[float] | None, y: Iterable[float], name: str = "",
             markers: bool = False) -> Axes:
        """Adds a series. If `x` is None it counts from 0."""
        kind = raw.VTGX_SERIES_LINE_AND_MARKERS if markers else raw.VTGX_SERIES_LINE
        return self._add(kind, x, y, name)

    def markers(self, x: Iterable[float] | None, y: Iterable[float], name: str = "") -> Axes:
        return self._add(raw.VTGX_SERIES_MARKERS, x, y, name)
