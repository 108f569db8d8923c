#!/usr/bin/python3
"""Builds a GSX-80 driver: a page-relocatable image with only the functions that it can reach.

The sources are the library's own, specialized for one board. SDCC's linker takes whole modules,
and a hook table would bring in all of a driver, so the hooks that GSX does not need are set to NULL
and the assembly is pruned before it is compacted.
Linking twice, a page apart, shows which bytes GDOS has to relocate.
"""

import argparse
import hashlib
import re
import shlex
import shutil
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

from specialize import specialize

ROOT = Path(__file__).resolve().parents[3]
ENTRY = Path(__file__).with_name("entry.s")
PAGE = 0x100
UNUSED_VARIABLE = 85

SYMBOL = re.compile(r"(?<![\w$])_\w+")
DEFINITION = re.compile(r"(?m)^(?!static|extern|typedef)\w[\w *]*[ *](vtg[ix]_\w+)[(\[ ;]")
# The lean form draws ASCII only: the first 96 glyphs of five bytes.
LATIN_GLYPHS = re.compile(r"(_columns:\n(?:\t\.db .*\n){480})(?:\t\.db .*\n)+")
# SDCC 4.2's peephole optimizer can make up this instruction.
CONDITIONAL_JUMP = re.compile(r"\tjp\s+(N?)([ZC]), ?\(hl\)")
HOOK_TABLE = re.compile(r"(?m)^(_\w*driver::?\n\t\.db .*\n)((?:\t\.dw .*\n)+)")


@dataclass(eq=False)
class Piece:
    """A function or a variable."""

    module: Path
    name: str
    exported: bool
    area: str
    text: str


def without_other_hooks(text: str, kept: list[str]) -> str:
    names = re.findall(r"\(\*(\w+)\)\(", (ROOT / "include/vintgfx/driver.h").read_text())

    def prune(table: re.Match[str]) -> str:
        hooks = zip(names, table[2].splitlines(keepends=True))
        return table[1] + "".join(line if name in kept else "\t.dw 0\n" for name, line in hooks)

    return HOOK_TABLE.sub(prune, text)


def compile_for_one_board(source: Path, compiler: list[str], cache: Path) -> str:
    """The boards share most sources, so results are kept by their content."""
    text = specialize(subprocess.check_output([*compiler, "-E", source], text=True))
    kept = cache / hashlib.sha256(repr((compiler, text)).encode()).hexdigest()
    if not kept.exists():
        with tempfile.TemporaryDirectory(dir=cache) as folder:
            special = Path(folder, source.name)
            special.write_text(text)
            run(*compiler, "--disable-warning", UNUSED_VARIABLE, "-S", special, "-o", f"{folder}/")
            special.with_suffix(".asm").replace(kept)
    return kept.read_text("latin-1")


def branch_round_jump(jump: re.Match[str]) -> str:
    label = f"{9000 + jump.start() % 1000}$"
    return f"\tjr {'' if jump[1] else 'N'}{jump[2]},{label}\n\tjp (hl)\n{label}:"


def split(module: Path, text: str, hooks: list[str]) -> list[Piece]:
    # Strings go with the comments: they are messages, and GSX has no way to show one.
    text = re.sub(r"[ \t]*(;|\.ascii).*", "", text)
    text = without_other_hooks(re.sub(r"\n+", "\n", text), hooks)
    text = CONDITIONAL_JUMP.sub(branch_round_jump, text)
    text = LATIN_GLYPHS.sub(r"\1", text) if module.name == "cell_glyphs.c" else text
    pieces: list[Piece] = []
    area = ""
    for line in text.splitlines(keepends=True):
        if label := re.match(r"(_\w+)(::?)", line):
            exported = label[2] == "::" or f".globl {label[1]}\n" in text
            pieces.append(Piece(module, label[1], exported, area, f"{label[1]}:{':' * exported}\n"))
        elif ".area" in line:
            area = line
        elif pieces:
            pieces[-1].text += line
    return pieces


def reachable(pieces: list[Piece], roots: list[str]) -> list[Piece]:
    exports = {piece.name: piece for piece in pieces if piece.exported}
    own = {(piece.module, piece.name): piece for piece in pieces}
    wanted = [exports[name] for name in roots if name in exports]
    found = set(wanted)
    while wanted:
        user = wanted.pop()
        for name in SYMBOL.findall(user.text):
            piece = own.get((user.module, name)) or exports.get(name)
            if piece and piece not in found:
                found.add(piece)
                wanted.append(piece)
    return [piece for piece in pieces if piece in found]


def gather(arguments: argparse.Namespace, roots: list[str]) -> list[Piece]:
    """Compiles sources as long as what is reached needs more. Of two definitions the later wins."""
    homes = {f"_{name}": source for source in arguments.sources
             for name in DEFINITION.findall(source.read_text())}
    for path in arguments.by_hand:
        for name in re.findall(r"(?m)^(_\w+)::", path.read_text()):
            homes.pop(name, None)
    pieces: list[Piece] = []
    done: set[Path] = set()
    while True:
        used = reachable(pieces, roots)
        names = roots + [name for piece in used for name in SYMBOL.findall(piece.text)]
        wanted = {homes[name] for name in names if name in homes} - done
        if not wanted:
            return used
        for source in sorted(wanted):
            text = compile_for_one_board(source, arguments.compiler, arguments.work.parent)
            pieces += [piece for piece in split(source, text, arguments.hooks)
                       if not piece.exported or homes.get(piece.name) == source]
        done |= wanted


def write_modules(pieces: list[Piece], folder: Path) -> list[Path]:
    texts: dict[Path, str] = {}
    for piece in pieces:
        if "_INITIALIZE" in piece.area:
            sys.exit(f"make_prl: nothing would give {piece.name} its first value")
        path = folder / ("_".join(piece.module.with_suffix("").parts) + ".asm")
        texts[path] = texts.get(path, f"\t.module {path.stem}\n") + piece.area + piece.text
    for path, text in texts.items():
        path.write_text(text)
    return list(texts)


def run(*command: object) -> None:
    subprocess.run([str(word) for word in command], check=True)


def link(objects: list[Path], folder: Path, origin: int) -> bytes:
    """The image, with its variables as zeros."""
    linked = folder / "linked.ihx"
    run("sdcc", "-mz80", "--no-std-crt0", "--code-loc", origin, "--data-loc", 0, *objects,
        "-o", linked)
    run("objcopy", "-I", "ihex", "-O", "binary", linked, folder / "linked.bin")
    bounds = re.findall(r"(\w{8})\s+[sl]__DATA\b", linked.with_suffix(".map").read_text())
    end = sum(int(number, 16) for number in bounds)
    return (folder / "linked.bin").read_bytes().ljust(end - origin, b"\0")


def page_relocatable(low: bytes, high: bytes) -> bytes:
    bitmap = bytearray((len(low) + 7) // 8)
    for offset, (first, second) in enumerate(zip(low, high)):
        if second not in (first, first + 1):
            sys.exit(f"make_prl: byte {offset:X}h cannot be relocated by pages")
        bitmap[offset // 8] |= (second - first) << 7 - offset % 8
    header = (b"\0" + len(low).to_bytes(2, "little")).ljust(PAGE, b"\0")
    whole = header + low + bitmap
    return whole + bytes(-len(whole) % 128)


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("output", type=Path)
    parser.add_argument("work", type=Path, help="a folder to make and use")
    parser.add_argument("base", help="the board's first port")
    parser.add_argument("--hooks", nargs="+", required=True, help="those to keep")
    parser.add_argument("--compiler", type=shlex.split, required=True)
    parser.add_argument("--sources", type=Path, nargs="+", required=True)
    parser.add_argument("--by-hand", type=Path, nargs="+", required=True)
    return parser.parse_args()


def main() -> None:
    arguments = parse_arguments()
    work = arguments.work
    shutil.rmtree(work, ignore_errors=True)
    (work / "compact").mkdir(parents=True)
    roots = SYMBOL.findall("".join(path.read_text() for path in [ENTRY, *arguments.by_hand]))
    modules = write_modules(gather(arguments, roots), work)
    run(ROOT / "tools/compact/compact.py", "z80", work / "compact", *modules)

    (work / "entry.s").write_text(f"BASE = {arguments.base}\n" + ENTRY.read_text())
    sources = [work / "entry.s", *sorted(work.glob("compact/*.s")), *arguments.by_hand]
    objects = [work / f"{source.stem}.rel" for source in sources]
    for source, target in zip(sources, objects):
        run("sdasz80", "-g", "-o", target, source)
    run("sdar", "-rc", work / "parts.lib", *objects[1:])
    objects[1:] = [work / "parts.lib"]
    prl = page_relocatable(link(objects, work, PAGE), link(objects, work, 2 * PAGE))
    arguments.output.write_bytes(prl)


if __name__ == "__main__":
    main()
