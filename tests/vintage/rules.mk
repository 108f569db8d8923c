# `./dev vintage checks` adds the programs that the cross-checks run.
SCENES := $(addprefix scenes-,$(Z80_DEVICES) $(PET_DEVICES))
# These run on one board for each processor.
ON_BOTH := $(foreach program,strokes ovals contexts,$(program)-crt3.com $(program)-cbm-b.prg)

.PHONY: checks
checks: all $(addprefix $(OUT)/host/,$(SCENES) $(basename $(ON_BOTH))) \
        $(call both_ways,$(Z80_DEVICES:%=scenes-%.com) $(PET_DEVICES:%=scenes-%.sim) $(ON_BOTH)) \
        $(OUT)/fast/other-convention.com $(OUT)/fast/other-convention.prg \
        $(OUT)/fast/twins.com $(OUT)/fast/twins.sim \
        $(OUT)/host/fills-cbm-b $(OUT)/fast/fills-cbm-b.sim \
        $(OUT)/host/fills-crt3 $(OUT)/fast/fills-crt3.com

$(SCENES:%=$(OUT)/host/%): tests/support/scene.c
$(call both_ways,$(Z80_DEVICES:%=scenes-%.com)): $(Z80_WORK)/scene.rel

$(Z80_WORK)/scene.asm: tests/support/scene.c $(HEADERS)
	mkdir -p $(@D)
	$(SDCC) -S $< -o $@

$(PET_WORK)/scene.s: tests/support/scene.c $(HEADERS)
	mkdir -p $(@D)
	$(CC65) $< -o $@

# contexts.c again, compiled with each compiler's other calling convention.
$(Z80_WORK)/programs/other-convention.asm: tests/vintage/contexts.c $(HEADERS)
	mkdir -p $(@D)
	sdcc -mz80 --sdcccall 0 -Iinclude -DDEVICE_crt3 -S $< -o $@

$(PET_WORK)/programs/other-convention.s: tests/vintage/contexts.c $(HEADERS)
	mkdir -p $(@D)
	$(CC65) --all-cdecl -DDEVICE_cbm_b $< -o $@

SIMULATED := $(PET_WORK)/programs/scenes-%.o $(PET_WORK)/scene.o $(PET_WORK)/sim65_link.o
link_sim = mkdir -p $(@D) && cl65 -t sim6502 $^ -o $@

$(OUT)/fast/twins.sim: $(PET_WORK)/programs/twins.o $(PET)/vintgfx.lib
	$(link_sim)

$(OUT)/fast/fills-%.sim: $(PET_WORK)/programs/fills-%.o $(PET_WORK)/sim65_link.o $(PET)/vintgfx.lib
	$(link_sim)

$(OUT)/fast/scenes-%.sim: $(SIMULATED) $(PET)/vintgfx.lib
	$(link_sim)

$(OUT)/small/scenes-%.sim: $(SIMULATED) $(PET)/vintgfx-small.lib
	$(link_sim)

$(PET_WORK)/sim65_link.s: tests/vintage/sim65_link.c $(HEADERS)
	mkdir -p $(@D)
	$(CC65) $< -o $@

# The programs of tests/crosscheck/vintage_drivers.sh.
$(OUT)/host/variants: tests/support/scene.c
$(foreach family,grip vis3 tek,$(OUT)/fast/variants-$(family).com): $(Z80_WORK)/scene.rel
