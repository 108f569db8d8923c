# The GSX-80 drivers: ddBOARD.prl, and the reduced ddBOARDs.prl. tools/vintage/Makefile includes this.
GSX_WORK := $(Z80_WORK)/gsx
GSX_DRIVERS := $(foreach board,$(BARE_BOARDS),$(OUT)/dd$(board).prl $(OUT)/dd$(board)s.prl)
GSX_OPCODES := $(patsubst %,bindings/gsx/%.c,call attributes color open escape input \
                                             cpm/device cpm/keys) lib/core/text/cell_glyphs.c

# Where the text screen is.
gsx_screen.crt3 := bindings/gsx/screen.c
gsx_screen.vis3 := bindings/gsx/cpm/terminal.c
gsx_screen.grip4 := bindings/gsx/cpm/terminal.c

gsx_sources = $(GSX_OPCODES) $(gsx_screen.$1) $(call bare_hot,$1)

.PHONY: gsx
all: gsx
gsx: $(GSX_DRIVERS)

# usage: $(call gsx_driver,DRIVER,BOARD,LEVEL)    A reduced driver is compacted throughout.
define gsx_driver
$(call bare_compile,$(GSX_WORK)/$1,$(call gsx_sources,$2),$2,$3)
$(OUT)/dd$1.prl: FACTS := $(bare_facts.$2) CONSOLE=$(if $(filter vis3,$2),1,0)
$(OUT)/dd$1.prl: KEPT := $(if $(filter 1,$3),$(call bare_assembly,$(GSX_WORK)/$1,$(call bare_hot,$2)))
$(OUT)/dd$1.prl: $(call bare_assembly,$(GSX_WORK)/$1,$(call gsx_sources,$2)) $(call bare_by_hand,$2)
endef
$(foreach board,$(BARE_BOARDS),$(eval $(call gsx_driver,$(board),$(board),1)) \
                               $(eval $(call gsx_driver,$(board)s,$(board),0)))

$(GSX_DRIVERS): $(OUT)/dd%.prl: bindings/gsx/cpm/head.s lib/core/math/z80/muldiv.s \
                                $(wildcard tools/compact/*.py) $(LINK_IMAGE)
	$(call bare_assemble,$(GSX_WORK)/$*/link,$(FACTS),$(KEPT))
	$(LINK_IMAGE) --relocatable --with-variables $@ $(GSX_WORK)/$*/driver \
	    $(GSX_WORK)/$*/link/head.rel $(GSX_WORK)/$*/link/parts.lib
