#!/usr/bin/python3
"""The example draws its chart on a colour board, a monochrome one and a storage tube."""
# needs: python3-numpy python3-pil
import math
import os
import subprocess
import tempfile

import numpy
from PIL import Image

BUILD = os.environ["VINTGFX_BUILD"]
SHARES = 14, 22, 27, 37
# Which of red, green and blue GSX's colours 1 to 4 have.
HUES = (1, 0, 0), (0, 1, 0), (0, 0, 1), (0, 1, 1)


def draw(device):
    with tempfile.TemporaryDirectory() as work:
        subprocess.run([f"{BUILD}/examples/gsx_chart", device, f"{work}/chart"], check=True)
        done = subprocess.run([f"{BUILD}/vintgfx", "render", f"{work}/chart", "-d", device,
                               "-o", f"{work}/chart.png"], capture_output=True, check=True)
        assert not done.stderr, done.stderr
        return numpy.asarray(Image.open(f"{work}/chart.png").convert("RGB"))[::-1] > 100


def region(picture, left, bottom, right, top):
    """Between corners in GSX's coordinates."""
    height, width = picture.shape[:2]
    return picture[bottom * height >> 15:top * height >> 15, left * width >> 15:right * width >> 15]


def ink(pixels):
    return pixels.any(axis=2).mean()


def hues(pixels):
    return {tuple(map(int, pixel)) for pixel in pixels.reshape(-1, 3) if pixel.any()}


def check_quarter(picture, quarter, has_color):
    left, top = 3000 + 3400 * quarter, 5000 + 500 * SHARES[quarter]
    bar = region(picture, left + 200, 5300, left + 2200, top - 200)
    assert ink(bar) == 1, "the bar is not solid"
    assert ink(region(picture, left, top + 300, left + 2400, 27000)) == 0, "the bar is too high"
    assert 0.1 < ink(region(picture, left + 400, 2800, left + 2000, 4000)) < 0.6, "no label"
    middle = 2 * math.pi * (sum(SHARES[:quarter]) + SHARES[quarter] / 2) / 100
    x, y = round(24500 + 4000 * math.cos(middle)), round(15000 + 5000 * math.sin(middle))
    slice_ = region(picture, x - 600, y - 800, x + 600, y + 800)
    assert 0.05 < ink(slice_) < 0.5, "the slice is not hatched"
    assert not has_color or hues(bar) == hues(slice_) == {HUES[quarter]}


for device in "vis3", "crt3", "tek4010":
    print(device)
    picture = draw(device)
    for quarter in range(4):
        check_quarter(picture, quarter, device == "vis3")
    assert 0.1 < ink(region(picture, 2000, 28500, 12000, 29800)) < 0.6, "no title"
    assert region(picture, 1900, 5200, 2200, 24800).any(axis=(1, 2)).all(), "the axis has gaps"
    assert ink(region(picture, 30900, 0, 32767, 32767)) == 0, "the pie is too large"
