#!/usr/bin/python3
"""Writes the raw layers of the Python and Pascal bindings. Run it after changing a public header.

With --check it changes nothing, and fails if either is out of date.
"""

import argparse
import sys
from pathlib import Path

import to_pascal
import to_python
from c_headers import read_api

ROOT = Path(__file__).resolve().parents[2]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true")
    check = parser.parse_args().check
    api = read_api(ROOT / "include")
    for name, text in (("bindings/python/vintgfx/raw.py", to_python.write(api)),
                       ("bindings/pascal/vintgfx_api.inc", to_pascal.write(api))):
        if not check:
            (ROOT / name).write_text(text)
        elif (ROOT / name).read_text() != text:
            sys.exit(f"{name} does not match the headers: run bindings/generate/generate.py")


if __name__ == "__main__":
    main()
