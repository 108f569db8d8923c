# The GSX-80 drivers. tools/vintage/Makefile includes this.
GSX_BOARDS := crt3 vis3 grip4

gsx_base.crt3 := 0x30
gsx_base.vis3 := 0xA0
gsx_base.grip4 := 0xC0

# The core makes what it needs from these.
GSX_HOOKS := clear line flush locate
gsx_hooks.crt3 := box
gsx_hooks.grip4 := close
gsx_hooks.vis3 := set_palette get_palette

all: $(GSX_BOARDS:%=$(OUT)/dd%.prl)

GSX_SOURCES := $(wildcard lib/core/*/*.c bindings/gsx/*.c backends/*/*.c) \
               $(wildcard lib/cpm/*_link.c) bindings/gsx/cpm/prl.c
GSX_BY_HAND := lib/core/math/z80/muldiv.s lib/cpm/bdos.s lib/cpm/ports.s

$(OUT)/dd%.prl: bindings/gsx/cpm/%.c $(GSX_SOURCES) $(GSX_BY_HAND) $(HEADERS) \
                $(wildcard bindings/gsx/cpm/*.[hs] bindings/gsx/cpm/*.py bindings/gsx/cpm/*.mk \
                           tools/compact/*.py)
	PYTHONDONTWRITEBYTECODE=1 bindings/gsx/cpm/make_prl.py $@ $(Z80_WORK)/gsx/$* $(gsx_base.$*) \
	    --hooks $(GSX_HOOKS) $(gsx_hooks.$*) --compiler '$(SDCC)' \
	    --sources $(GSX_SOURCES) $< --by-hand $(GSX_BY_HAND)
