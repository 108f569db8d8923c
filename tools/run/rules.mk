# vintgfx-run. It holds the library and MAME's script, so that it works wherever it is copied.
RUN_WORK := $(OUT)/host/run

$(RUN_WORK)/pet_script.h: tools/run/pet.lua
	mkdir -p $(@D)
	od -An -v -tu1 $< | sed 's/[0-9][0-9]*/&,/g' >$@

$(OUT)/vintgfx-run: $(wildcard tools/run/*.[ch]) $(RUN_WORK)/pet_script.h $(HOST_BUILD)/libvintgfx.a
	$(HOST_CC) -I$(RUN_WORK) $(filter %.c %.a,$^) -lz80ex -Wl,--as-needed \
	    $(filter-out -lvintgfx,$(shell pkg-config --static --libs-only-l $(HOST_BUILD)/vintgfx.pc)) -o $@
