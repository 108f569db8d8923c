#!/usr/bin/python3
"""usage: layers.py FILE...    Checks that C files depend only on what their layer may use."""
import os
import re
import sys
from pathlib import Path

INCLUDE_PATH = "lib", "backends", "bindings"
CONTRACT = r"lib/core/driver/"
# A board's numbers are facts of its manual, which its driver and its model both may read.
NUMBERS = r"backends/{0}/(registers|protocol|codes)\.h"

# The first pattern that matches a file gives the private headers that it may include. {0} is the
# pattern's group. The public headers are open to all.
MAY_INCLUDE = [
    (r"include/", []),
    (r"lib/core/", [r"lib/core/"]),
    (r"lib/host/", [r"lib/core/", r"lib/host/", r"registry\.h"]),
    (r"lib/(cpm|cbm)/", [r"lib/core/", r"lib/{0}/"]),
    (r"backends/(\w+)/host/device\.c", [CONTRACT, r"lib/host/", r"backends/{0}/"]),
    (r"backends/(\w+)/host/", [CONTRACT, r"lib/host/", r"backends/{0}/host/", NUMBERS]),
    (r"backends/(\w+)/", [CONTRACT, r"backends/{0}/(?!host/)"]),
    # The GSX drivers and the resident package draw on the bare board.
    (r"bindings/bare/", [CONTRACT, r"bindings/bare/", NUMBERS.format(r"\w+")]),
    (r"bindings/(gsx/cpm|resident)/",
     [CONTRACT, r"bindings/(gsx|resident|bare)/", r"calls\.inc|vgfx\.h"]),
    (r"bindings/(\w+)/", [CONTRACT, r"bindings/{0}/"]),
    (r"tools/player/", [r"tools/player/", r"lib/cpm/", r"lib/core/link/trace_format\.h"]),
    (r"tools/window/", [r"tools/window/", r"lib/host/window/protocol\.h"]),
    (r"tools/(\w+)/", [r"tools/{0}/"]),
    (r"examples/", [r"examples/"]),
]

# Where the first pattern matches a file, the second must not match its code.
MUST_NOT_SAY = [
    (r"(?!lib/|include/|tests/)", r"(->|\.)core\.", "uses the core's part of the context"),
    (r"bindings/|lib/", r"strn?cmp\([^;]*info(\.|->)name", "tests a name, not a capability"),
    (NUMBERS.format(r"\w+"), r"\bvtgi_\w+\(", "declares code, which a model would share"),
]


def resolve(file, header):
    places = [Path(file).parent, *map(Path, INCLUDE_PATH)]
    found = [place / header for place in places if (place / header).exists()]
    return os.path.normpath(found[0]) if found else header


def allowed_in(file):
    for pattern, headers in MAY_INCLUDE:
        if match := re.match(pattern, file):
            return [header.format(*match.groups()) for header in headers]
    return [""] if file.startswith("tests/") else []


def faults(file):
    code = re.sub(r"/\*.*?\*/", "", Path(file).read_text(encoding="utf-8"), flags=re.S)
    for header in re.findall(r'^#\s*include "(.*)"', code, re.M):
        path = resolve(file, header)
        if not any(re.match(pattern, path) for pattern in allowed_in(file)):
            yield f"its layer may not include {path}"
    for files, pattern, fault in MUST_NOT_SAY:
        if re.match(files, file) and re.search(pattern, code):
            yield fault


if __name__ == "__main__":
    found = [f"{file}: {fault}" for file in sys.argv[1:] for fault in faults(file)]
    sys.exit("\n".join(found) or None)
