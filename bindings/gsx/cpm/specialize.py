"""Rewrites preprocessed C for a program with one context, one workstation and one board.

The library reaches all of its state through pointers, which is what the Z80 is worst at. Where a
pointer can have only one value, the object's own address does the same job in half the code, and
need not be passed at all. This relies on the library's custom of naming those pointers as below.
A source that departs from it ends up with calls of the wrong length, which the compiler refuses.
"""

import re
from typing import NamedTuple


class Single(NamedTuple):
    kind: str
    pointer: str
    variable: str
    aliases: str  # a pattern of other ways to say the pointer


BOARD = r"\(\(vtgx_\w+ \*\)\(@g\)->board\)|@g->board\b(?! = )"
SINGLES = [Single("vtgx_gsx", "gsx", "vtgi_only_gsx", r"&vtgi_only_gsx"),
           Single("vtgx", "g", "vtgi_only_g", r"&vtgi_only_g\b|@gsx->g\b(?! = )"),
           Single("vtgx_vis3", "board", "vtgi_only_board", rf"&vtgi_only_board|{BOARD}"),
           Single("vtgx_grip", "board", "vtgi_only_board", rf"&vtgi_only_board|{BOARD}"),
           Single("vtgx_ef9365", "chip", "vtgi_only_board", rf"&vtgi_only_board|{BOARD}")]


def fold_aliases(text: str, name: str) -> str:
    """Spells out a local pointer to a member, such as `vtgx_box *box = &gsx->work.box`."""
    alias = re.compile(rf"\n +(?:const )?vtgx_\w+ \*(\w+) = (&?@{name}->(?!board;)[\w.]+);")
    start = 0
    while found := alias.search(text, start):
        start, end = found.start(), text.index("\n}", found.end())
        body, use = text[found.end():end], rf"(?<![\w.>]){found[1]}\b"
        if re.search(rf"{use}(\+\+|--| [-+]?= )|(\+\+|--){found[1]}\b(?!->)", body):
            start = found.end()
        else:
            text = text[:start] + re.sub(use, f"({found[2]})", body) + text[end:]
    return text


def mark_uses(text: str, single: Single) -> str:
    """Turns every expression for the pointer into @name."""
    name = single.pointer
    text = re.sub(rf"\b(vtgx\w*|void) \*?{name}\b|(?:->|\.){name}\b|\b({name})\b",
                  lambda use: f"@{name}" if use[2] else use[0], text)
    text = re.sub(single.aliases, f"@{name}", text)
    text = re.sub(rf"(const )?{single.kind} \*{name} = @{name};|(?<!->)@{name} = ", "", text)
    text = fold_aliases(text, name)
    # A call that returns the pointer must still be made, before the one that it feeds.
    for source in re.findall(rf"(?m)^{single.kind} \*(\w+)\(", text):
        text = re.sub(rf"(\w+)\(({source}\([^()]*\))", rf"\2, \1(@{name}", text)
    return text


def drop_first_parameters(text: str, singles: list[Single]) -> str:
    kinds = "|".join(single.kind for single in singles)
    first = rf"(?:(?:const )?(?:struct )?(?:{kinds}) \*\w+|@\w+)"
    call = r"(?<=[\w\])])(?<!memset)(?<!memcpy)\("
    text = re.sub(rf"{call}(?:\s*{first}\s*,)+", "(@", text)
    text = re.sub(rf"{call}(?:@\s+)?{first}\s*\)",
                  lambda whole: "(void)" if "*" in whole[0] else "()", text)
    return re.sub(r"\(@\s", "(", text)


def specialize(text: str) -> str:
    text = re.sub(r"(?m)^#(line| \d).*\n", "", text)
    singles = [single for single in SINGLES if re.search(rf"struct {single.kind}\b", text)]
    for single in singles:
        text = mark_uses(text, single)
    text = drop_first_parameters(re.sub(r"\(void\)@\w+;", "", text), singles)
    for single in singles:
        text = re.sub(rf"@{single.pointer}\b", f"(&{single.variable})", text)
        text = f"extern struct {single.kind} {single.variable};\n{text}"
    return text
