#!/usr/bin/python3
"""Follows docs/vintage.md from an empty folder. Each program must draw the host's picture."""
# needs: sdcc cc65 libz80ex-dev mame binutils python3-pycparser python3-pil
import os
import re
import subprocess
import tempfile
from pathlib import Path

from PIL import Image

SOURCE = Path(os.environ["VINTGFX_SOURCE"])
BUILD = Path(os.environ["VINTGFX_BUILD"])
ON_THE_HOST = """#include <vintgfx/vintgfx.h>
int main(void)
{
    vtgx *g = vtgx_open("crt3", "host.trace");
    vtgx_circle(g, 256, 128, 200);
    vtgx_text(g, 220, 124, "Hello, world");
    return vtgx_close(g);
}
"""
HOST_COMMANDS = f"""cc -I'{SOURCE}/include' hello.c -L'{BUILD}' -lvintgfx -Wl,-rpath,'{BUILD}'
./a.out
'{BUILD}/vintgfx' render host.trace -d crt3 -o hello.png
"""


def picture(program, commands):
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "hello.c").write_text(program)
        subprocess.run(["sh", "-ec", commands], cwd=folder, check=True,
                       env={**os.environ, "V": str(SOURCE / "build/vintage")})
        return Image.open(Path(folder, "hello.png")).convert("L").tobytes()


subprocess.run([SOURCE / "dev", "vintage"], check=True)
page = (SOURCE / "docs/vintage.md").read_text(encoding="utf-8")
recipes = re.findall(r"```c\n(.*?)```\s+```sh\n(.*?)```", page, re.S)
assert len(recipes) == 2, "the page has a program and its commands for each CPU"
expected = picture(ON_THE_HOST, HOST_COMMANDS)
assert any(expected)
for program, commands in recipes:
    assert "vintgfx.lib" in commands
    for library in "vintgfx.lib", "vintgfx-small.lib":
        linked = commands.replace("vintgfx.lib", library)
        assert picture(program, linked) == expected, linked
print("both programs of docs/vintage.md draw the host's picture, with both libraries")
