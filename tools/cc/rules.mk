# vintgfx-cc, and the run times that it links.
CPM_RUNTIME := $(wildcard lib/cpm/runtime/*.c)
# These take the place of a stand-in in runtime.lib when a program needs them.
CPM_EXTRAS := arguments format_real
CPM_MODULES := $(filter-out $(CPM_EXTRAS),$(basename $(notdir $(CPM_RUNTIME))))
CPM_HEADERS := $(wildcard lib/cpm/runtime/include/*.h)

# All that vintgfx-cc needs for one machine, but for the graphics libraries.
Z80_RUNTIME := $(Z80)/runtime.lib $(Z80)/start.rel $(CPM_EXTRAS:%=$(Z80)/%.rel) \
               $(CPM_HEADERS:lib/cpm/runtime/%=$(Z80)/%)
PET_RUNTIME := $(PET)/ascii.o
LIBRARIES := $(foreach cpu,$(Z80) $(PET),$(cpu)/vintgfx.lib $(cpu)/vintgfx-small.lib)
TOOLCHAIN := $(OUT)/vintgfx-cc $(OUT)/include $(Z80_RUNTIME) $(PET_RUNTIME) $(LIBRARIES)

.PHONY: runtime toolchain
runtime: $(filter-out $(LIBRARIES),$(TOOLCHAIN))
all toolchain: $(TOOLCHAIN)

$(OUT)/vintgfx-cc: $(wildcard tools/cc/vintgfx_cc/*.py)
	rm -rf $(OUT)/host/cc && mkdir -p $(OUT)/host/cc/vintgfx_cc && cp $^ $(OUT)/host/cc/vintgfx_cc
	python3 -m zipapp $(OUT)/host/cc -m vintgfx_cc.main:main -p '/usr/bin/env python3' -o $@

$(Z80_WORK)/runtime/%.asm: lib/cpm/runtime/%.c lib/cpm/runtime/runtime.h lib/cpm/bdos.h $(CPM_HEADERS)
	mkdir -p $(@D)
	$(SDCC) -Ilib/cpm/runtime/include -S $< -o $@

$(Z80_WORK)/runtime/multiply.rel: lib/cpm/runtime/multiply.s
	mkdir -p $(@D)
	sdasz80 -g -o $@ $<

$(Z80)/runtime.lib: $(CPM_MODULES:%=$(Z80_WORK)/runtime/%.rel) $(Z80_WORK)/runtime/multiply.rel
	rm -f $@ && sdar -rc $@ $^

$(CPM_EXTRAS:%=$(Z80)/%.rel): $(Z80)/%.rel: $(Z80_WORK)/runtime/%.rel
	cp $< $@

$(Z80)/start.rel: lib/cpm/runtime/start.s lib/cpm/variables.inc
	mkdir -p $(@D)
	sdasz80 -g -o $@ $<

$(Z80)/include/%.h: lib/cpm/runtime/include/%.h
	mkdir -p $(@D)
	cp $< $@

$(PET)/ascii.o: lib/cbm/runtime/ascii.s
	mkdir -p $(@D)
	ca65 $< -o $@
