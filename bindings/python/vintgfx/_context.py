"""The life of a drawing context: opening, errors, queries and closing."""

from __future__ import annotations

import ctypes
import os
import sys
import weakref
from dataclasses import dataclass
from types import TracebackType
from typing import IO, Any, Callable, TypeVar

from . import raw
from ._convert import FileName, to_int, to_name
from .enums import Feature, Support
from .errors import ArgumentError, check
from .image import Image

_MESSAGE_SIZE = 1024
Self = TypeVar("Self", bound="Context")


@dataclass(frozen=True)
class Info:
    """What a device is. Sizes count pixels; `aspect` is a pixel's width to its height."""

    name: str
    width: int
    height: int
    memory_size: tuple[int, int]
    aspect: tuple[int, int]
    colors: int
    pages: int
    dot: int


def with_options(device: str, options: dict[str, object]) -> str:
    """True is a switch, False and None are left out, and a pair is WxH."""
    for name, value in options.items():
        if value is None or value is False:
            continue
        if isinstance(value, (tuple, list)):
            value = "x".join(map(str, value))
        elif name == "base" and isinstance(value, int):
            value = f"{value:#x}"
        device += ("," if ":" in device else ":") + (name if value is True else f"{name}={value}")
    return device


class Context:
    def __init__(self, device: str = "png", output: FileName | IO[bytes] | None = None,
                 **options: object) -> None:
        path = to_name(output) if isinstance(output, (str, os.PathLike)) else None
        self._stream = None if isinstance(output, (str, os.PathLike)) else output
        self._output = b""
        if path == b"-":
            sys.stdout.flush()
        self._handle = raw.vtgx_open(to_name(with_options(device, options)), path)
        # Like a file, a canvas that is dropped unclosed is still written.
        self._release = weakref.finalize(self, raw.vtgx_close, self._handle)
        try:
            self.check()
        except BaseException:
            self.discard()
            raise
        info = raw.vtgx_get_info(self._handle).contents
        self.info = Info(info.name.decode(), info.width, info.height,
                         (info.memory_width, info.memory_height), (info.aspect_x, info.aspect_y),
                         info.colors, info.pages, info.dot)

    def __enter__(self: Self) -> Self:
        return self

    def __exit__(self, kind: type[BaseException] | None, error: BaseException | None,
                 traceback: TracebackType | None) -> None:
        if kind is None:
            self.close()
        else:
            self.discard()

    @property
    def closed(self) -> bool:
        return not self._release.alive

    @property
    def handle(self) -> Any:
        """The vtgx pointer, for the calls of vintgfx.raw."""
        if self.closed:
            raise ArgumentError("the canvas is closed")
        return self._handle

    def check(self) -> None:
        """Raises and clears the context's error. Needed only after calls of vintgfx.raw."""
        status = raw.vtgx_error(self.handle)
        if status != raw.VTGX_OK:
            buffer = ctypes.create_string_buffer(_MESSAGE_SIZE)
            raw.vtgx_error_message(self._handle, buffer, len(buffer))
            raw.vtgx_clear_error(self._handle)
            check(status, buffer.value)

    def _call(self, function: Callable[..., Any], *arguments: Any) -> Any:
        result = function(self.handle, *arguments)
        self.check()
        return result

    def _call_ints(self, function: Callable[..., Any], *numbers: float) -> Any:
        return self._call(function, *map(to_int, numbers))

    def supports(self, feature: Feature) -> Support:
        return Support(self._call_ints(raw.vtgx_support, feature))

    def screen(self) -> Image:
        """What the screen shows: the board model's picture of the bytes sent so far."""
        return Image.from_raw(self._call(raw.vtgx_get_screen))

    @property
    def output(self) -> bytes:
        """What was written to memory. It is complete, and a PNG is there, only after closing."""
        if not self.closed:
            size = ctypes.c_size_t()
            data = raw.vtgx_get_output(self._handle, ctypes.byref(size))
            self._output = ctypes.string_at(data, size.value) if size.value else b""
        return self._output

    def animate(self, path: FileName, milliseconds: int | None = 100, scale: int = 0) -> None:
        """Records an animated PNG, which closing writes. Call it before drawing.

        Each page or flush is a frame of `milliseconds`; with None, the picture builds up in the
        board's real time. A `scale` of 1 or more gives square pixels.
        """
        delay = raw.VTGX_ANIMATION_REAL_TIME if milliseconds is None else to_int(milliseconds)
        self._call(raw.vtgx_animate, to_name(path), delay, to_int(scale))

    def flush(self) -> None:
        self._call(raw.vtgx_flush)

    def close(self) -> None:
        """Ends the output. A file, or a file object, is written now."""
        if self.closed:
            return
        try:
            self._call(raw.vtgx_finish)
            output = self.output
        finally:
            self._release()
        if self._stream is not None:
            self._stream.write(output)

    def discard(self) -> None:
        """Closes, but leaves the output file as it was before."""
        if self._release.detach():
            raw.vtgx_discard(self._handle)
