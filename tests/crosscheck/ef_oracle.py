"""Replays register writes on MAME's EF9365 or EF9366 and returns its video memory.

MAME runs a CBM 8032 with placeholder ROMs made here, so no copyrighted ROM is needed.
Version 0.251 departs from the data sheet in these ways:

- It draws a vector whose major axis falls from the far end, which moves ties and dashes.
- It wraps at the top and the right whatever the cyclic bit says.
- Commands 18h-1Fh use DELTAX, not the larger delta, and vertical tilted text sits lower.
- Command 07h leaves the registers, and 0Bh advances by 5P, not 4P. These two are mended here.
"""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

ROMS = {
    "901465-23.ud10": 4096, "901465-20.ud9": 4096, "901465-21.ud8": 4096,
    "901474-04.ud7": 2048, "901465-22.ud6": 4096, "901447-10.ua3": 2048,
    "pet_hsg-ud12 on 8032 9000,2532.bin": 4096, "324381-01 rev b sw graphi": 4096,
}
CARDS = {512: "hsga", 256: "hsgb"}

# MAME's PET hides reads of $AF7x, so the chip's state comes from its save-state items.
LUA = """
local function main()
  local gdp = manager.machine.devices[":exp:" .. CARD .. ":ef9365"]
  local bus = manager.machine.devices[":f3"].spaces["program"]
  local ram = gdp.spaces["videoram"]
  local registers = emu.item(gdp.items["0/m_registers"])
  local busy = emu.item(gdp.items["0/m_bf"])
  local pictures = assert(io.open("pictures", "wb"))
  local function put(offset, value) bus:write_u8(0xAF70 + offset, value) end
  local function mend(command)
    if command == 0x07 then
      for _, offset in ipairs({1, 2, 5, 7, 8, 9, 10, 11}) do put(offset, 0) end
      put(3, 0x11)
    elseif command == 0x0B then
      local high = registers:read(2) & 8 == 0 and 8 or 10
      local scale = ((registers:read(3) >> 4) - 1) % 16 + 1
      local position = (registers:read(high) << 8 | registers:read(high + 1)) - scale
      put(high, position >> 8 & 15)
      put(high + 1, position & 255)
    end
  end
  for line in io.lines("writes") do
    if line == "picture" then
      for address = 0, 64 * ROWS - 1 do pictures:write(string.char(ram:read_u8(address) ~ 255)) end
    else
      local offset, value = line:match("(%d+) (%d+)")
      put(tonumber(offset), tonumber(value))
      local step = 0.00002
      while busy:read(0) ~= 0 do emu.wait(step); step = step * 2 end
      if offset == "0" then mend(tonumber(value)) end
    end
  end
  pictures:close()
end
coroutine.wrap(function()
  local ok, message = pcall(main)
  if not ok then print("Lua: " .. tostring(message)) end
  manager.machine:exit()
end)()
"""


def write_roms(folder, font):
    folder.mkdir(parents=True)
    for name, size in ROMS.items():
        rom = bytearray(size)
        if name.endswith("ud6"):  # at $F000: SEI, then a jump to itself
            rom[:4], rom[-6:] = b"\x78\x4c\x01\xf0", b"\x00\xf0" * 3
        (folder / name).write_bytes(rom)
    (folder / "charset_ef9365.rom").write_bytes(font)


def replay(scenes, height, font):
    """Gives the lit (x, y), y up, after each list of (register, value).

    `font` is 96 glyphs of 40 bits: five to a row, from the top left.
    """
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        write_roms(folder / "roms" / "cbm8032", font)
        (folder / "writes").write_text("".join(
            "".join(f"{offset} {value}\n" for offset, value in scene) + "picture\n"
            for scene in scenes))
        (folder / "pictures").touch()
        (folder / "run.lua").write_text(f'CARD, ROWS = "{CARDS[height]}", {height}\n{LUA}')
        result = subprocess.run(
            [os.environ.get("MAME", "/usr/games/mame"), "cbm8032", "-noreadconfig",
             "-rompath", "roms", "-ieee8", "", "-exp", CARDS[height], "-video", "none",
             "-sound", "none", "-nothrottle", "-skip_gameinfo", "-seconds_to_run", "299",
             "-autoboot_delay", "0", "-autoboot_script", "run.lua"],
            cwd=folder, capture_output=True, text=True, timeout=600,
            env=dict(os.environ, HOME=name, SDL_VIDEODRIVER="dummy", SDL_AUDIODRIVER="dummy"))
        data = (folder / "pictures").read_bytes()
    size = 64 * height
    if len(data) != size * len(scenes):
        sys.exit("MAME did not finish:\n" + (result.stdout + result.stderr)[-600:])
    return [lit_dots(data[start:start + size], height) for start in range(0, len(data), size)]


def lit_dots(bits, height):
    """The dots of a picture of 64 bytes a row, top row first, bit 7 on the left."""
    return {(index % 64 * 8 + bit, height - 1 - index // 64)
            for index, byte in enumerate(bits) if byte for bit in range(8) if byte << bit & 0x80}
