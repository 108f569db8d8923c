"""One exception for each status of the library."""

from __future__ import annotations

from . import raw


class Error(Exception):
    """The base of all that vintgfx raises."""


class ArgumentError(Error, ValueError):
    """A value that makes no sense, such as an unknown device."""


class UnsupportedError(Error):
    """The device cannot do it."""


class DeviceTimeoutError(Error, TimeoutError):
    """The board did not answer."""


class OutputError(Error, OSError):
    """A file or serial line failed."""


class OutOfMemoryError(Error, MemoryError):
    pass


class FormatError(Error, ValueError):
    """Input that is damaged or of another kind."""


class LimitError(Error):
    """Beyond a documented limit."""


class StreamWarning(UserWarning):
    """Part of a stream or an SVG file that was skipped, or that the board would not tolerate."""


_BY_STATUS: dict[int, type[Error]] = {
    raw.VTGX_ERROR_ARGUMENT: ArgumentError,
    raw.VTGX_ERROR_UNSUPPORTED: UnsupportedError,
    raw.VTGX_ERROR_TIMEOUT: DeviceTimeoutError,
    raw.VTGX_ERROR_IO: OutputError,
    raw.VTGX_ERROR_MEMORY: OutOfMemoryError,
    raw.VTGX_ERROR_FORMAT: FormatError,
    raw.VTGX_ERROR_LIMIT: LimitError,
}


def check(status: int, message: bytes = b"") -> None:
    """Raises the exception for a status other than VTGX_OK."""
    if status != raw.VTGX_OK:
        text = message or raw.vtgx_status_text(status)
        raise _BY_STATUS.get(status, Error)(text.decode(errors="replace"))
