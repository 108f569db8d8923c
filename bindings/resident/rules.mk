# The resident packages, with their glue and examples. tools/vintage/Makefile includes this.
RESIDENT := $(OUT)/resident
RESIDENT_WORK := $(Z80_WORK)/resident
RESIDENT_SOURCES := $(filter-out %/loader.c,$(wildcard bindings/resident/*.c))
RESIDENT_TABLES := $(RESIDENT_WORK)/calls.inc $(RESIDENT_WORK)/numbers.inc

.PHONY: resident
all: resident
resident: $(BARE_BOARDS:%=$(RESIDENT)/vg%.com) $(RESIDENT)/vgfx.inc

$(RESIDENT)/vgfx.inc $(RESIDENT_TABLES) &: \
        $(wildcard bindings/resident/*.py bindings/resident/glue/* bindings/resident/examples/*)
	mkdir -p $(RESIDENT) $(RESIDENT_WORK)
	PYTHONDONTWRITEBYTECODE=1 bindings/resident/make_glue.py $(RESIDENT_WORK) $(RESIDENT)

resident_sources = $(RESIDENT_SOURCES) $(call bare_hot,$1)

define resident_package
$(call bare_compile,$(RESIDENT_WORK)/$1,$(call resident_sources,$1),$1,2)
$(call bare_assembly,$(RESIDENT_WORK)/$1,$(RESIDENT_SOURCES)): $(RESIDENT_TABLES)
$(RESIDENT_WORK)/$1.prl: $(call bare_assembly,$(RESIDENT_WORK)/$1,$(call resident_sources,$1)) \
                         $(call bare_by_hand,$1)
endef
$(foreach board,$(BARE_BOARDS),$(eval $(call resident_package,$(board))))

# Of the library the package takes only arithmetic, the clipping of lines, the font and colours.
$(BARE_BOARDS:%=$(RESIDENT_WORK)/%.prl): $(RESIDENT_WORK)/%.prl: bindings/resident/head.s \
        $(RESIDENT_TABLES) $(Z80)/vintgfx-small.lib $(LINK_IMAGE)
	$(call bare_assemble,$(RESIDENT_WORK)/$*/link,\
	    $(bare_facts.$*) $$(cat $(RESIDENT_WORK)/numbers.inc),$(filter %.asm,$^))
	$(LINK_IMAGE) --relocatable $@ $(RESIDENT_WORK)/$*/package $(RESIDENT_WORK)/$*/link/head.rel \
	    $(RESIDENT_WORK)/$*/link/parts.lib $(Z80)/vintgfx-small.lib

$(RESIDENT_WORK)/loader-%.asm: bindings/resident/loader.c $(HEADERS)
	mkdir -p $(@D)
	$(SDCC) -DBOARD_NAME='"$(shell echo $* | tr a-z A-Z)"' -S $< -o $@

$(RESIDENT_WORK)/launch.rel: bindings/resident/launch.s
	mkdir -p $(@D)
	sdasz80 -g -o $@ $<

$(RESIDENT)/vg%.com: $(RESIDENT_WORK)/launch.rel $(RESIDENT_WORK)/loader-%.rel \
                     $(Z80)/vintgfx-small.lib $(RESIDENT_WORK)/%.prl
	$(LINK_IMAGE) --with-variables $@ $(RESIDENT_WORK)/vg$* $(filter %.rel %.lib,$^)
	cat $(filter %.prl,$^) >>$@
