# vintgfx-small.lib for each CPU: the same sources as p-code, and its interpreter.
PCODE := tools/pcode/pcode.py

# These need more of C than p-code has.
MACHINE_CODE := lib/core/context/require.c backends/grip/command_memory.c backends/grip/command_transfer.c \
                bindings/basic/readback.c
# These count their loops to tell the time.
MACHINE_CODE += $(wildcard lib/cpm/*_link.c)
# The demos spend most of their time in these. More of them would break the demos' budget.
MACHINE_CODE += lib/core/fill/pattern.c lib/core/fill/bit_runs.c lib/core/math/saturate.c lib/core/text/stroke_glyphs.c \
                backends/grip/wire.c \
                $(addprefix backends/ef9365/,chip.c box.c read.c) \
                $(addprefix backends/vis3/,ports.c read.c figure.c reply.c) \
                $(addprefix backends/tek/,terminal.c fill.c pattern.c) \
                $(addprefix backends/mfa/,pixels.c update.c)

Z80_IN_PCODE := $(filter-out $(MACHINE_CODE),$(Z80_SOURCES))
PET_IN_PCODE := $(filter-out $(MACHINE_CODE),$(PET_SOURCES))
Z80_PREPROCESS = $(SDCC) '-D__builtin_offsetof(type,member)=((unsigned)&((type*)0)->member)' -E

$(foreach source,$(Z80_IN_PCODE),$(eval \
$(call work_files,$(Z80_WORK),i,$(source)): $(source) $(HEADERS); \
mkdir -p $$(@D) && $$(Z80_PREPROCESS) $$< >$$@))

$(foreach source,$(PET_IN_PCODE),$(eval \
$(call work_files,$(PET_WORK),i,$(source)): $(source) $(HEADERS); \
mkdir -p $$(@D) && $$(CC65) -E $$< -o $$@))

# usage: $(call make_modules,CPU,FOLDER,COMPILED,BY_HAND)
define make_modules
	rm -rf $@ $2 && mkdir $2
	$(PCODE) $1 $2 $(filter %.i,$^) --assembly $3 $4
	$(COMPACT) $1 $2 $3
	cp $4 tools/pcode/$1/interpreter.s $2
endef

Z80_KEPT := $(call work_files,$(Z80_WORK),asm,$(filter $(MACHINE_CODE),$(Z80_SOURCES)))
PET_KEPT := $(call work_files,$(PET_WORK),s,$(filter $(MACHINE_CODE),$(PET_SOURCES)))
PCODE_TOOLS := $(wildcard tools/pcode/*.py tools/pcode/*/*.s tools/compact/*.py) \
               tools/pcode/rules.mk

$(Z80)/vintgfx-small.lib: $(call work_files,$(Z80_WORK),i,$(Z80_IN_PCODE)) $(Z80_KEPT) \
                          $(Z80_BY_HAND) $(PCODE_TOOLS)
	$(call make_modules,z80,$(Z80_WORK)/small,$(Z80_KEPT),$(Z80_BY_HAND))
	$(call archive_z80,$(Z80_WORK)/small)

$(PET)/vintgfx-small.lib: $(call work_files,$(PET_WORK),i,$(PET_IN_PCODE)) $(PET_KEPT) \
                          $(PET_BY_HAND) $(PCODE_TOOLS)
	$(call make_modules,6502,$(PET_WORK)/small,$(PET_KEPT),$(PET_BY_HAND))
	$(call archive_6502,$(PET_WORK)/small)
