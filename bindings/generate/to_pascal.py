"""Writes the C API as Free Pascal declarations.

Pascal ignores case and has one name space, so types get the prefixes T and P, and a constant
that is spelt like a function gets the suffix _CONST.
"""

from __future__ import annotations

import textwrap

from c_headers import Api, Array, CType, Function, Named, Pointer, Record

SCALARS = {
    "char": "AnsiChar", "unsigned char": "cuchar", "signed char": "cschar", "short": "cshort",
    "unsigned short": "cushort", "int": "cint", "unsigned": "cuint", "unsigned int": "cuint",
    "long": "clong", "unsigned long": "culong", "float": "cfloat", "double": "cdouble",
    "size_t": "csize_t",
    **{f"{u}int{bits}_t": f"c{u}int{bits}" for u in ("", "u") for bits in (8, 16, 32, 64)},
}
RESERVED = set("""and array as asm begin case class const constref constructor destructor div do
    downto else end except exports file finalization finally for function goto if implementation in
    inherited initialization interface is label library mod nil not object of on operator or out
    packed private procedure program property protected public published raise record repeat result
    set shl shr strict string then to try type unit until uses var while with xor""".split())

HEAD = "{ The whole C API, under its C names. Written by bindings/generate/generate.py. }"


def escape(name: str) -> str:
    return name + "_" if name.lower() in RESERVED else name


def heading(function: Function, api: Api, name: str = "") -> str:
    parameters = "; ".join(f"{escape(parameter)}:~{spell(kind, api)}"
                           for parameter, kind in function.parameters)
    text = f"{name}({parameters})" if parameters else name
    if function.result == Named("void"):
        return f"procedure{text}; cdecl"
    return f"function{text}:~{spell(function.result, api)}; cdecl"


def spell_pointer(target: CType, api: Api) -> str:
    if isinstance(target, Function):
        return heading(target, api)
    if isinstance(target, Pointer):
        return "PPointer"
    if not isinstance(target, Named) or target.name in ("void", "FILE", *api.aliases):
        return "Pointer"
    if target.name in api.callbacks:
        return "T" + target.name
    return "P" + SCALARS.get(target.name, target.name)


def spell(kind: CType, api: Api) -> str:
    if isinstance(kind, Named):
        if kind.name in api.aliases:
            return spell(api.aliases[kind.name], api)
        return SCALARS.get(kind.name, "T" + kind.name)
    if isinstance(kind, Array):
        return f"array[0..{kind.length - 1}] of {spell(kind.element, api)}"
    return heading(kind, api) if isinstance(kind, Function) else spell_pointer(kind.target, api)


def wrap(text: str, indent: str) -> str:
    """A tilde is a blank at which no line breaks."""
    lines = textwrap.fill(text, 100, initial_indent=indent, subsequent_indent=indent + "  ")
    return lines.replace("~", " ")


def record_lines(name: str, record: Record, api: Api) -> list[str]:
    members = [f"{escape(member)}: {spell(kind, api)}" for member, kind in record.members]
    if record.is_union:
        members = [f"{index}: ({member})" for index, member in enumerate(members)]
    return ["", f"  T{name} = record" + (" case cint of" if record.is_union else ""),
            *(wrap(member + ";", "    ") for member in members), "  end;"]


def write(api: Api) -> str:
    lines = [HEAD, "", "const"]
    for name, value in api.constants.items():
        lines.append(f"  {name}{'_CONST' if name.lower() in api.functions else ''} = {value!r};")
    lines += ["", "type"]
    lines += [f"  P{name} = ^T{name};" for name in [*api.enums, *api.opaque, *api.records]]
    lines += [f"  T{name} = cint;" for name in api.enums]
    lines += [f"  T{name} = record end;" for name in api.opaque]
    lines += [wrap(f"T{name} = {heading(callback, api)};", "  ")
              for name, callback in api.callbacks.items()]
    for name, record in api.records.items():
        lines += record_lines(name, record, api)
    lines += [""]
    lines += [wrap(f"{heading(function, api, ' ' + name)}; external~VintgfxLibrary;", "")
              for name, function in api.functions.items()]
    return "\n".join(lines) + "\n"
