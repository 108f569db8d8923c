"""An X server of one's own, with screenshots and xdotool."""
import os
import struct
import subprocess
import time
from pathlib import Path

from PIL import Image

PATIENCE = 20


def eventually(probe, what):
    """Returns the first result of `probe` that is true."""
    deadline = time.monotonic() + PATIENCE
    while time.monotonic() < deadline:
        result = probe()
        if result:
            return result
        time.sleep(0.02)
    raise AssertionError(f"waited in vain for {what}")


def children(pid):
    """The numbers of a process's children."""
    found = []
    for stat in Path("/proc").glob("[0-9]*/stat"):
        try:
            if int(stat.read_text().rpartition(")")[2].split()[1]) == pid:
                found.append(int(stat.parent.name))
        except OSError:
            pass
    return found


def is_running(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[0] != "Z"
    except OSError:
        return False


class Display:
    def __init__(self, *options):
        reader, writer = os.pipe()
        self.server = subprocess.Popen(
            ["Xvfb", "-displayfd", str(writer), "-screen", "0", "1400x1100x24", "-nolisten", "tcp",
             "-noreset", *options], pass_fds=[writer], stderr=subprocess.DEVNULL)
        os.close(writer)
        with open(reader) as announcement:
            number = int(announcement.readline())
        self.environment = {name: value for name, value in os.environ.items()
                            if name not in ("WAYLAND_DISPLAY", "SDL_VIDEODRIVER", "VINTGFX_WINDOW")}
        self.environment["DISPLAY"] = f":{number}"

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.server.terminate()
        self.server.wait()

    def xdotool(self, *arguments):
        return subprocess.run(["xdotool", *map(str, arguments)], env=self.environment, text=True,
                              capture_output=True, timeout=PATIENCE).stdout.strip()

    def windows(self):
        return self.xdotool("search", "--onlyvisible", "--name", "^vintgfx").split()

    def window(self):
        [window] = eventually(self.windows, "a window")
        eventually(lambda: self.xdotool("getwindowfocus") == window, "the focus")
        return window

    def screenshot(self, window):
        dump = subprocess.run(["xwd", "-silent", "-id", window], env=self.environment,
                              capture_output=True, check=True).stdout
        header = struct.unpack(">25I", dump[:100])
        pixels = dump[header[0] + 12 * header[19]:]
        return Image.frombuffer("RGB", header[4:6], pixels, "raw", "BGRX", header[12], 1)
