"""From Python's values to C's, where ctypes would wrap round or cut short in silence."""

from __future__ import annotations

import array
import ctypes
import math
import os
import warnings
from contextlib import contextmanager
from typing import Any, Iterable, Iterator, Union

from . import raw
from .errors import ArgumentError, StreamWarning

FileName = Union[str, "os.PathLike[str]"]
Data = Union[bytes, bytearray, memoryview]
ColorSpec = Union[str, Iterable[float]]
Points = Iterable[Iterable[float]]

_INT_LIMIT = 2 ** 31 - 1
_MAX_WARNINGS = 20


def to_int(number: float) -> int:
    if not -_INT_LIMIT <= number <= _INT_LIMIT:
        raise ArgumentError(f"{number} is not a number within ±{_INT_LIMIT}")
    return int(round(number))


def to_angle(degrees: float) -> int:
    return to_int(degrees * 10)


def to_float(number: float) -> float:
    """Unlike float() it takes no text, and an int that is too large becomes infinite."""
    try:
        return math.ldexp(number, 0)
    except OverflowError:
        return math.inf if number > 0 else -math.inf


def to_doubles(values: Iterable[float]) -> Any:
    doubles = array.array("d", map(to_float, values))
    return (ctypes.c_double * len(doubles)).from_buffer(doubles)


def to_points(points: Points) -> tuple[Any, Any, int]:
    pairs = [(x, y) for x, y in points]
    return to_doubles(x for x, _ in pairs), to_doubles(y for _, y in pairs), len(pairs)


def to_rgb(color: ColorSpec) -> tuple[int, int, int]:
    if not isinstance(color, str):
        levels = [to_int(level) for level in color]
        if len(levels) != 3 or not all(0 <= level <= 255 for level in levels):
            raise ArgumentError(f"{color} is not red, green and blue from 0 to 255")
        return levels[0], levels[1], levels[2]
    rgb = raw.vtgx_rgb()
    if not raw.vtgx_parse_color(to_text(color), rgb):
        raise ArgumentError(f"{color!r} is neither #RGB, #RRGGBB nor a colour name of CSS")
    return rgb.red, rgb.green, rgb.blue


def to_text(text: str) -> bytes:
    """A NUL would end the text; DEL shows as the stand-in glyph."""
    return text.replace("\0", "\x7f").encode(errors="replace")


def to_name(name: FileName) -> bytes:
    encoded = os.fsencode(name)
    if b"\0" in encoded:
        raise ArgumentError(f"{name!r} contains a NUL")
    return encoded


def to_bytes(data: Data, size: int) -> Any:
    content = memoryview(data).tobytes()
    if len(content) != size:
        raise ArgumentError(f"expected {size} bytes, not {len(content)}")
    return (ctypes.c_uint8 * size).from_buffer_copy(content)


@contextmanager
def warning_handler() -> Iterator[Any]:
    """Warns only afterwards, since an exception cannot pass through the library."""
    lines: list[bytes] = []

    def keep(_user: Any, line: bytes) -> None:
        if len(lines) <= _MAX_WARNINGS:
            lines.append(line if len(lines) < _MAX_WARNINGS else b"more warnings were left out")

    handler = raw.vtgx_line_handler(keep)
    yield handler
    for line in lines:
        warnings.warn(line.decode(errors="replace"), StreamWarning, stacklevel=4)
