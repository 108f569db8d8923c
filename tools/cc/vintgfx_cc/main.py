"""The command line, and the steps from sources to a program."""
import argparse
import sys
import tempfile
from pathlib import Path

from .cbm import Cbm
from .cpm import Cpm
from .devices import BOARDS, Device, describe_options
from .machine import Failure, Linked, Machine, Setup

SOURCE_ENDINGS = (".c", ".s", ".asm")
LINKER_FLAGS = ("-Wl", "-L", "-l")
# What a PC's command line names, and what is linked here in any case.
IMPLIED = ("-lm", "-lvintgfx")


def parse(words: list[str]) -> tuple[argparse.Namespace, list[str]]:
    parser = argparse.ArgumentParser(
        "vintgfx-cc", "%(prog)s -d DEVICE [OPTION...] FILE.c... -o OUT.com|OUT.prg",
        "Builds a program whose vtgx_open() returns the device. Other flags go to SDCC or cc65.",
        "devices and their options, as NAME[:option[=value],...]:\n"
        + "\n".join(f"  {name:8} {describe_options(board)}" for name, board in BOARDS.items()),
        formatter_class=argparse.RawDescriptionHelpFormatter, allow_abbrev=False)
    add = parser.add_argument
    add("-d", "--device", required=True)
    add("-o", dest="output", metavar="OUT", type=Path, help="by default named after the first file")
    add("-c", dest="compile_only", action="store_true", help="make an object file of one source")
    add("--lean", action="store_true", help="use the small driver that draws only lines itself")
    add("--small", action="store_true", help="link the smaller and slower library")
    add("--memory", metavar="KB", type=int, default=64, help="the CP/M system to fit (64)")
    add("--stack", metavar="BYTES", type=int, default=1024, help="what to leave the stack (1024)")
    add("-v", dest="verbose", action="store_true", help="print each command")
    options, rest = parser.parse_known_args(words)
    if not 20 <= options.memory <= 64 or not 0 < options.stack < 0x7000:
        parser.error("--memory takes 20 to 64, and --stack 1 to 28671")
    return options, rest


def sort_words(words: list[str], object_ending: str) -> tuple[list[Path], list[str], list[str]]:
    """Files, flags for the compiler, and flags and libraries for the linker."""
    files: list[Path] = []
    compiler: list[str] = []
    linker: list[str] = []
    rest = iter(word for word in words if word not in IMPLIED)
    for word in rest:
        if word in LINKER_FLAGS:
            linker.append(word + ("," if word == "-Wl" else "") + next(rest, ""))
        elif word.startswith(LINKER_FLAGS) or word.endswith(".lib"):
            linker.append(word)
        elif not word.startswith("-") and word.endswith((*SOURCE_ENDINGS, object_ending)):
            files.append(Path(word))
        else:
            compiler.append(word)
    return files, compiler, linker


def check_files(files: list[Path], output: Path | None, machine: Machine) -> None:
    if not files:
        raise Failure("name a file to build, such as hello.c")
    for path in files:
        if not path.is_file():
            raise Failure(f"{path}: no such file")
    if output and (output.suffix in SOURCE_ENDINGS or
                   any(output.resolve() == path.resolve() for path in files)):
        raise Failure(f"-o {output} would overwrite a source")
    if output and output.suffix.lower() in {".com", ".prg"} - {machine.program_ending}:
        raise Failure(f"this board belongs in {machine.name}, whose programs end in "
                      f"{machine.program_ending}")


def make_objects(machine: Machine, device: Device, files: list[Path],
                 flags: list[str]) -> list[Path]:
    objects = []
    for number, path in enumerate(files):
        if path.suffix in SOURCE_ENDINGS:
            objects.append(machine.setup.work / f"file{number}{machine.object_ending}")
            machine.compile(path, objects[-1], flags)
        else:
            objects.append(path)
    # Both compilers keep the names of what is called as plain text.
    names = b"".join(path.read_bytes() for path in objects)
    if b"_vtgx_open" in names:
        source = machine.setup.work / "vtgx_open.c"
        source.write_text(device.source_of_open(b"_vtgx_flood" in names))
        objects.append(source.with_suffix(machine.object_ending))
        machine.compile(source, objects[-1], [])
    return objects


def explain_excess(program: Linked, machine: Machine, device: Device) -> str:
    parts = {"the program's code and constants": program.own_code,
             "the program's variables": program.own_variables,
             "the small library and the run time":
                 program.total - program.own_code - program.own_variables,
             "the stack (--stack)": machine.setup.stack}
    return "\n".join((
        f"the program does not fit: it is {-program.free} bytes too large for {machine.name}",
        *(f"  {size:6} bytes are {what}" for what, size in parts.items()),
        *(() if device.lean else ("--lean links a driver that is a few KB smaller.",)),
        "Only what a program calls is linked: fills, fonts, wide lines and printf cost the most."))


def link(machine: Machine, device: Device, objects: list[Path], small: bool) -> Linked:
    """A slower program is better than none, so the small library is tried unasked."""
    if not small:
        program = machine.link(objects, machine.part("vintgfx.lib"))
        if program.free >= 0:
            return program
    program = machine.link(objects, machine.part("vintgfx-small.lib"))
    if program.free < 0:
        raise Failure(explain_excess(program, machine, device))
    if not small:
        print("vintgfx-cc: the program fits only with the small library, which is slower",
              file=sys.stderr)
    return program


def build(options: argparse.Namespace, words: list[str], work: Path) -> None:
    device = Device(options.device)
    device.lean |= options.lean
    kind = Cbm if device.is_in_cbm else Cpm
    files, flags, link_flags = sort_words(words, kind.object_ending)
    home = Path(sys.argv[0]).resolve().parent
    machine = kind(Setup(home, work, options.memory, options.stack, link_flags, options.verbose))
    check_files(files, options.output, machine)
    ending = machine.object_ending if options.compile_only else machine.program_ending
    output = options.output or Path(files[0].stem + ending)
    if options.compile_only:
        if len(files) > 1 or files[0].suffix not in SOURCE_ENDINGS:
            raise Failure("-c takes one source")
        machine.compile(files[0], work / f"only{ending}", flags)
        output.write_bytes((work / f"only{ending}").read_bytes())
        return
    program = link(machine, device, make_objects(machine, device, files, flags), options.small)
    output.write_bytes(program.image)
    print(f"{output}: {len(program.image)} bytes; {program.free} bytes of memory are left free "
          f"in {machine.name}")


def main() -> None:
    options, words = parse(sys.argv[1:])
    try:
        with tempfile.TemporaryDirectory(prefix="vintgfx-cc.") as work:
            build(options, words, Path(work))
    except (Failure, OSError) as failure:
        sys.exit(f"vintgfx-cc: {failure}")
