#!/usr/bin/python3
"""usage: make_glue.py TABLE_FOLDER GLUE_FOLDER

Writes the package's table of calls, and the glue and examples as CP/M text files, from calls.py.
A file in glue/ is a template in which a line `@NAME@` stands for generated lines.
"""

import sys
from collections.abc import Iterator
from pathlib import Path

import calls
from calls import CALLS, CONSTANTS, Call, Kind

HERE = Path(__file__).parent
END_OF_TEXT = "\x1A"
FIRST_BASIC_LINE = 60100
BASIC_NAMES_A_LINE = 4


def table_entry(call: Call) -> str:
    kinds = [argument.kind for argument in call.arguments]
    addresses = sum(1 << place for place, kind in enumerate(kinds) if kind is Kind.ADDRESS)
    traits = [str(addresses)] + ["ENDS_IN_TEXT"] * (Kind.TEXT in kinds) + ["RETURNS"] * call.returns
    return f"CALL(call_{call.name.lower()}, {call.words}, {' | '.join(traits)})"


def pascal_routine(number: int, call: Call) -> Iterator[str]:
    forms = {Kind.NUMBER: "{0}: Integer", Kind.ADDRESS: "var {0}", Kind.TEXT: "{0}: VgString"}
    values = {Kind.NUMBER: ["{0}"], Kind.ADDRESS: ["Addr({0})"],
              Kind.TEXT: ["Addr({0}) + 1", "Length({0})"]}
    name = f"Vg{call.name}"
    parameters = "; ".join(forms[each.kind].format(each.name) for each in call.arguments)
    words = [value.format(each.name) for each in call.arguments for value in values[each.kind]]
    head = f"{name}({parameters})" if parameters else name
    yield f"{{ {call.summary}. }}"
    yield f"function {head}: Integer;" if call.returns else f"procedure {head};"
    yield "begin"
    yield from (f"  VgBlock.W{place} := {word};" for place, word in enumerate(words, 1))
    yield f"  VgCall({number});"
    if call.returns:
        yield f"  {name} := VgBlock.Answer;"
    yield "end;"


def c_macro(number: int, call: Call) -> Iterator[str]:
    names = [argument.name for argument in call.arguments]
    words = [f"(int)({name})" for name in names] + ["0"] * (calls.MOST_WORDS - len(names))
    callee = "vg_string" if call.words > len(names) else "vg_call"
    yield f"/* {call.summary}. */"
    yield f"#define vg{call.name.lower()}({','.join(names)}) {callee}({number},{','.join(words)})"


def assembler_equate(number: int, call: Call) -> Iterator[str]:
    words = call.signature.replace("$text", "&text length").replace("&", "@").replace(" ", ",")
    yield f"VG{call.name.upper()}\tEQU\t{number}\t; {words}{': ' * bool(words)}{call.summary}"


def basic_entries() -> Iterator[str]:
    assignments = [f"VG{call.name.upper()}=VG!+{number * calls.BASIC_ENTRY_SIZE}"
                   for number, call in enumerate(CALLS)]
    for line, first in enumerate(range(0, len(assignments), BASIC_NAMES_A_LINE), FIRST_BASIC_LINE):
        yield f"{line} {':'.join(assignments[first:first + BASIC_NAMES_A_LINE])}"


def constants(form: str) -> list[str]:
    return [form.format(name=name, lower=name.lower(), upper=name.upper(), value=value)
            for group in CONSTANTS.values() for name, value in group.items()]


def expand(template: str) -> str:
    numbered = list(enumerate(CALLS))
    parts = {
        "PASCAL_CONSTANTS": constants("  Vg{name} = {value};"),
        "PASCAL_CALLS": [line for each in numbered for line in pascal_routine(*each)],
        "C_CONSTANTS": constants("#define VG{upper} {value}"),
        "C_CALLS": [line for each in numbered for line in c_macro(*each)],
        "ASSEMBLER_CONSTANTS": constants("VG{upper}\tEQU\t{value}"),
        "ASSEMBLER_CALLS": [line for each in numbered for line in assembler_equate(*each)],
        "BASIC_CALLS": list(basic_entries()),
        "SIGNATURE": [calls.SIGNATURE],
    }
    for name, number in vars(calls).items():
        if isinstance(number, int):
            parts[name] = [str(number)]
    for name, lines in parts.items():
        template = template.replace(f"@{name}@", "\n".join(lines))
    return template


def write_for_cpm(path: Path, text: str) -> None:
    path.write_bytes((text.replace("\n", "\r\n") + END_OF_TEXT * (path.suffix not in (".c", ".h")))
                     .encode("ascii"))


def main() -> None:
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    tables, folder = map(Path, sys.argv[1:])
    (tables / "calls.inc").write_text("".join(table_entry(call) + "\n" for call in CALLS))
    (tables / "numbers.inc").write_text(
        f"VERSION={calls.VERSION} FUNCTION={calls.BDOS_FUNCTION} CALLS={len(CALLS)}\n")
    glue = {path.stem: expand(path.read_text()) for path in (HERE / "glue").glob("*.in")}
    for name, text in glue.items():
        write_for_cpm(folder / name, text)
    for path in (HERE / "examples").iterdir():
        # MBASIC cannot include a file, so its example comes with the glue merged.
        merged = glue["vgfx.bas"] if path.suffix == ".bas" else ""
        write_for_cpm(folder / path.name, path.read_text() + merged)


if __name__ == "__main__":
    main()
