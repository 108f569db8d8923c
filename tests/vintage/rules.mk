# `./dev vintage checks` adds the programs that the cross-checks run.
SCENES := $(addprefix scenes-,$(Z80_DEVICES) $(PET_DEVICES))

.PHONY: checks
checks: all $(SCENES:%=$(OUT)/host/%) \
        $(call both_ways,$(Z80_DEVICES:%=scenes-%.com) $(PET_DEVICES:%=scenes-%.sim))

$(SCENES:%=$(OUT)/host/%): tests/support/scene.c
$(call both_ways,$(Z80_DEVICES:%=scenes-%.com)): $(Z80_WORK)/scene.rel

$(Z80_WORK)/scene.asm: tests/support/scene.c $(HEADERS)
	mkdir -p $(@D)
	$(SDCC) -S $< -o $@

$(PET_WORK)/scene.s: tests/support/scene.c $(HEADERS)
	mkdir -p $(@D)
	$(CC65) $< -o $@

SIMULATED := $(PET_WORK)/programs/scenes-%.o $(PET_WORK)/scene.o $(PET_WORK)/sim65_ports.o
link_sim = mkdir -p $(@D) && cl65 -t sim6502 $^ -o $@

$(OUT)/fast/scenes-%.sim: $(SIMULATED) $(PET)/vintgfx.lib
	$(link_sim)

$(OUT)/small/scenes-%.sim: $(SIMULATED) $(PET)/vintgfx-small.lib
	$(link_sim)

$(PET_WORK)/sim65_ports.s: tests/vintage/sim65_ports.c $(HEADERS)
	mkdir -p $(@D)
	$(CC65) $< -o $@

# The programs of tests/crosscheck/vintage_drivers.sh.
$(OUT)/host/variants: tests/support/scene.c
$(foreach family,grip vis3 tek,$(OUT)/fast/variants-$(family).com): $(Z80_WORK)/scene.rel
