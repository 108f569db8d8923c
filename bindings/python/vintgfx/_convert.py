"""From Python's values to C's, where ctypes would wrap round or cut short in silence."""

from __future__ import annotations

import ctypes
import os
import warnings
from contextlib import contextmanager
from typing import Any, Iterable, Iterator, Union

from . import raw
from .errors import ArgumentError, StreamWarning

FileName = Union[str, "os.PathLike[str]"]
Data = Union[bytes, bytearray, memoryview]
Points = Iterable[Iterable[float]]

_INT_LIMIT = 2 ** 31 - 1
_MAX_WARNINGS = 20


def to_int(number: float) -> int:
    if not -_INT_LIMIT <= number <= _INT_LIMIT:
        raise ArgumentError(f"{number} is not a number within ±{_INT_LIMIT}")
    return int(round(number))


def to_angle(degrees: float) -> int:
    return to_int(degrees * 10)


def to_points(points: Points) -> tuple[Any, int]:
    pairs = [raw.vtgx_point(to_int(x), to_int(y)) for x, y in points]
    return (raw.vtgx_point * len(pairs))(*pairs), len(pairs)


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
