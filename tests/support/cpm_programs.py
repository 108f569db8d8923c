"""What the checks that run CP/M programs share."""
import os
import subprocess
from pathlib import Path

import numpy
from PIL import Image

SOURCE = Path(os.environ["VINTGFX_SOURCE"])
BUILD = Path(os.environ["VINTGFX_BUILD"])
VINTAGE = SOURCE / "build/vintage"


def make(*targets):
    subprocess.run(["make", "-s", "-j", os.environ.get("JOBS", "2"), "-f", "tools/vintage/Makefile",
                    f"HOST_BUILD={BUILD}", "build/vintage/vintgfx-run", *targets],
                   cwd=SOURCE, check=True)


def run(folder, *words, keys="", ends=True):
    """What a program prints. The model must not warn. Unless `ends`, it may reach --limit."""
    done = subprocess.run([VINTAGE / "vintgfx-run", *map(str, words), "--keys", keys], cwd=folder,
                          capture_output=True, encoding="latin-1", timeout=300)
    assert done.returncode == 0 or not ends, (words, done.stdout, done.stderr)
    assert all("waits for a key" in line or "still running" in line
               for line in done.stderr.splitlines()), done.stderr
    return done.stdout


def picture(path):
    """A number for each pixel's colour."""
    return numpy.asarray(Image.open(path).convert("RGB"), dtype=int) @ [65536, 256, 1]


def strays(one, other, reach):
    """How many lit pixels of one picture have none of their colour that near in the other."""
    padded = numpy.pad(other, reach)
    found = one == 0
    for row, column in numpy.ndindex(2 * reach + 1, 2 * reach + 1):
        found |= one == padded[row:row + one.shape[0], column:column + one.shape[1]]
    return int((~found).sum())
