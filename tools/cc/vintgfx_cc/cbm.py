"""A .prg for the CBM 8032, by cc65. lib/cbm/runtime/ascii.s says how its text stays ASCII."""
import re
import sys
from pathlib import Path

from .machine import Failure, Linked, Machine

ROOM = 0x8000 - 0x0401
OUTSIDE_THE_ROOM = ("ZEROPAGE", "LOADADDR")
VARIABLE_SEGMENTS = ("DATA", "BSS")
# The target `none` leaves literals alone, so the names of the real target are defined by hand.
COMPILER_FLAGS = ("-t", "none", "-D__CBM__", "-D__PET__", "-Dinline=", "-O")


def segment_sizes(layout: str) -> list[tuple[str, str, int]]:
    """Module, segment and size, from the linker's map."""
    return [(module, segment, int(size, 16))
            for module, lines in re.findall(r"^(\S.*):\n((?: +\w+ +Offs=.*\n)+)", layout, re.M)
            for segment, size in re.findall(r"(\w+) +Offs=\w+ +Size=(\w+)", lines)
            if segment not in OUTSIDE_THE_ROOM]


class Cbm(Machine):
    package = "cc65"
    folder = "6502"
    program_ending = ".prg"
    object_ending = ".o"

    @property
    def name(self) -> str:
        return "a CBM 8032"

    def compile(self, source: Path, target: Path, flags: list[str]) -> None:
        if source.suffix == ".c":
            assembly = self.setup.work / f"{target.stem}.s"
            sys.stderr.write(self.run("cc65", *COMPILER_FLAGS, *flags,
                                      f"-I{self.setup.home / 'include'}", source, "-o", assembly))
            source = assembly
        self.run("ca65", source, "-o", target)

    def start_up_code(self) -> Path:
        """none.lib comes first for its ASCII, and would otherwise supply its own."""
        libraries = Path(self.run("cl65", "--print-target-path").strip()).parent / "lib"
        target = self.setup.work / "crt0.o"
        self.run("ar65", "x", libraries / "pet.lib", target)
        return target

    def link(self, objects: list[Path], library: Path) -> Linked:
        output, layout = self.setup.work / "program.prg", self.setup.work / "program.map"
        flags = [part for flag in self.setup.link_flags
                 for part in (flag.split(",")[1:] if flag.startswith("-Wl,") else [flag])]
        result = self.attempt(
            "ld65", "-t", "pet", "-D", f"__STACKSIZE__={self.setup.stack}", "-m", layout,
            "-o", output, self.start_up_code(), self.part("ascii.o"), *objects, *flags, library,
            "none.lib", "pet.lib")
        sizes = segment_sizes(layout.read_text() if layout.exists() else "")
        total = sum(size for _, _, size in sizes)
        free = ROOM - self.setup.stack - total
        # The linker's own tables are in no module.
        overflow = re.search(r"overflows memory area \S+ by (\d+)", result.stdout)
        if overflow:
            free = min(free, -int(overflow[1]))
        elif result.returncode:
            raise Failure(f"the linker has failed:\n{result.stdout.strip()}")
        names = {path.name for path in objects}
        own = [(segment, size) for module, segment, size in sizes if module in names]
        variables = sum(size for segment, size in own if segment in VARIABLE_SEGMENTS)
        return Linked(b"" if overflow else output.read_bytes(),
                      sum(size for _, size in own) - variables, variables, total, free)
