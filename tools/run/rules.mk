# vintgfx-run. It holds the library and MAME's script, so that it works wherever it is copied.
RUN_WORK := $(OUT)/host/run

$(RUN_WORK)/pet_script.c: tools/run/pet.lua
	mkdir -p $(@D)
	{ echo '#include "pet.h"'; echo 'const uint8_t pet_script[] = {'; \
	  od -An -v -tu1 $< | sed 's/[0-9][0-9]*/&,/g'; \
	  echo '}; const size_t pet_script_size = sizeof pet_script;'; } >$@

$(OUT)/vintgfx-run: $(wildcard tools/run/*.[ch]) $(RUN_WORK)/pet_script.c \
                    $(HOST_BUILD)/relocatable/libvintgfx.a
	$(HOST_CC) -Itools/run $(filter %.c %.a,$^) -lz80ex -Wl,--as-needed \
	    $(filter-out -lvintgfx,$(shell pkg-config --static --libs-only-l $(HOST_BUILD)/vintgfx.pc)) -o $@

# The viewer for --window is found beside the runner. Without SDL2 there is none.
VIEWER := $(if $(wildcard $(HOST_BUILD)/vintgfx-window),$(OUT)/vintgfx-window)

$(OUT)/vintgfx-run: | $(VIEWER)

$(OUT)/vintgfx-window: $(HOST_BUILD)/vintgfx-window
	mkdir -p $(@D)
	cp -f $< $@
