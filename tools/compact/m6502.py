"""cc65's 6502 assembly. Arguments travel on a stack in memory, so calls can move freely."""

import re
from collections import Counter
from typing import Optional, Sequence

from assembly import UNKNOWN_SIZE, Kind, Line, Module, Routine, directive, is_balanced, rename

# Later versions of cc65 call its stack pointer c_sp. A name that is not used is not imported.
ZERO_PAGE = "sp, c_sp, sreg, regsave, regbank, tmp1, tmp2, tmp3, tmp4, ptr1, ptr2, ptr3, ptr4"
ZERO_PAGE_OPERAND = re.compile(rf"({ZERO_PAGE.replace(', ', '|')})\b[^y]*$")
CONDITIONS = "eq|ne|cc|cs|mi|pl|vc|vs"
SYMBOL = re.compile(r"(?<![\w$])[A-Za-z_]\w*")
KINDS = {"pha": Kind.PUSH, "php": Kind.PUSH, "pla": Kind.POP, "plp": Kind.POP, "tsx": Kind.STACK,
         "txs": Kind.STACK, "rts": Kind.EXIT, "jmp": Kind.EXIT}


def instruction_size(name: str, operand: str) -> int:
    if operand in ("", "a"):
        return 1
    if re.fullmatch(f"j({CONDITIONS})", name):
        return 5
    if name in ("jmp", "jsr"):
        return 3
    is_branch = re.fullmatch(f"b({CONDITIONS})", name)
    return 2 if is_branch or operand[0] in "#(" or ZERO_PAGE_OPERAND.match(operand) else 3


def parse_line(text: str, local: set[str]) -> Line:
    label = re.match(r"(\w+):|\.proc\s+(\w+)", text)
    if label:
        return Line(text, Kind.FIXED, 0, label[1] or label[2])
    if not re.match(r"\s+[a-z]", text):
        return Line(text, Kind.FIXED, UNKNOWN_SIZE)
    name, *rest = text.split()
    operand = "".join(rest)
    is_local = local.intersection(SYMBOL.findall(operand))
    is_branch = re.fullmatch(f"[bj]({CONDITIONS})", name)
    kind = Kind.FIXED if is_local or is_branch else KINDS.get(name, Kind.PLAIN)
    return Line(f"\t{name} {operand}".rstrip(), kind, instruction_size(name, operand))


def fuse_skips(lines: list[Line]) -> list[Line]:
    """A branch over one instruction, as for a carry or a sign, can be moved if taken as a unit."""
    uses = Counter(word for line in lines if not line.label for word in SYMBOL.findall(line.text))
    fused: list[Line] = []
    for line in lines:
        branch = len(fused) > 1 and line.label and re.fullmatch(
            rf"\t[bj]({CONDITIONS}) {line.label}", fused[-2].text)
        if branch and fused[-1].kind is Kind.PLAIN:
            size = fused[-1].size + 2
            fused[-2:] = [Line(f"\tb{branch[1]} *+{size}\n{fused[-1].text}", Kind.PLAIN, size)]
            if uses[line.label] == 1:
                continue
        fused.append(line)
    return fused


class M6502:
    def parse(self, name: str, text: str) -> Module:
        text = re.sub(r"(?m)^\s*;.*\n", "", text)
        text = re.sub(r"(?m)^(\w+:)(?=[ \t]+\S)", r"\1\n", text)
        exports = set(re.findall(r"\.export\s+(\w+)", text))
        local = set(re.findall(r"(?m)^(?:\.proc\s+)?(\w+)\s*:", text)) - exports
        lines = [parse_line(line, local) for line in text.splitlines() if line.strip()]
        return Module(name, fuse_skips(lines),
                      exports, set(re.findall(r"\.import\s+(\w+)", text)))

    def export_statics(self, name: str, text: str) -> str:
        definition = r"(?m)^(?:\.proc\s+(\w+)|(\w+):\n\s+\.res\b)"
        defined = {proc or variable for proc, variable in re.findall(definition, text)}
        text = rename(text, defined - set(re.findall(r"\.export\s+(\w+)", text)), name)
        return re.sub(rf"(?m)^(?:\.proc\s+)?(\w+_in_{name}):", r"\t.export \1\n\g<0>", text)

    def make_routine(self, name: str, run: Sequence[Line]) -> Optional[Routine]:
        *head, last = run
        if last.kind is Kind.EXIT:
            return Routine(list(run), Line(f"\tjmp {name}", Kind.EXIT, 3))
        if not is_balanced(run):
            return None
        if last.text.startswith("\tjsr"):
            end = [Line(last.text.replace("jsr", "jmp", 1), Kind.EXIT, 3)]
        else:
            end = [last, Line("\trts", Kind.EXIT, 1)]
        return Routine(head + end, Line(f"\tjsr {name}", Kind.PLAIN, 3))

    def routine_header(self, name: str) -> list[Line]:
        return [directive(f"\t.autoimport on\n\t.importzp {ZERO_PAGE}\n\t.export {name}\n{name}:")]

    def short_branch(self, lines: Sequence[Line], index: int) -> Optional[tuple[Line, str]]:
        branch = re.fullmatch(rf"\tj({CONDITIONS}) (\w+)", lines[index].text)
        if not branch:
            return None
        return Line(f"\tb{branch[1]} {branch[2]}", Kind.FIXED, 2), branch[2]
