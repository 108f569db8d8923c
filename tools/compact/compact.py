#!/usr/bin/python3
"""Shrinks a library's assembly by sharing the runs of instructions that repeat.

Both 8-bit compilers spell out every access to a local variable or a struct member. Each run that
is worth it becomes a subroutine in a module of its own, so a program still links only what it uses.
"""

import argparse
from pathlib import Path

from assembly import Kind, Module, Processor, shorten_branches
from m6502 import M6502
from outliner import Outliner, Program
from z80 import Z80

PASSES = 4
PROCESSORS: dict[str, Processor] = {"z80": Z80(), "6502": M6502()}


def linked_modules(program: Module, modules: list[Module]) -> set[int]:
    homes = {symbol: number for number, module in enumerate(modules) for symbol in module.exports}
    linked: set[int] = set()
    wanted = list(program.imports)
    while wanted:
        number = homes.get(wanted.pop())
        if number is not None and number not in linked:
            linked.add(number)
            wanted += modules[number].imports
    return linked


def weighed(linked: set[int], modules: list[Module]) -> Program:
    """A byte counts for more in a small program."""
    size = sum(line.size for number in linked for line in modules[number].lines
               if line.kind is not Kind.FIXED)
    return Program(linked, 1 / max(size, 1))


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cpu", choices=PROCESSORS)
    parser.add_argument("output", type=Path, help="a folder for the new modules")
    parser.add_argument("modules", type=Path, nargs="+")
    parser.add_argument("--programs", type=Path, nargs="*", default=[],
                        help="typical programs, which show what is linked together")
    return parser.parse_args()


def main() -> None:
    arguments = parse_arguments()
    processor = PROCESSORS[arguments.cpu]

    def read(paths: list[Path]) -> list[Module]:
        return [processor.parse(path.stem, path.read_text("latin-1")) for path in paths]

    modules = read(arguments.modules)
    links = [linked_modules(program, modules) for program in read(arguments.programs)]
    links.append(set(range(len(modules))))
    outliner = Outliner(processor, modules, [weighed(linked, modules) for linked in links])
    for _ in range(PASSES):
        outliner.run_pass()
    for module in modules:
        shorten_branches(processor, module.lines)
        text = "".join(line.text + "\n" for line in module.lines)
        (arguments.output / f"{module.name}.s").write_text(text, "latin-1")


if __name__ == "__main__":
    main()
