"""A .com for CP/M 2.2, by SDCC."""
import re
import shutil
import sys
from pathlib import Path

from .machine import Failure, Linked, Machine

PROGRAM_START = 0x100
# Below the top of memory, as in Digital Research's own systems.
BDOS_DEPTH, CCP_DEPTH = 0x1400, 0x1C00
VARIABLE_AREAS = ("_DATA", "_INITIALIZED")
# SDCC's modules that the run time replaces. Its linker objects if two libraries have a name.
REPLACED = ("malloc.rel", "realloc.rel", "free.rel", "sprintf.rel", "vprintf.rel",
            "__mulsint2slong.rel")
# Outside standard C, a cast to char would reach printf as one byte. Warning 93 is about every
# `double`, and 196 about `condition ? text : "literal"`.
COMPILER_FLAGS = ("-mz80", "--std-c11", "--disable-warning", "93", "--disable-warning", "196")
# Left in an object file, to say that the program needs the module of that name.
NEEDS = "vtgi_needs_"

AREA_LENGTH = re.compile(r"([0-9A-F]{8})\s+l__\w+")
OBJECT_AREA = re.compile(r"^A (\w+) size (\w+)", re.M)
REAL_CONVERSION = re.compile(r"%[-+ #0-9.*]*l?[efgEFG]")
MAIN_WITHOUT_ARGUMENTS = re.compile(r"^;.*\bmain\s*\(\s*(void)?\s*\)", re.M)


def needs_of(assembly: str) -> list[str]:
    strings = "".join(re.findall(r'^\s*\.ascii "(.*)"$', assembly, re.M))
    needs = ["format_real"] if REAL_CONVERSION.search(strings.replace("%%", "")) else []
    # SDCC quotes the source in comments. In doubt, main() gets its arguments.
    if "\n_main::" in assembly and not MAIN_WITHOUT_ARGUMENTS.search(assembly):
        needs.append("arguments")
    return needs


def read_intel_hex(text: str) -> bytes:
    image = bytearray()
    for line in text.split():
        record = bytes.fromhex(line[1:])
        if record[3] == 0:
            start = int.from_bytes(record[1:3], "big") - PROGRAM_START
            image.extend(bytes(max(0, start - len(image))))
            image[start:start + record[0]] = record[4:-1]
    return bytes(image)


class Cpm(Machine):
    package = "sdcc"
    folder = "z80"
    program_ending = ".com"
    object_ending = ".rel"

    @property
    def name(self) -> str:
        return f"a {self.setup.kilobytes}K CP/M"

    def compile(self, source: Path, target: Path, flags: list[str]) -> None:
        if source.suffix == ".c":
            assembly = self.setup.work / f"{target.stem}.asm"
            sys.stderr.write(self.run(
                "sdcc", *COMPILER_FLAGS, *flags,
                f"-I{self.part('include')}", f"-I{self.setup.home / 'include'}",
                "-S", source, "-o", assembly))
            text = assembly.read_text(encoding="latin-1")
            marks = "".join(f"\t.globl {NEEDS}{name}\n" for name in needs_of(text))
            assembly.write_text(text + marks, encoding="latin-1")
            source = assembly
        self.run("sdasz80", "-g", "-w", "-o", target, source)

    def standard_library(self) -> Path:
        copy = self.setup.work / "z80.lib"
        folders = self.run("sdcc", "-mz80", "--print-search-dirs").partition("libdir:\n")[2]
        for folder in folders.splitlines():
            if Path(folder, copy.name).is_file():
                shutil.copyfile(Path(folder, copy.name), copy)
                self.run("sdar", "-d", copy, *REPLACED)
                return copy
        raise Failure("SDCC's z80.lib is not installed (Debian: sdcc-libraries)")

    def link(self, objects: list[Path], library: Path) -> Linked:
        own = "".join(path.read_text(encoding="latin-1") for path in objects)
        needs = sorted(set(re.findall(NEEDS + r"(\w+)", own)))
        output = self.setup.work / "program.ihx"
        result = self.attempt(
            "sdcc", "-mz80", "--no-std-crt0", "--nostdlib", "--code-loc", hex(PROGRAM_START),
            "--data-loc", "0", *self.setup.link_flags, "-o", output, self.part("start.rel"),
            *objects, *(self.part(f"{name}.rel") for name in needs),
            *(f"-Wl-g{NEEDS}{name}=0" for name in needs),
            library, self.part("runtime.lib"), self.standard_library())
        layout = output.with_suffix(".map")
        lengths = AREA_LENGTH.findall(layout.read_text()) if layout.exists() else []
        total = sum(int(length, 16) for length in lengths)
        room = self.setup.kilobytes * 1024 - PROGRAM_START
        free = room - BDOS_DEPTH - self.setup.stack - total
        if free >= 0 and (result.returncode or "Undefined Global" in result.stdout):
            raise Failure(f"the linker has failed:\n{result.stdout.strip()}")
        image = read_intel_hex(output.read_text()) if free >= 0 else b""
        # The CCP must survive the loading. Afterwards its place is free.
        if len(image) > room - CCP_DEPTH:
            free = room - CCP_DEPTH - len(image)
        areas = [(name, int(size, 16)) for name, size in OBJECT_AREA.findall(own)]
        variables = sum(size for name, size in areas if name in VARIABLE_AREAS)
        return Linked(image, sum(size for _, size in areas) - variables, variables, total, free)
