-- Runs inside MAME for pet.c. It loads the program, and passes on what the CPU does at the board's
-- addresses, at the keyboard's buffer, and at the ports that the stand-in ROM of pet_rom.c uses.
-- pet.h describes the messages.
local machine = manager.machine
local memory = machine.devices[":f3"].spaces["program"]
local from_host = assert(io.open("/dev/fd/20", "rb"))
local to_host = assert(io.open("/dev/fd/21", "wb"))

local MEMORY_TOP, STATUS, KEY_COUNT, INPUT_DEVICE, OUTPUT_DEVICE = 0x34, 0x96, 0x9E, 0xAF, 0xB0
local NAME_LENGTH, FILE_NUMBER, CHANNEL, DEVICE, NAME = 0xD1, 0xD2, 0xD3, 0xD4, 0xDA
local COMMAND_LINE, KEY_BUFFER = 0x200, 0x26F
local CONTROL, BYTE, OPEN, CLOSE, CHOOSE_INPUT, CHOOSE_OUTPUT, RELEASE =
  0xE8F0, 0xE8F1, 0xE8F2, 0xE8F3, 0xE8F4, 0xE8F5, 0xE8F6
local LOADED, KEYBOARD, SCREEN = 0x5A, 0, 3
local CYCLES_PER_SECOND = 1000000

local started, ended, milliseconds = 0, false, 0

local function cycles()
  return math.floor((machine.time:as_double() - started) * CYCLES_PER_SECOND + 0.5)
end

local function send(kind, first, second)
  if ended then return end
  local passed = math.min(cycles() // 1000 - milliseconds, 255)
  if passed > 0 then
    milliseconds = milliseconds + passed
    to_host:write("T\0", string.char(passed))
  end
  to_host:write(kind, string.char(first & 0xFF, second & 0xFF))
end

local function ask(kind, first, second, length)
  if ended then return 0, 0 end
  send(kind, first, second)
  to_host:flush()
  local answer = from_host:read(length)
  if not answer then os.exit(1) end
  return answer:byte(1, length)
end

local function finish()
  send("E", 0, 0)
  to_host:write(cycles(), "\n")
  to_host:flush()
  ended = true
  machine:exit()
end

-- The pipe cannot carry a waiting loop's every look at real speed, so a live run thins them out.
local LIVE, FRESH_LOOKS, STALE_CYCLES = os.getenv("PET_LIVE"), 32, 200
local last_read = {count = 0}

local function read_board(address)
  last_read.count = address == last_read.address and last_read.count + 1 or 0
  if not LIVE or last_read.count < FRESH_LOOKS or cycles() - last_read.time > STALE_CYCLES then
    last_read.address, last_read.time = address, cycles()
    last_read.value = ask("R", address, 0, 1)
  end
  return last_read.value
end

local function write_board(address, value)
  last_read.address = nil
  send("W", address, value)
end

-- A loop that does nothing but look at the count of keys takes less than TIGHT_CYCLES.
local TIGHT_CYCLES, SPINNING_LOOKS, ASKING_CYCLES = 12, 100, 500
local last_look, tight_looks, next_asking = 0, 0, 0

local function read_key_count(_, count)
  local now = cycles()
  tight_looks = now - last_look < TIGHT_CYCLES and tight_looks + 1 or 0
  last_look = now
  if count > 0 or now < next_asking then return count end
  local key, pressed = ask("K", 0, tight_looks > SPINNING_LOOKS and 1 or 0, 2)
  next_asking = pressed == 0 and now + ASKING_CYCLES or 0
  memory:write_u8(KEY_BUFFER, key)
  memory:write_u8(KEY_COUNT, pressed)
  return pressed
end

local function call_kernal(kind, first, second)
  local value, status = ask(kind, first, second, 2)
  memory:write_u8(STATUS, status)
  return value
end

local function open_file()
  for index = 0, memory:read_u8(NAME_LENGTH) - 1 do
    send("N", 0, memory:read_u8(memory:read_u16(NAME) + index))
  end
  send("D", memory:read_u8(DEVICE), memory:read_u8(CHANNEL))
  call_kernal("O", 0, memory:read_u8(FILE_NUMBER))
end

local function release_channels()
  memory:write_u8(INPUT_DEVICE, KEYBOARD)
  memory:write_u8(OUTPUT_DEVICE, SCREEN)
  send("X", 0, 0)
end

local function read_rom_port(address)
  if address == BYTE then return call_kernal("G", 0, 0) end
  started, milliseconds = machine.time:as_double(), 0
  return LOADED
end

local rom_writers = {
  [CONTROL] = finish,
  [BYTE] = function(byte) send("P", 0, byte) end,
  [OPEN] = open_file,
  [CLOSE] = function(number) call_kernal("C", 0, number) end,
  [CHOOSE_INPUT] = function(number) memory:write_u8(INPUT_DEVICE, call_kernal("I", 0, number)) end,
  [CHOOSE_OUTPUT] = function(number) memory:write_u8(OUTPUT_DEVICE, call_kernal("U", 0, number)) end,
  [RELEASE] = release_channels,
}

local function load(address, bytes)
  for index = 1, #bytes do memory:write_u8(address + index - 1, bytes:byte(index)) end
end

local program = assert(io.open(os.getenv("PET_PROGRAM"), "rb")):read("a")
load(0, string.rep("\0", 0x400))
load(string.unpack("<I2", program), program:sub(3))
load(COMMAND_LINE, os.getenv("PET_COMMAND"))
memory:write_u8(MEMORY_TOP + 1, 0x80)
release_channels()

-- Global, because a tap lasts only as long as its handle.
taps = {
  memory:install_read_tap(0xAF00, 0xAFFF, "board", read_board),
  memory:install_write_tap(0xAF00, 0xAFFF, "board", write_board),
  memory:install_read_tap(KEY_COUNT, KEY_COUNT, "keys", read_key_count),
  memory:install_read_tap(CONTROL, BYTE, "rom", read_rom_port),
  memory:install_write_tap(CONTROL, RELEASE, "rom", function(address, value)
    rom_writers[address](value)
  end),
}

emu.register_periodic(function() ask("F", 0, 0, 1) end)
