#!/usr/bin/python3
"""Shows our streams in a real xterm, compares its window with our model, and clicks in it."""
# needs: xterm xvfb xdotool x11-apps xfonts-base python3-pil
import io
import os
import struct
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager
from pathlib import Path

from PIL import Image, ImageChops, ImageFilter

BUILD = Path(os.environ["VINTGFX_BUILD"])
# At this size xterm draws one pixel to a dot. It shows up to y = 776, below a border of 2.
WINDOW = "1028x787"
BORDER, TOP_DOT = 2, 776
PATIENCE = 20


def wait_for(what, probe):
    deadline = time.monotonic() + PATIENCE
    while not (result := probe()):
        if time.monotonic() > deadline:
            sys.exit(f"xterm: gave up waiting for {what() if callable(what) else what}")
        time.sleep(0.1)
    return result


@contextmanager
def running(*command, **options):
    with subprocess.Popen(command, stderr=subprocess.DEVNULL, **options) as process:
        try:
            yield process
        finally:
            process.terminate()


def xdotool(*arguments):
    return subprocess.run(["xdotool", *map(str, arguments)], capture_output=True, text=True).stdout


@contextmanager
def xterm(script, *arguments, terminator="none"):
    """Starts in text mode, so the stream has to open the Tektronix window itself."""
    with running("xterm", "-geometry", "20x2+1040+0", "-bg", "black", "-fg", "white",
                 "-xrm", "*borderWidth: 0",
                 "-xrm", f"*tekGeometry: {WINDOW}+0+0", "-xrm", f"*ginTerminator: {terminator}",
                 "-e", "sh", "-c", f"{script}; exec sleep 60", "sh", *arguments):
        wait_for("the Tektronix window",
                 lambda: xdotool("search", "--onlyvisible", "--name", r"\(Tek\)$|^tektronix"))
        yield


def screenshot():
    """The page as the model frames it."""
    data = subprocess.check_output(["xwd", "-root", "-silent"])
    header = struct.unpack(">25I", data[:100])
    screen = Image.frombuffer("RGB", header[4:6], data[header[0] + 12 * header[19]:], "raw", "BGRX",
                              header[12], 1)
    top = BORDER + TOP_DOT - 779
    return lit(screen.crop((BORDER, top, BORDER + 1024, top + 780)))


def lit(image):
    """Without the top rows, which xterm does not have."""
    return image.convert("L").point(lambda level: 255 * (level > 0)).crop((0, 6, 1024, 780))


def strays(these, those, reach):
    near = those.filter(ImageFilter.MaxFilter(2 * reach + 1))
    return ImageChops.subtract(these, near).histogram()[255]


def check_picture(folder, device, kind, reach):
    """Dashes and letters are xterm's own, so with them the pictures can only be near each other."""
    stream = folder / "scene.tek"
    subprocess.run([BUILD / "tests" / "tek_scene", device, stream, kind, "3"], check=True)
    wanted = lit(Image.open(io.BytesIO(subprocess.check_output(
        [BUILD / "vintgfx", "render", stream, "-d", device, "-o", "-"]))))
    # xterm's text cursor is a box in the Tektronix window. Send it off the top of the page.
    data = stream.read_bytes()
    stream.write_bytes(data[:-2] + b"\x1d?`?@\x1f" + data[-2:])
    counts = []

    def matches():
        got = screenshot()
        counts[:] = strays(got, wanted, reach), strays(wanted, got, reach)
        return counts == [0, 0]

    with xterm('cat "$1"', stream):
        wait_for(lambda: f"the picture on {device} ({counts} pixels extra, missing)", matches)
    print(f"xterm: {device}, {kind}: {wanted.histogram()[255]} pixels, all within {reach}")


def check_clicks(folder, device, dot, terminator):
    report = folder / f"{terminator}.txt"
    report.touch()

    def answer(count, x, y, *action):
        xdotool("mousemove", BORDER + x, BORDER + TOP_DOT - y)
        time.sleep(0.5)
        xdotool(*action)
        wait_for(f"answer {count}", lambda: report.read_text().count("\n") >= count)
        return report.read_text().splitlines()[count - 1].split()

    with xterm('"$1" "$2" "$(tty)" "$3"', BUILD / "tests" / "tek_click", device, report,
               terminator=terminator):
        # xterm reports the left button as the letter l.
        for count, x, y, key, action in ((1, 300, 200, "l", ("click", 1)),
                                         (2, 901, 655, "k", ("key", "k"))):
            got = [int(word) for word in answer(count, x, y, *action)]
            if abs(got[0] - x * dot) > dot or abs(got[1] - y * dot) > dot or got[2] != ord(key):
                sys.exit(f"xterm: {device} reports {got} for {key} at dot ({x}, {y})")
        if (got := answer(3, 10, 10, "key", "z")) != [str(ord("z"))]:
            sys.exit(f"xterm: {device} reports the key z as {got}")
    print(f"xterm: {device}, terminator {terminator}: a click, a polled key and a plain key")


def main():
    with running("Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-noreset", "-screen", "0",
                 "1280x800x24", stdout=subprocess.PIPE) as server, \
            tempfile.TemporaryDirectory() as name:
        number = server.stdout.readline().decode().strip()
        if not number:
            sys.exit("xterm: Xvfb did not start")
        os.environ["DISPLAY"] = f":{number}"
        folder = Path(name)
        check_picture(folder, "tek4010:xterm", "lines", 1)
        check_picture(folder, "tek4014:xterm", "lines", 1)
        check_picture(folder, "tek4014:xterm", "all", 12)
        check_clicks(folder, "tek4010:xterm", 1, "none")
        check_clicks(folder, "tek4014:xterm", 4, "CRandEOT")


main()
