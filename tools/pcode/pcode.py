#!/usr/bin/python3
"""Compiles the library's portable C to p-code, which takes less than half the room of machine code.

Each file, as SDCC's or cc65's preprocessor leaves it, becomes a module for their assembler. To
its callers a function is still machine code: it begins with a call of the interpreter.
"""

import argparse
import re
import sys
from contextlib import contextmanager
from pathlib import Path
from typing import Iterator

from pycparser.plyparser import ParseError

from c_types import Unsupported
from library import Library
from processors import PROCESSORS
from unit import Unit

# What the two compilers' own headers add to C.
EXTENSIONS = re.compile(r'__builtin_|__fastcall__|__preserves_regs\s*\([^)]*\)|_Pragma ?\(".*')


@contextmanager
def reporting(path: Path) -> Iterator[None]:
    try:
        yield
    except (Unsupported, ParseError) as cause:
        sys.exit(f"pcode: {path.stem}: no p-code for {cause}; list the file in MACHINE_CODE")


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cpu", choices=PROCESSORS)
    parser.add_argument("output", type=Path, help="a folder for the modules")
    parser.add_argument("sources", type=Path, nargs="+", help="preprocessed C")
    parser.add_argument("--assembly", type=Path, nargs="*", default=[],
                        help="the library's other modules, which may call these")
    return parser.parse_args()


def main() -> None:
    arguments = parse_arguments()
    processor = PROCESSORS[arguments.cpu]
    units = {}
    for path in arguments.sources:
        with reporting(path):
            text = EXTENSIONS.sub("", path.read_text("latin-1"))
            units[path] = Unit(text, processor.has_short_enums)
    named = {name for path in arguments.assembly
             for name in re.findall(r"\b_\w+", path.read_text("latin-1"))}
    library = Library(processor, list(units.values()), named)
    for path, unit in units.items():
        with reporting(path):
            (arguments.output / f"{path.stem}.s").write_text(library.assembly(path.stem, unit))


if __name__ == "__main__":
    main()
