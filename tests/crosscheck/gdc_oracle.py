"""Plays VIS3 port traces into MAME's uPD7220, and returns what its memory then holds.

No ROM is used: MAME's if800 starts on two placeholder files that are made here.
"""
import os
import shutil
import subprocess
import tempfile
from dataclasses import dataclass, field
from pathlib import Path

SCRIPT = Path(__file__).resolve().with_suffix(".lua")
JUMP_TO_SELF = b"\xeb\xfe"


@dataclass
class Result:
    memory: dict = field(default_factory=dict)  # the words that are not 0, by address
    replies: list = field(default_factory=list)  # the bytes read from the FIFO


def run_mame(folder):
    mame = shutil.which(os.environ.get("MAME", "mame")) or "/usr/games/mame"
    roms = folder / "roms" / "if800"
    roms.mkdir(parents=True)
    (roms / "ipl.rom").write_bytes(JUMP_TO_SELF * 4096)
    (roms / "upd7220.bin").write_bytes(bytes(256))
    return subprocess.run(
        [mame, "if800", "-noreadconfig", "-rompath", "roms", "-video", "none", "-sound", "none",
         "-nothrottle", "-skip_gameinfo", "-seconds_to_run", "2", "-autoboot_delay", "0",
         "-autoboot_script", SCRIPT],
        cwd=folder, env=dict(os.environ, HOME=str(folder), SDL_VIDEODRIVER="dummy"),
        stdin=subprocess.DEVNULL, capture_output=True, text=True, timeout=600)


def play(traces):
    """Returns a Result for each text trace. Each starts on blank memory."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "traces.txt").write_text("".join(trace + "\nEND\n" for trace in traces))
        (folder / "out.txt").touch()
        process = run_mame(folder)
        lines = (folder / "out.txt").read_text().splitlines()
    if lines.count("END") != len(traces):
        raise RuntimeError(f"MAME stopped early\n{process.stdout}{process.stderr}")
    results = [Result()]
    for line in lines:
        kind, *numbers = line.split()
        if kind == "END":
            results.append(Result())
        elif kind == "R":
            results[-1].replies.append(int(numbers[0], 16))
        else:
            results[-1].memory[int(numbers[0], 16)] = int(numbers[1], 16)
    return results[:-1]
