#!/usr/bin/python3
"""Links Z80 objects at 100h into a plain image, or into Digital Research's page-relocatable form.

Linking twice, a page apart, shows which bytes have to be relocated. The first object decides the
order of the areas, and must put the variables last.
"""

import argparse
import re
import subprocess
import sys
from pathlib import Path

PAGE = 0x100
RECORD = 128


def link(objects: list[str], stem: Path, origin: int) -> tuple[bytes, int]:
    """The code, and how many bytes of variables follow it."""
    linked, binary = stem.with_suffix(".ihx"), stem.with_suffix(".bin")
    subprocess.run(["sdcc", "-mz80", "--no-std-crt0", "--code-loc", str(origin), "--data-loc", "0",
                    *objects, "-o", linked], check=True)
    subprocess.run(["objcopy", "-I", "ihex", "-O", "binary", linked, binary], check=True)
    symbols = {name: int(value, 16) for value, name
               in re.findall(r"(\w{8})\s+([sl]__\w+)", stem.with_suffix(".map").read_text())}
    end = max(start + symbols["l" + name[1:]] for name, start in symbols.items() if name[0] == "s")
    code = binary.read_bytes()
    return code, end - origin - len(code)


def relocation_bits(low: bytes, high: bytes) -> bytes:
    bits = bytearray((len(low) + 7) // 8)
    for offset, (first, second) in enumerate(zip(low, high)):
        if second not in (first, first + 1):
            sys.exit(f"link_image: byte {offset:X}h cannot be relocated by pages")
        bits[offset // 8] |= (second - first) << 7 - offset % 8
    return bytes(bits)


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("output", type=Path)
    parser.add_argument("stem", type=Path, help="where the map and other by-products go")
    parser.add_argument("objects", nargs="+")
    parser.add_argument("--relocatable", action="store_true")
    parser.add_argument("--with-variables", action="store_true",
                        help="make the variables part of the image, as zeros")
    return parser.parse_args()


def main() -> None:
    arguments = parse_arguments()
    high = link(arguments.objects, arguments.stem, 2 * PAGE)[0] if arguments.relocatable else b""
    image, variables = link(arguments.objects, arguments.stem, PAGE)
    if arguments.with_variables:
        image, variables = image + bytes(variables), 0
    if arguments.relocatable:
        header = b"\0" + len(image).to_bytes(2, "little") + b"\0" + variables.to_bytes(2, "little")
        bits = relocation_bits(image, high.ljust(len(image), b"\0"))
        image = header.ljust(PAGE, b"\0") + image + bits
        image += bytes(-len(image) % RECORD)
    arguments.output.write_bytes(image)


if __name__ == "__main__":
    main()
