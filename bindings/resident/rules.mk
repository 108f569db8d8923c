# The resident packages, with their glue and examples. tools/vintage/Makefile includes this.
RESIDENT := $(OUT)/resident
RESIDENT_WORK := $(Z80_WORK)/resident
RESIDENT_BOARDS := crt3 vis3 grip4
LINK_IMAGE := tools/vintage/link_image.py

resident_base.crt3 := 0x30
resident_base.vis3 := 0xA0
resident_base.grip4 := 0xC0

.PHONY: resident
all: resident
resident: $(RESIDENT_BOARDS:%=$(RESIDENT)/vg%.com) $(RESIDENT)/vgfx.inc

$(RESIDENT)/vgfx.inc $(RESIDENT_WORK)/calls.inc $(RESIDENT_WORK)/numbers.inc &: \
        $(wildcard bindings/resident/*.py bindings/resident/glue/* bindings/resident/examples/*)
	mkdir -p $(RESIDENT) $(RESIDENT_WORK)
	PYTHONDONTWRITEBYTECODE=1 bindings/resident/generate.py $(RESIDENT_WORK) $(RESIDENT)

$(RESIDENT_WORK)/%.rel: bindings/resident/%.c $(RESIDENT_WORK)/calls.inc $(HEADERS)
	$(SDCC) -I$(RESIDENT_WORK) -S $< -o $(@:.rel=.asm)
	sdasz80 -g -o $@ $(@:.rel=.asm)

$(RESIDENT_WORK)/loader-%.rel: bindings/resident/loader.c $(RESIDENT_WORK)/calls.inc $(HEADERS)
	$(SDCC) -DBOARD_NAME='"$(shell echo $* | tr a-z A-Z)"' -S $< -o $(@:.rel=.asm)
	sdasz80 -g -o $@ $(@:.rel=.asm)

$(RESIDENT_WORK)/launch.rel: bindings/resident/launch.s $(RESIDENT_WORK)/calls.inc
	sdasz80 -g -o $@ $<

$(RESIDENT_WORK)/head-%.rel: bindings/resident/head.s $(RESIDENT_WORK)/numbers.inc
	{ echo 'BASE = $(resident_base.$*)'; cat $(RESIDENT_WORK)/numbers.inc $<; } >$(@:.rel=.asm)
	sdasz80 -g -o $@ $(@:.rel=.asm)

$(RESIDENT_WORK)/%.prl: $(RESIDENT_WORK)/head-%.rel $(RESIDENT_WORK)/package.rel \
                        $(RESIDENT_WORK)/%.rel $(Z80)/vintgfx-small.lib $(LINK_IMAGE)
	$(LINK_IMAGE) --relocatable $@ $(RESIDENT_WORK)/package-$* $(filter %.rel %.lib,$^)

$(RESIDENT)/vg%.com: $(RESIDENT_WORK)/launch.rel $(RESIDENT_WORK)/loader-%.rel \
                     $(Z80)/vintgfx-small.lib $(RESIDENT_WORK)/%.prl
	$(LINK_IMAGE) --with-variables $@ $(RESIDENT_WORK)/vg$* $(filter %.rel %.lib,$^)
	cat $(filter %.prl,$^) >>$@
