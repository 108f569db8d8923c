"""SDCC's Z80 assembly. It must be compiled with --reserve-regs-iy: routines return through IY."""

import re
from typing import Optional, Sequence

from assembly import UNKNOWN_SIZE, Kind, Line, Module, Routine, directive, is_balanced, rename

PREFIXED = {"bit", "set", "res", "rl", "rr", "rlc", "rrc", "sla", "sra", "srl", "neg", "ldir",
            "lddr", "ldi", "ldd", "rld", "rrd", "cpir", "cpi"}
SYMBOL = re.compile(r"(?<![\w$])(?:_\w+|\d+\$)")

# SDCC's signed comparison branches over one instruction. Taken as a unit it can be moved.
SIGN_FIX = re.compile(r"\tjp\s+PO, ?(\d+\$)\n\txor\s+a, ?#0x80\n\1:\n")
SIGN_FIX_LINE = Line("\tjp PO,.+5\n\txor a,#0x80", Kind.PLAIN, 5)

# SDCC 4.2 may clear A, which holds the count, as it loads a constant to be shifted by a variable.
LOST_SHIFT_COUNT = re.compile(r"\txor\s+a, ?a\n(\tld\s.*, ?a\n)+\tinc\s+a\n\tj[rp]\s+\d+\$")

# SDCC 4.2 makes a conditional tail call through a pointer into an instruction that does not exist.
CONDITIONAL_JUMP_TO_HL = re.compile(r"(?m)^(\tjp\s+\w+), ?\(hl\)$")


def instruction_size(name: str, operands: str) -> int:
    indexed = "(ix)" in operands
    if name in PREFIXED:
        return 4 if indexed else 2
    if name in ("jr", "djnz"):
        return 2
    if name in ("jp", "call"):
        return 1 if operands == "(hl)" else 3
    if indexed:
        return 4 if "#" in operands else 3
    prefix = bool(re.search(r"\bix\b", operands)) or name in ("sbc", "adc") and "hl," in operands
    if re.match(r"(bc|de|hl|sp|ix),#", operands):
        return 3 + prefix
    if re.search(r"(^|,)\((?!bc\)|de\)|hl\)|sp\))", operands):
        return 3 if re.search(r"^(a|hl),|,(a|hl)$", operands) else 4
    return 1 + prefix + ("#" in operands)


def instruction_kind(name: str, operands: str) -> Kind:
    if name in ("ret", "jp"):
        return Kind.EXIT if "," not in operands and (name == "jp" or not operands) else Kind.FIXED
    if re.search(r"\bsp\b", operands):
        return Kind.STACK
    if name == "call":
        return Kind.FIXED if "," in operands else Kind.CALL
    return {"push": Kind.PUSH, "pop": Kind.POP}.get(name, Kind.PLAIN)


def parse_line(text: str, local: set[str]) -> Line:
    if text == "sign fix":
        return SIGN_FIX_LINE
    label = re.match(r"([\w$]+):", text)
    if label:
        return Line(text, Kind.FIXED, 0, label[1])
    if not re.match(r"\s+[a-z]", text):
        return Line(text, Kind.FIXED, 0 if "=" in text or ".globl" in text else UNKNOWN_SIZE)
    name, *rest = text.split()
    operands = "".join(rest)
    if re.search(r"\biy\b", operands):
        raise ValueError(f"IY is in use: {text.strip()}")
    is_local = local.intersection(SYMBOL.findall(operands))
    kind = Kind.FIXED if is_local else instruction_kind(name, operands)
    return Line(f"\t{name} {operands}".rstrip(), kind, instruction_size(name, operands))


def as_jump(call: Line) -> Line:
    return Line(call.text.replace("call", "jp", 1), Kind.EXIT, 3)


def pinned(line: Line) -> Line:
    """While IY holds a return address, a later pass must not call another such routine."""
    return line if line.kind in (Kind.PLAIN, Kind.EXIT) else Line(line.text, Kind.FIXED, line.size)


class Z80:
    def parse(self, name: str, text: str) -> Module:
        text = re.sub(r"(?m)^\s*;.*\n", "", text)
        if LOST_SHIFT_COUNT.search(text):
            raise ValueError(f"{name}: SDCC has lost the count of a shift; use a table instead")
        text = CONDITIONAL_JUMP_TO_HL.sub(r"\1,___sdcc_call_hl", text)
        text = SIGN_FIX.sub(lambda m: "sign fix\n" + f"{m[1]}:\n" * is_shared(m), text)
        exports = set(re.findall(r"(?m)^(\w+)::", text))
        local = set(re.findall(r"(?m)^([\w$]+):(?!:)", text))
        lines = [parse_line(line, local) for line in text.splitlines() if line.strip()]
        return Module(name, lines, exports, set(SYMBOL.findall(text)) - local - exports)

    def export_statics(self, name: str, text: str) -> str:
        # SDCC exports constant data with .globl and a single colon.
        exported = set(re.findall(r"\.globl\s+(\w+)", text))
        text = rename(text, set(re.findall(r"(?m)^(_\w+):$", text)) - exported, name)
        return re.sub(r"(?m)^(_\w+):$", r"\1::", text)

    def make_routine(self, name: str, run: Sequence[Line]) -> Optional[Routine]:
        *head, last = run
        if last.kind is Kind.EXIT:
            return Routine(list(run), Line(f"\tjp {name}", Kind.EXIT, 3))
        if is_balanced(run):
            end = [as_jump(last)] if last.text.startswith("\tcall") else [
                last, Line("\tret", Kind.EXIT, 1)]
            return Routine(head + end, Line(f"\tcall {name}", Kind.PLAIN, 3))
        if any(line.kind is Kind.CALL for line in head):
            return None
        # The return address waits in IY, so that the run finds the stack as it was.
        if last.kind is Kind.CALL:
            end = [Line("\tpush iy", Kind.FIXED, 2), as_jump(last)]
        else:
            end = [last, Line("\tjp (iy)", Kind.EXIT, 2)]
        body = [Line("\tpop iy", Kind.FIXED, 2), *map(pinned, head + end)]
        return Routine(body, Line(f"\tcall {name}", Kind.CALL, 3))

    def routine_header(self, name: str) -> list[Line]:
        return [directive(f"\t.module {name}\n\t.area _CODE\n{name}::")]

    def short_branch(self, lines: Sequence[Line], index: int) -> Optional[tuple[Line, str]]:
        branch = re.fullmatch(r"\tjp ((?:N?[ZC],)?)(\d+\$)", lines[index].text)
        if not branch or not branch[1] and in_jump_table(lines, index):
            return None
        return Line(f"\tjr {branch[1]}{branch[2]}", Kind.FIXED, 2), branch[2]


def is_shared(sign_fix: re.Match[str]) -> bool:
    """Whether something else in the function also goes to the label that ends a sign fix."""
    text = sign_fix.string
    start = text.rfind("\n_", 0, sign_fix.start())
    end = text.find("\n_", sign_fix.end())
    return text[start:end if end >= 0 else None].count(sign_fix[1]) > 2


def in_jump_table(lines: Sequence[Line], index: int) -> bool:
    neighbours = [*lines[index - 1:index], *lines[index + 1:index + 2]]
    return any(re.fullmatch(r"\tjp \d+\$", line.text) for line in neighbours)
