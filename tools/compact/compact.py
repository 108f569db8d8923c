#!/usr/bin/python3
"""Shrinks a library's assembly by sharing the runs of instructions that repeat.

Both 8-bit compilers spell out every access to a local variable or a struct member. Each run that
is worth it becomes a subroutine in a module of its own, so a program still links only what it uses.
"""

import argparse
from pathlib import Path

from assembly import Module, Processor, shorten_branches
from m6502 import M6502
from outliner import Outliner
from z80 import Z80

PASSES = 4
PROCESSORS: dict[str, Processor] = {"z80": Z80(), "6502": M6502()}


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cpu", choices=PROCESSORS)
    parser.add_argument("output", type=Path, help="a folder for the new modules")
    parser.add_argument("modules", type=Path, nargs="+")
    parser.add_argument("--keep", type=Path, nargs="*", default=[],
                        help="those of the modules that are too hot to pay for more calls")
    parser.add_argument("--rare", type=Path, nargs="*", default=[],
                        help="those of the modules that few programs link")
    parser.add_argument("--off", action="store_true", help="keep every module")
    return parser.parse_args()


def main() -> None:
    arguments = parse_arguments()
    processor = PROCESSORS[arguments.cpu]
    kept: list[Module] = []
    modules: list[Module] = []
    for path in arguments.modules:
        text = path.read_text("latin-1")
        if arguments.off or path in arguments.keep:
            kept.append(processor.parse(path.stem, text))
        else:
            modules.append(processor.parse(path.stem, processor.export_statics(path.stem, text)))
    outliner = Outliner(processor, modules, {path.stem for path in arguments.rare})
    for _ in range(PASSES):
        outliner.run_pass()
    for module in kept + modules:
        shorten_branches(processor, module.lines)
        text = "".join(line.text + "\n" for line in module.lines)
        (arguments.output / f"{module.name}.s").write_text(text, "latin-1")


if __name__ == "__main__":
    main()
