"""Removes needless jumps and code, and shares the endings that repeat."""

from dataclasses import replace
from typing import Optional

from instructions import Instruction
from statements import LABELS
from tree import ANY_OUTCOME

Code = list[Instruction]

RETURNS = ("return", "return_nothing")
ENDS = ("jump", *RETURNS)
OPPOSITES = {"if_zero": "if_not_zero", "if_not_zero": "if_zero", "branch": "branch"}


def opposite(branch: Instruction, label: int) -> Instruction:
    condition = branch.operand ^ ANY_OUTCOME if branch.name == "branch" else 0
    return Instruction(OPPOSITES[branch.name], condition, label)


def first_at(code: Code, index: int) -> int:
    """Where the first true instruction from `index` on stands."""
    while index < len(code) and code[index].name == "label":
        index += 1
    return index


def landings(code: Code) -> dict[int, int]:
    return {item.label: first_at(code, at) for at, item in enumerate(code) if item.name == "label"}


def thread_jumps(code: Code) -> Code:
    """Also gives each place one label, so that jumps to it compare equal."""
    landing = landings(code)
    names = {at: label for label, at in landing.items()}
    threaded = []
    for item in code:
        if item.label and item.name != "label":
            there = code[landing[item.label]]
            item = replace(item, label=names[landing[item.label]])
            if there.name == "jump":
                item = replace(item, label=there.label)
            elif item.name == "jump" and there.name in RETURNS:
                item = there
        threaded.append(item)
    return threaded


def drop_unused(code: Code) -> Code:
    used = {item.label for item in code if item.name != "label"}
    kept: Code = []
    for item in code:
        if item.label in used if item.name == "label" else not kept or kept[-1].name not in ENDS:
            kept.append(item)
    return kept


def drop_short_jump(code: Code) -> Code:
    """A jump to the next instruction, or a branch round a jump."""
    landing = landings(code)
    for at, item in enumerate(code):
        if item.name == "jump" and landing[item.label] == first_at(code, at + 1):
            return code[:at] + code[at + 1:]
        if item.name in OPPOSITES and code[at + 1].name == "jump" \
                and landing[item.label] == first_at(code, at + 2):
            return [*code[:at], opposite(item, code[at + 1].label), *code[at + 2:]]
    return code


def endings(code: Code) -> list[tuple[int, Instruction]]:
    """The places where straight code ends, each with the way it goes on."""
    found = []
    for at, item in enumerate(code):
        if item.name in ENDS:
            found.append((at, item))
        elif item.name == "label" and at and code[at - 1].name not in (*ENDS, "label"):
            found.append((at, Instruction("jump", label=item.label)))
    return found


def common_length(code: Code, first: int, second: int) -> int:
    length = 0
    while length < min(first, second) and code[first - length - 1] == code[second - length - 1] \
            and code[first - length - 1].name not in (*ENDS, "label"):
        length += 1
    return length


def share_ending(code: Code) -> Code:
    """Of two stretches that end alike, one becomes a jump into the other."""
    best: Optional[tuple[int, int, int]] = None
    places = endings(code)
    for gone, way in places:
        for kept, other_way in places:
            if way == other_way and gone != kept and code[gone].name != "label":
                length = common_length(code, gone, kept)
                pays = length > (1 if way.name in RETURNS else 0)
                if pays and (not best or length > best[0]):
                    best = length, gone, kept
    if not best:
        return code
    length, gone, kept = best
    label = next(LABELS)
    edits = [(gone - length, gone + 1, "jump"), (kept - length, kept - length, "label")]
    for start, end, name in sorted(edits, reverse=True):
        code = [*code[:start], Instruction(name, label=label), *code[end:]]
    return code


def tidy(code: Code) -> Code:
    while True:
        shorter = drop_short_jump(drop_unused(thread_jumps(code)))
        if shorter == code:
            shorter = share_ending(code)
        if shorter == code:
            return code
        code = shorter
