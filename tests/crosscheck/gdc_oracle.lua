-- Runs inside MAME's if800, started by gdc_oracle.py. Plays VIS3 traces into its uPD7220.
local machine = manager.machine
local ports = machine.devices[":maincpu"].spaces["io"]
local memory = machine.devices[":upd7220"].spaces["videoram"] -- addressed in words
local PARAMETER, COMMAND = 0x660, 0x662
local WORDS = 0x40000

-- The colour mask lies outside the GDC: it keeps the write signal from whole planes.
local writable = 0xFFFF
local written = {}
local tap = memory:install_write_tap(0, WORDS - 1, "colour mask", function(address, data)
  data = (data & writable) | ((written[address] or 0) & ~writable)
  written[address] = data ~= 0 and data or nil
  return data
end)

local function set_color_mask(value)
  writable = 0
  for plane = 0, 3 do
    if value & (0x10 << plane) ~= 0 then writable = writable | (0xF << 4 * plane) end
  end
end

local function report_and_wipe(out)
  local addresses = {}
  for address in pairs(written) do addresses[#addresses + 1] = address end
  writable = 0xFFFF
  for _, address in ipairs(addresses) do
    out:write(string.format("M %x %x\n", address, memory:read_u16(address)))
    memory:write_u16(address, 0)
  end
  out:write("END\n")
end

local ok, problem = pcall(function()
  local out = assert(io.open("out.txt", "w"))
  for line in io.lines("traces.txt") do
    local operation, port, value = line:match("^([WR]) %x%x%x(%x) (%x%x)")
    value = value and tonumber(value, 16)
    if line == "END" then report_and_wipe(out)
    elseif operation == "R" and port == "0" then
      out:write(string.format("R %x\n", ports:read_u8(COMMAND)))
    elseif operation == "W" and port == "0" then ports:write_u8(COMMAND, value)
    elseif operation == "W" and port == "1" then ports:write_u8(PARAMETER, value)
    elseif operation == "W" and port == "2" then set_color_mask(value)
    end
  end
  out:close()
end)
if not ok then print("gdc_oracle.lua: " .. tostring(problem)) end
tap:remove()
machine:exit()
