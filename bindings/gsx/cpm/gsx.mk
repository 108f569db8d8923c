# The GSX-80 drivers: ddBOARD.prl, and the reduced ddBOARDs.prl. tools/vintage/Makefile includes this.
GSX_BOARDS := crt3 vis3 grip4
GSX_DRIVERS := $(GSX_BOARDS) $(GSX_BOARDS:%=%s)
GSX_WORK := $(Z80_WORK)/gsx

# What entry.s and ports.s need to know of each board, and where its text screen is.
gsx_facts.crt3 := BASE=0x30 CONSOLE=0 STATUS=0 READY_MASK=0x04 READY=0x04
gsx_facts.vis3 := BASE=0xA0 CONSOLE=1 STATUS=1 READY_MASK=0x02 READY=0x00
gsx_facts.grip4 := BASE=0xC0 CONSOLE=0 STATUS=0 READY_MASK=0x40 READY=0x40
gsx_screen.crt3 := screen
gsx_screen.vis3 := cpm/terminal
gsx_screen.grip4 := cpm/terminal

GSX_COLD := call attributes color open escape input cpm/serve cpm/keys cpm/marker
GSX_HOT := cpm/line cpm/fill cpm/text

.PHONY: gsx
all: gsx
gsx: $(GSX_DRIVERS:%=$(OUT)/dd%.prl)

$(GSX_WORK)/glyphs.asm: lib/core/text/cell_glyphs.c $(HEADERS)
	mkdir -p $(@D)
	$(SDCC) -DVTGI_ASCII_ONLY -S $< -o $@

gsx_assembly = $(foreach source,$2,$(GSX_WORK)/$1/$(notdir $(source)).asm)

# usage: $(call gsx_driver,DRIVER,BOARD,REDUCED)
define gsx_driver
$(foreach folder,bindings/gsx bindings/gsx/cpm,
$(GSX_WORK)/$1/%.asm: $(folder)/%.c $(HEADERS) $(wildcard bindings/gsx/cpm/*.h)
	mkdir -p $$(@D)
	$(SDCC) -DGSX_BOARD='"$2.h"' -DGSX_REDUCED=$3 -S $$< -o $$@
)
$(OUT)/dd$1.prl: BOARD := $2
$(OUT)/dd$1.prl: KEPT := $(if $(filter 0,$3),$(call gsx_assembly,$1,$(GSX_HOT) $2))
$(OUT)/dd$1.prl: $(call gsx_assembly,$1,$(GSX_COLD) $(GSX_HOT) $(gsx_screen.$2) $2)
endef
$(foreach board,$(GSX_BOARDS),$(eval $(call gsx_driver,$(board),$(board),0)) \
                              $(eval $(call gsx_driver,$(board)s,$(board),1)))

$(GSX_DRIVERS:%=$(OUT)/dd%.prl): $(OUT)/dd%.prl: $(GSX_WORK)/glyphs.asm \
        $(wildcard bindings/gsx/cpm/*.s tools/compact/*.py) lib/core/math/z80/muldiv.s \
        bindings/gsx/cpm/gsx.mk tools/vintage/link_image.py
	rm -rf $(GSX_WORK)/$*/link && mkdir $(GSX_WORK)/$*/link
	$(COMPACTOR) z80 $(GSX_WORK)/$*/link $(filter %.asm,$^) --keep $(KEPT)
	for source in $(filter %.s,$^); do \
	    { printf '%s\n' $(gsx_facts.$(BOARD)); cat $$source; } >$(GSX_WORK)/$*/link/$${source##*/}; done
	cd $(GSX_WORK)/$*/link && for module in *.s; do sdasz80 -g -o $$module || exit; done && \
	    mv entry.rel .. && sdar -rc parts.lib *.rel
	tools/vintage/link_image.py --relocatable --with-variables $@ $(GSX_WORK)/$*/driver \
	    $(GSX_WORK)/$*/entry.rel $(GSX_WORK)/$*/link/parts.lib
