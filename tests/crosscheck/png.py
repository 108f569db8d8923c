#!/usr/bin/python3
"""Our PNGs pass pngcheck, and Pillow, which has a decoder of its own, reads the same pixels."""
# needs: pngcheck python3-pil
import itertools
import os
import subprocess
import sys
import tempfile

from PIL import Image

PROGRAM = os.path.join(os.environ["VINTGFX_BUILD"], "tests", "png_scene")
DEVICES = {
    "png": "1x1 pixels/unit",
    "png:size=768x280,colors=2,aspect=1:2": "2x1 pixels/unit",
    "png:size=1x1,colors=3": "1x1 pixels/unit",
    "png:size=101x67,colors=4,aspect=4:3": "3x4 pixels/unit",
    "png:size=33x21,colors=256": "1x1 pixels/unit",
    "png:size=4096x3120,colors=256": "1x1 pixels/unit",
}


def problem(device: str, seed: int, figures: int, path: str) -> str:
    pixels = subprocess.check_output([PROGRAM, device, str(seed), str(figures), path])
    check = subprocess.run(["pngcheck", "-v", path], capture_output=True, text=True)
    depth = next(bits for bits in (1, 2, 4, 8) if max(pixels) < 1 << bits)
    if check.returncode or any(words not in check.stdout
                               for words in (DEVICES[device], f" {depth}-bit palette")):
        return check.stdout
    with Image.open(path) as image:
        return "" if image.tobytes() == pixels else "Pillow reads other pixels"


def check_backgrounds(path: str) -> None:
    command = os.path.join(os.environ["VINTGFX_BUILD"], "vintgfx")
    white, black = (255, 255, 255, 255), (0, 0, 0, 255)
    for options, background, ink in [("background=white", white, black),
                                     ("background=#203040", (32, 48, 64, 255), white),
                                     ("transparent", (0, 0, 0, 0), white),
                                     ("background=#FFF,transparent", (255, 255, 255, 0), black),
                                     ("transparent=1,buffered", black, (255, 255, 255, 0))]:
        subprocess.run([command, "draw", "-", "-d", f"png:{options}", "-o", path, "--scale", "2"],
                       input=b"10 iplot 511,0,1", check=True)
        subprocess.run(["pngcheck", "-q", path], check=True)
        with Image.open(path) as image:
            colours = image.convert("RGBA")
        found = colours.getpixel((0, 0)), colours.getpixel((0, colours.height - 1))
        if found != (background, ink):
            sys.exit(f"png:{options} has the background and the ink {found}")


def main() -> None:
    cases = list(itertools.product(DEVICES, (0, 5, 40, 200)))
    with tempfile.TemporaryDirectory() as folder:
        for seed, (device, figures) in enumerate(cases):
            found = problem(device, seed, figures, os.path.join(folder, "scene.png"))
            if found:
                sys.exit(f"{device}, seed {seed}, {figures} figures: {found}")
        check_backgrounds(os.path.join(folder, "scene.png"))
    print(f"png: {len(cases)} files pass pngcheck and read back in Pillow")


if __name__ == "__main__":
    main()
