# `./dev vintage checks` adds the programs that the cross-checks and the benchmark run.
SCENES := $(addprefix scenes-,$(Z80_DEVICES) $(PET_DEVICES))

.PHONY: checks
checks: all $(Z80_DEVICES:%=$(OUT)/scenes-%.com) $(PET_DEVICES:%=$(OUT)/scenes-%.sim) \
        $(SCENES:%=$(OUT)/host/%) $(OUT)/vectors-crt3.com $(OUT)/vectors-cbm-a.prg \
        $(OUT)/setup-crt3.com $(OUT)/setup-cbm-a.prg

$(SCENES:%=$(OUT)/host/%): tests/support/scene.c
$(Z80_DEVICES:%=$(OUT)/scenes-%.com): $(Z80_WORK)/scene.rel

$(Z80_WORK)/scene.asm: tests/support/scene.c $(HEADERS)
	mkdir -p $(@D)
	$(SDCC) -S $< -o $@

$(PET_WORK)/scene.s: tests/support/scene.c $(HEADERS)
	mkdir -p $(@D)
	$(CC65) $< -o $@

$(OUT)/scenes-%.sim: $(PET_WORK)/programs/scenes-%.o $(PET_WORK)/scene.o $(PET_WORK)/sim65_ports.o \
                     $(PET)/vintgfx.lib
	cl65 -t sim6502 $^ -o $@

$(PET_WORK)/sim65_ports.s: tests/vintage/sim65_ports.c $(HEADERS)
	mkdir -p $(@D)
	$(CC65) $< -o $@
