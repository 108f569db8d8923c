-- Runs inside MAME for pet.c: loads the program and passes $AF00-$AFFF to the board's model.
local machine = manager.machine
local memory = machine.devices[":f3"].spaces["program"]
local from_model = assert(io.open("/dev/fd/20", "rb"))
local to_model = assert(io.open("/dev/fd/21", "wb"))
local MEMORY_TOP, FILE_STATUS, END_OF_FILE, NO_DEVICE = 0x34, 0x96, 0x40, 0x80
local CONTROL, READ_FILE, PRINT, LOADED = 0xE8F0, 0xE8F1, 0xE8F2, 0x5A
local CYCLES_PER_SECOND = 1000000

local function contents(variable)
  local file = io.open(os.getenv(variable), "rb")
  return file and file:read("a") or ""
end

local program, file = contents("PET_PROGRAM"), contents("PET_FILE")
local position, started, ended = 0, 0, false

local function cycles()
  return math.floor((machine.time:as_double() - started) * CYCLES_PER_SECOND + 0.5)
end

local function send(kind, address, value)
  to_model:write(kind, string.char(address & 0xFF, value & 0xFF))
end

local function stop(kind)
  if ended then return end
  ended = true
  send(kind, 0, 0)
  to_model:write(cycles(), "\n")
  to_model:flush()
  machine:exit()
end

local function read_board(address)
  if ended then return 0 end
  send("R", address, 0)
  to_model:flush()
  return from_model:read(1):byte()
end

local function read_rom_port(address)
  if address == CONTROL then
    started = machine.time:as_double()
    return LOADED
  end
  position = position + 1
  if position >= #file then
    memory:write_u8(FILE_STATUS, position == #file and END_OF_FILE or NO_DEVICE)
  end
  return file:byte(position) or 0
end

local function write_rom_port(address, value)
  if address == CONTROL then stop("E") elseif address == PRINT then send("P", 0, value) end
end

local start = string.unpack("<I2", program)
for address = 0, 0x3FF do memory:write_u8(address, 0) end
for index = 3, #program do memory:write_u8(start + index - 3, program:byte(index)) end
memory:write_u8(MEMORY_TOP + 1, 0x80)

-- Global, because a tap lasts only as long as its handle.
taps = {
  memory:install_read_tap(0xAF00, 0xAFFF, "board", read_board),
  memory:install_write_tap(0xAF00, 0xAFFF, "board", function(address, value)
    if not ended then send("W", address, value) end
  end),
  memory:install_read_tap(CONTROL, READ_FILE, "rom", read_rom_port),
  memory:install_write_tap(CONTROL, PRINT, "rom", write_rom_port),
}

local limit = math.min(tonumber(os.getenv("PET_LIMIT")), 298 * CYCLES_PER_SECOND)
emu.register_periodic(function() if cycles() > limit then stop("L") end end)
