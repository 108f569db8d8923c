#!/usr/bin/python3
"""Frames a second of a cube in a window, and what an idle window takes of the processor."""
# needs: xvfb xdotool x11-apps python3-pil
import mmap
import os
import struct
import subprocess
import sys
import tempfile
import time
from pathlib import Path

sys.dont_write_bytecode = True
sys.path.insert(0, str(Path(os.environ["VINTGFX_SOURCE"]) / "tests/support"))
from xvfb import Display, children, eventually  # noqa: E402

BUILD = Path(os.environ["VINTGFX_BUILD"])
DEVICES = "tek4010 tek4014 grip4 grip5 mfa crt3 cbm-a cbm-b gdp64 vis3 png".split()
SECONDS = 2
LEAST_FRAMES = 60
MOST_IDLE_PERCENT = 0.5


def processor_seconds(processes):
    return sum(int(task.read_text().split()[0]) for pid in processes
               for task in Path(f"/proc/{pid}/task").glob("*/schedstat")) / 1e9


def idle_percent(pid):
    """Of one processor, for the program with its viewer and any command."""
    processes = [pid, *children(pid)]
    time.sleep(0.2)
    before = processor_seconds(processes)
    time.sleep(1)
    return 100 * (processor_seconds(processes) - before)


def frames_shown(x, frame_buffer):
    """Counts, in the X server's own memory, how often the bar under the cube moves."""
    place = dict(line.split("=") for line in
                 x.xdotool("getwindowgeometry", "--shell", x.window()).splitlines())
    header = struct.unpack_from(">25I", frame_buffer)
    row = int(place["Y"]) + int(place["HEIGHT"]) * 39 // 40
    start = header[0] + 12 * header[19] + row * header[12] + 4 * int(place["X"])
    times, last = [], None
    end = time.monotonic() + SECONDS
    while time.monotonic() < end:
        bar = frame_buffer[start:start + 4 * int(place["WIDTH"])].find(b"\xff\xff\xff")
        if bar not in (-1, last):
            times.append(time.monotonic())
            last = bar
        time.sleep(0.001)
    return (len(times) - 2) / (times[-1] - times[1])


def start(x, *command):
    return subprocess.Popen(command, env=x.environment, stdout=subprocess.PIPE, text=True)


def stop(x, program):
    program.kill()
    program.communicate()
    eventually(lambda: not x.windows(), "the window to go")


def measure(x, frame_buffer, device):
    cube = BUILD / "tests/bench/spinning_cube"
    program = start(x, cube, f"{device}:window", str(SECONDS + 0.6))
    shown = frames_shown(x, frame_buffer)
    program.stdout.readline()
    idle = idle_percent(program.pid)
    stop(x, program)
    program = start(x, cube, f"{device}:window=fast", "1")
    fast = int(program.stdout.readline())
    stop(x, program)
    return shown, fast, idle


def main():
    listing = subprocess.check_output([BUILD / "vintgfx", "devices"], text=True)
    within = True
    with tempfile.TemporaryDirectory() as folder, Display("-fbdir", folder) as x:
        with open(f"{folder}/Xvfb_screen0", "rb") as file:
            frame_buffer = mmap.mmap(file.fileno(), 0, prot=mmap.PROT_READ)
        print("| Device | Frames a second on the display | Drawn with `window=fast` | Idle |")
        print("|---|---|---|---|")
        for device in sys.argv[1:] or [name for name in DEVICES if name in listing]:
            shown, fast, idle = measure(x, frame_buffer, device)
            print(f"| `{device}` | {shown:.0f} | {fast} | {idle:.2f}% |", flush=True)
            within &= shown >= LEAST_FRAMES and idle <= MOST_IDLE_PERCENT
        shell = start(x, BUILD / "vintgfx", "view", "-d", "grip4", "--", "sh")
        x.window()
        idle = idle_percent(shell.pid)
        stop(x, shell)
    print(f"\nA shell waiting in `vintgfx view`: {idle:.2f}% of a processor.")
    verdict = "met" if within and idle <= MOST_IDLE_PERCENT else "NOT MET"
    print(f"Budget: {LEAST_FRAMES} frames a second, and {MOST_IDLE_PERCENT}% when idle: {verdict}.")


main()
