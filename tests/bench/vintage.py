#!/usr/bin/env python3
"""Cycles of each call, and the sizes of programs, on the Z80 and the 6502. Both are exact.

A call costs the cycles of a run with some calls, less those of a run with none and of the bare
loop, over the number of calls. The board never keeps the processor waiting.
"""
# needs: sdcc cc65 libz80ex-dev mame binutils
import argparse
import functools
import hashlib
import os
import re
import statistics
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import NamedTuple

SOURCE = Path(__file__).resolve().parents[2]
PROGRAMS = Path(__file__).resolve().parent / "vintage"
WORK = SOURCE / "build" / "cycles"
DEVICES = ["crt3", "cbm-b", "vis3", "grip4", "tek4010", "mfa"]
FLOOR = "floor"
ABSENT = "-"
# What --record leaves between a figure and its budget, for other versions of the compilers.
HEADROOM = 1.08
# Each run on the 6502 starts MAME, so --check takes only these there.
CHECKED_ON_6502 = {"point", "line", "cube", "circle", "disc", "triangle", "text", "text_board"}

Table = dict[tuple[str, str], int]


class Case(NamedTuple):
    name: str
    calls: int
    title: str


def is_6502(device: str) -> bool:
    return device.startswith("cbm")


def hertz(device: str) -> int:
    return 1_000_000 if is_6502(device) else 4_000_000


def read_rows(name: str) -> list[list[str]]:
    lines = (PROGRAMS / name).read_text().splitlines()
    return [line.split() for line in lines if line and not line.startswith("#")]


def read_cases() -> list[Case]:
    return [Case(name, int(calls), " ".join(title))
            for name, calls, *title in read_rows("cases.txt")]


def read_table(name: str) -> Table:
    return {(row[0], device): int(figure) for row in read_rows(name)
            for device, figure in zip(DEVICES, row[1:]) if figure != ABSENT}


def write_table(name: str, table: Table) -> None:
    path = PROGRAMS / name
    lines = [line for line in path.read_text().splitlines() if line.startswith("#")]
    for row in dict.fromkeys(row for row, _ in table):
        lines.append(f"{row:16}" + "".join(f"{table.get((row, d), ABSENT):>11}" for d in DEVICES))
    path.write_text("\n".join(lines) + "\n")


@functools.cache
def cases_of(program: str) -> list[str]:
    text = (PROGRAMS / f"{program}.c").read_text()
    return re.findall(r"\w+", text.partition("cases[])(void) =")[2])


def program_of(case: str, device: str) -> str | None:
    programs = {path.stem for path in PROGRAMS.glob("*.c")} - {FLOOR}
    return next((name for name in ([FLOOR] if device == FLOOR else programs)
                 if case in cases_of(name)), None)


def run(*command: str | Path) -> bytes:
    done = subprocess.run(command, capture_output=True, cwd=WORK)
    if done.returncode:
        sys.exit(" ".join(map(str, command)) + ":\n" + done.stderr.decode(errors="replace"))
    return done.stdout


class Machine:
    """Builds the programs against the libraries in one folder, and runs them."""

    def __init__(self, built: Path, library: str) -> None:
        self.built = built
        self.library = library
        self.binaries: dict[tuple[str, str], bytes] = {}

    def compile(self, source: str, device: str) -> Path:
        options = [f"-I{self.built}/include",
                   "-DFLOOR" if device == FLOOR else "-DDEVICE_" + device.replace("-", "_")]
        stem = WORK / f"{source}-{device}"
        path = PROGRAMS / f"{source}.c"
        if is_6502(device):
            run("cc65", "-t", "pet", "-Or", *options, path, "-o", f"{stem}.s")
            run("ca65", f"{stem}.s")
            return stem.with_suffix(".o")
        run("sdcc", "-mz80", *options, "-S", path, "-o", f"{stem}.asm")
        run("sdasz80", "-g", "-o", f"{stem}.asm")
        return stem.with_suffix(".rel")

    def link(self, program: str, device: str) -> None:
        objects = [self.compile("main", device), self.compile(program, device)]
        binary = WORK / f"{program}-{device}.bin"
        if is_6502(device):
            run("cl65", "-t", "pet", "-m", binary.with_suffix(".map"), *objects,
                self.built / "6502" / self.library, "-o", binary)
        else:
            linked = binary.with_suffix(".ihx")
            run("sdcc", "-mz80", "--no-std-crt0", "--code-loc", "0x100", "--data-loc", "0",
                self.built / "z80/crt0.rel", *objects, self.built / "z80" / self.library,
                "-o", linked)
            run("objcopy", "-I", "ihex", "-O", "binary", linked, binary)
        self.binaries[program, device] = binary.read_bytes()

    def cycles(self, program: str, device: str, number: int, calls: int) -> int:
        job = self.binaries[program, device].replace(b"@JOB\0\0", b"@JOB" + bytes([number, calls]))
        path = WORK / (hashlib.sha1(job).hexdigest() + (".prg" if is_6502(device) else ".com"))
        known = path.with_suffix(".cycles")
        if not known.exists():
            path.write_bytes(job)
            output = run(self.built / "vintgfx-run", path, "--cycles",
                         "-d", "crt3" if device == FLOOR else device)
            known.write_bytes(re.findall(rb"(\d+) cycles", output)[-1])
            path.unlink()
        return int(known.read_text())

    def per_call(self, program: str, device: str, number: int, calls: int) -> int:
        return round((self.cycles(program, device, number, calls) -
                      self.cycles(program, device, number, 0)) / calls)

    def measure(self, cases: list[Case], devices: list[str]) -> Table:
        def measure_device(device: str) -> Table:
            table: Table = {}
            loop = None
            for case in cases:
                program = program_of(case.name, device)
                if not program or (device != FLOOR and (case.name, device) not in release):
                    continue
                if (program, device) not in self.binaries:
                    self.link(program, device)
                loop = loop or self.per_call(program, device, 0, 100)
                number = cases_of(program).index(case.name) + 1
                table[case.name, device] = self.per_call(program, device, number, case.calls) - loop
            return table

        release = read_table("release.txt")
        with ThreadPoolExecutor(int(os.environ.get("JOBS", 1))) as pool:
            return {key: cycles for table in pool.map(measure_device, devices)
                    for key, cycles in table.items()}

    def sizes(self, devices: list[str]) -> Table:
        return {(f"{library}/{program}", device): path.stat().st_size
                for library in ("small", "fast") for program in ("lines", "demo")
                for device in devices
                for path in (self.built / library).glob(f"{program}-{device}.*")}


def print_table(heads: list[str], rows: list[list[str]]) -> None:
    widths = [max(map(len, column)) for column in zip(heads, *rows)]
    rules = ["-" * widths[0]] + ["-" * (width - 1) + ":" for width in widths[1:]]
    for first, *rest in [heads, rules, *rows]:
        print("|", " | ".join([first.ljust(widths[0]), *map(str.rjust, rest, widths[1:])]), "|")
    print()


def short(number: float) -> str:
    return f"{number:,.0f}" if number >= 100 else f"{number:.{1 if number >= 10 else 2}f}"


def print_cycles(cases: list[Case], devices: list[str], table: Table) -> None:
    release = read_table("release.txt")

    def gain(key: tuple[str, str]) -> float:
        return release[key] / table[key]

    def cell(key: tuple[str, str]) -> str:
        if key not in table:
            return ""
        return short(table[key] / 1000) + (f" ({gain(key):.1f}x)" if key in release else "")

    def mean(device: str) -> str:
        gains = [gain(key) for key in table if key[1] == device and key in release]
        return f"{statistics.geometric_mean(gains):.1f}x" if gains else ""

    print("Thousands of cycles a call, and the gain over release 1.0.0:\n")
    print_table(["Case", *devices],
                [[case.name, *(cell((case.name, d)) for d in devices)] for case in cases] +
                [["geometric mean", *map(mean, devices)]])


def print_milliseconds(cases: list[Case], devices: list[str], table: Table) -> None:
    def cell(case: Case, device: str) -> str:
        cycles = table.get((case.name, device))
        return short(1000 * cycles / hertz(device)) if cycles else ""

    print_table(["Call", *devices],
                [[case.title, *(cell(case, d) for d in devices)] for case in cases])


def print_sizes(sizes: Table) -> None:
    print_table(["Bytes", *DEVICES],
                [[row, *(f"{sizes[row, d]:,}" if (row, d) in sizes else ABSENT for d in DEVICES)]
                 for row in dict.fromkeys(row for row, _ in sizes)])


def over_budget(table: Table) -> list[str]:
    budgets = read_table("budgets.txt")
    return [f"{row} on {device}: {table[row, device]:,}, over its budget of {budget:,}"
            for (row, device), budget in budgets.items() if table.get((row, device), 0) > budget]


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cases", nargs="*", metavar="CASE",
                        help="a name in vintage/cases.txt, or of a program there; default: all")
    parser.add_argument("-d", "--device", action="append", choices=[FLOOR, *DEVICES])
    parser.add_argument("--small", action="store_true", help="link vintgfx-small.lib")
    parser.add_argument("--built", type=Path, metavar="FOLDER",
                        help="use this build/vintage as it is, without making it")
    parser.add_argument("--milliseconds", action="store_true", help="print the manual's table")
    parser.add_argument("--check", action="store_true",
                        help="only hold the budgets, with few cases on the 6502")
    parser.add_argument("--record", action="store_true", help="make the figures the new budgets")
    return parser.parse_args()


def make(devices: list[str], library: str, whole: bool) -> None:
    targets = {"6502/" + library if is_6502(device) else "z80/" + library for device in devices}
    targets |= {"z80/crt0.rel", "vintgfx-run", "include"}
    names = [] if whole else [f"build/vintage/{target}" for target in sorted(targets)]
    subprocess.run([SOURCE / "dev", "vintage", *names], check=True)


def main() -> int:
    wish = parse_arguments()
    whole = not (wish.cases or wish.device or wish.small)
    devices = wish.device or [FLOOR, *DEVICES]
    library = "vintgfx-small.lib" if wish.small else "vintgfx.lib"
    cases = [case for case in read_cases()
             if not wish.cases or {case.name, program_of(case.name, "")} & set(wish.cases)]
    if not cases:
        sys.exit("no such case: " + " ".join(wish.cases))
    if not wish.built:
        make(devices, library, whole)
    WORK.mkdir(parents=True, exist_ok=True)
    machine = Machine((wish.built or SOURCE / "build/vintage").resolve(), library)
    sizes = machine.sizes(DEVICES) if whole else {}
    if wish.check:
        table = machine.measure(cases, [device for device in DEVICES if not is_6502(device)])
        table |= machine.measure([case for case in cases if case.name in CHECKED_ON_6502],
                                 [device for device in DEVICES if is_6502(device)])
        print(f"{len(table)} calls and {len(sizes)} programs measured")
    else:
        table = machine.measure(cases, devices)
        (print_milliseconds if wish.milliseconds else print_cycles)(cases, devices, table)
        if sizes:
            print_sizes(sizes)
    table |= sizes
    if wish.record:
        write_table("budgets.txt", read_table("budgets.txt") |
                    {key: round(figure * HEADROOM) for key, figure in table.items()})
    complaints = [] if wish.small else over_budget(table)
    print(*complaints, sep="\n", end="\n" if complaints else "", file=sys.stderr)
    return 1 if complaints else 0


if __name__ == "__main__":
    sys.exit(main())
