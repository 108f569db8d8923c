"""The life of a drawing context: opening, errors, queries and closing."""

from __future__ import annotations

import ctypes
import errno
import os
import sys
import weakref
from dataclasses import dataclass
from types import TracebackType
from typing import IO, Any, Callable, TypeVar, Union

from . import raw
from ._convert import FileName, to_int, to_name
from .enums import Destination, Feature, Support
from .errors import ArgumentError, check
from .image import Image

_MESSAGE_SIZE = 1024
Self = TypeVar("Self", bound="Context")
Output = Union[FileName, IO[bytes], Callable[[bytes], object], None]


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


class _Callbacks:
    """Keeps the functions that the library calls alive, and what they raise for later."""

    def __init__(self) -> None:
        self._functions: list[Any] = []
        self._error: BaseException | None = None

    def add(self, kind: Any, function: Callable[..., object]) -> Any:
        def guarded(_user: Any, *arguments: Any) -> int:
            try:
                function(*arguments)
            except BaseException as error:  # it cannot pass through the library
                self._error = self._error or error
                return errno.EIO
            return 0

        self._functions.append(kind(guarded))
        return self._functions[-1]

    def raise_kept(self) -> None:
        error, self._error = self._error, None
        if error is not None:
            raise error

    def outlive(self, release: Callable[..., object], handle: Any) -> None:
        release(handle)


class Context:
    def __init__(self, device: str = "png", output: Output = None, **options: object) -> None:
        self._callbacks = _Callbacks()
        self._stream: IO[bytes] | None = None
        self._output = b""
        self._handle = self._open(to_name(with_options(device, options)), output)
        # Like a file, a canvas that is dropped unclosed is still written.
        self._release = weakref.finalize(self, self._callbacks.outlive, raw.vtgx_close,
                                         self._handle)
        try:
            self.check()
        except BaseException:
            self.discard()
            raise
        info = raw.vtgx_get_info(self._handle).contents
        self.info = Info(info.name.decode(), info.width, info.height,
                         (info.memory_width, info.memory_height), (info.aspect_x, info.aspect_y),
                         info.colors, info.pages, info.dot)

    def _open(self, device: bytes, output: Output) -> Any:
        if isinstance(output, (str, os.PathLike)):
            if to_name(output) == b"-":
                sys.stdout.flush()
            return raw.vtgx_open(device, to_name(output))
        if callable(output):
            write = output
            writer = self._callbacks.add(
                raw.vtgx_writer, lambda data, size: write(ctypes.string_at(data, size)))
            return raw.vtgx_open_writer(device, writer, None)
        self._stream = output
        return raw.vtgx_open(device, None)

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
        return self._open_handle()

    def _open_handle(self) -> Any:
        if self.closed:
            raise ArgumentError("the canvas is closed")
        return self._handle

    def check(self) -> None:
        """Raises and clears the context's error. Needed only after calls of vintgfx.raw."""
        status = raw.vtgx_error(self._open_handle())
        if status != raw.VTGX_OK:
            buffer = ctypes.create_string_buffer(_MESSAGE_SIZE)
            raw.vtgx_error_message(self._handle, buffer, len(buffer))
            raw.vtgx_clear_error(self._handle)
            self._callbacks.raise_kept()
            check(status, buffer.value)
        self._callbacks.raise_kept()

    def _call(self, function: Callable[..., Any], *arguments: Any) -> Any:
        result = function(self._open_handle(), *arguments)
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
    def destination(self) -> Destination:
        return Destination(self._call(raw.vtgx_get_destination))

    def on_progress(self, handler: Callable[[int], object]) -> None:
        """Tells `handler`, about ten times a second, how many bytes went down a serial port."""
        self._call(raw.vtgx_on_progress, self._callbacks.add(raw.vtgx_progress_handler, handler),
                   None)

    # Pages and animations, as in <vintgfx/pages.h>. Ask for them before drawing.

    def on_page(self, handler: Callable[[Image], object]) -> None:
        """Hands `handler` each picture as it leaves the screen. It must not draw."""
        self._call(raw.vtgx_on_page, self._callbacks.add(
            raw.vtgx_page_handler, lambda page: handler(Image.from_raw(page))), None)

    def select_page(self, page: int) -> None:
        self._call_ints(raw.vtgx_select_page, page)

    def get_page(self) -> Image | None:
        """Ends the last page and returns the selected one, or None if there are not so many."""
        page = self._call(raw.vtgx_get_page, None)
        return Image.from_raw(page) if page else None

    def animate(self, path: FileName, seconds: float | None = 0.1, scale: int = 0) -> None:
        """Records an animated PNG, which closing writes.

        Each page or flush is a frame of `seconds`; with None, the picture builds up in the board's
        real time. A `scale` of 1 or more gives square pixels.
        """
        delay = raw.VTGX_ANIMATION_REAL_TIME if seconds is None else to_int(seconds * 1000)
        self._call(raw.vtgx_animate, to_name(path), delay, to_int(scale))

    @property
    def output(self) -> bytes:
        """What was written to memory. It is complete, and a PNG is there, only after closing."""
        if not self.closed:
            size = ctypes.c_size_t()
            data = raw.vtgx_get_output(self._handle, ctypes.byref(size))
            self._output = ctypes.string_at(data, size.value) if size.value else b""
        return self._output

    def flush(self) -> None:
        self._call(raw.vtgx_flush)

    def finish(self) -> None:
        """Ends the output as close() does, but leaves the old file in its place until then.

        Finish several canvases before closing any, and they are written all or not at all.
        """
        self._call(raw.vtgx_hold_output)
        self._call(raw.vtgx_finish)

    def close(self) -> None:
        """Ends the output. A file, or a file object, is written now."""
        if self.closed:
            return
        try:
            self._call(raw.vtgx_finish)
            self._call(raw.vtgx_commit_output)
            output = self.output
        finally:
            self._release()
        if self._stream is not None:
            self._stream.write(output)

    def discard(self) -> None:
        """Closes, but leaves the output file as it was before."""
        if self._release.detach():
            raw.vtgx_discard(self._handle)
