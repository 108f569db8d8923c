# The Z80 and 6502 libraries and programs. `./dev vintage` runs this from the project's root.
OUT := build/vintage
HOST_BUILD ?= build

Z80_DEVICES := crt3 vis3 grip4 tek4010 mfa
PET_DEVICES := cbm-a cbm-b
PROGRAMS := lines demo

HEADERS := $(wildcard include/vintgfx/*.h lib/core/*/*.h lib/cpm/*.h backends/*/*.h \
                      bindings/*/*.h tools/player/*.h examples/vintage/*.h)
INCLUDES := -Iinclude -Ilib -Ibackends -Ibindings -Itests/support
PORTABLE := $(wildcard lib/core/*/*.c backends/*/*.c bindings/basic/*.c bindings/gsx/*.c)

# FOLDER/CPU/NAME.s takes the place of FOLDER/NAME.c on that CPU.
twins = $(wildcard lib/core/*/$1/*.s backends/*/$1/*.s)
portable_for = $(filter-out $(subst /$1/,/,$(patsubst %.s,%.c,$(call twins,$1))),$(PORTABLE))

# The small library has these sources compiled again, with VTGI_FOR_SIZE set.
FOR_SIZE := $(shell grep -l VTGI_FOR_SIZE $(PORTABLE))
# usage: $(call small_files,FOLDER,ENDING,SOURCES)
small_files = $(call work_files,$1,$2,$(filter-out $(FOR_SIZE),$3)) \
              $(call work_files,$1/for_size,$2,$(filter $(FOR_SIZE),$3))

# The compactor shares repeated runs of instructions, and leaves alone the files that say VTGI_HOT.
# COMPACT=no turns it off, which also makes the libraries quick to rebuild.
COMPACT ?= yes
COMPACTOR := tools/compact/compact.py
HOT := $(shell grep -l '^VTGI_HOT' $(PORTABLE) $(wildcard lib/cpm/*.c lib/cbm/*.c))
compact = $(COMPACTOR) $(if $(filter no,$(COMPACT)),--off)

# Changes when the switch does, so that the libraries are made again.
SWITCHES := $(OUT)/compact.switch
$(shell mkdir -p $(OUT) && { grep -qsx $(COMPACT) $(SWITCHES) || echo $(COMPACT) >$(SWITCHES); })

LIBRARY_TOOLS := $(wildcard tools/compact/*.py) $(SWITCHES) \
                 $(wildcard lib/core/*/*.inc lib/core/*/*/*.inc backends/*/*.inc)

SDCC_EFFORT := --opt-code-size --nolospre --noinvariant --noinduction --max-allocs-per-node 10000
SDCC = sdcc -mz80 --reserve-regs-iy $(SDCC_EFFORT) $(INCLUDES)
# No target system, which would turn the library's strings into PETSCII.
CC65 := cc65 -t none -Or -W -unused-param $(INCLUDES)

list_headers = mkdir -p $(@D) && $(CC) -MM -MP -MT $@ $(INCLUDES) $< -MF $@.d
-include $(wildcard $(OUT)/*/work/*.d $(OUT)/*/work/for_size/*.d)

flat = $(subst /,_,$(basename $1))
# usage: $(call work_files,FOLDER,ENDING,SOURCES)
work_files = $(foreach source,$3,$1/$(call flat,$(source)).$2)
named = $(foreach program,$(PROGRAMS),$(addprefix $(program)-,$1))
# lines-cbm-a is lines.c for the device cbm-a.
device_of = $(patsubst $(firstword $(subst -, ,$1))-%,%,$1)
source_of = $(wildcard $(addsuffix /$(firstword $(subst -, ,$1)).c,examples/vintage tests/vintage))
macros_of = -DDEVICE_$(subst -,_,$(call device_of,$1)) -DDEVICE_NAME='"$(call device_of,$1)"'
ending.grip4 := grip
ending.tek4010 := tek
ending.mfa := mfa
output_of = $1.$(or $(ending.$(call device_of,$1)),trace)

Z80_PROGRAMS := $(call named,$(Z80_DEVICES))
PET_PROGRAMS := $(call named,$(PET_DEVICES))
PROGRAM_FILES := $(Z80_PROGRAMS:%=%.com) $(PET_PROGRAMS:%=%.prg)

both_ways = $(foreach library,fast small,$(addprefix $(OUT)/$(library)/,$1))
linked_name = $(subst /,_,$(@:$(OUT)/%=%))

.DEFAULT_GOAL := all
.PHONY: all
.SECONDARY:
.SECONDEXPANSION:
.DELETE_ON_ERROR:
.SUFFIXES:

all: $(PROGRAM_FILES:%=$(OUT)/%) $(call both_ways,$(PROGRAM_FILES)) $(OUT)/play.com $(OUT)/play.prg \
     $(foreach name,$(Z80_PROGRAMS) $(PET_PROGRAMS),$(OUT)/$(call output_of,$(name))) \
     $(OUT)/vintgfx-run $(OUT)/include

$(OUT)/include: $(wildcard include/vintgfx/*.h)
	rm -rf $@ && mkdir -p $@/vintgfx && cp $^ $@/vintgfx

# Each program is linked with both libraries. The small build also lies beside the host's output.
$(PROGRAM_FILES:%=$(OUT)/%): $(OUT)/%: $(OUT)/small/%
	cp $< $@

include lib/cpm/rules.mk lib/cbm/rules.mk
include $(wildcard tools/*/rules.mk bindings/*/rules.mk)
include $(wildcard bindings/*/cpm/*.mk)
include tests/vintage/rules.mk
include tools/vintage/archive.mk

# ---- The same programs on the host ----

HOST_CC := $(CC) -O2 -Wall -Wextra -Wno-missing-field-initializers $(INCLUDES)
HOST_LIBRARY := -L$(HOST_BUILD) -lvintgfx -Wl,-rpath,$(abspath $(HOST_BUILD))

$(OUT)/host/%: $$(call source_of,$$*) $(HEADERS) $(HOST_BUILD)/libvintgfx.so
	mkdir -p $(@D)
	$(HOST_CC) $(call macros_of,$*) $(filter %.c,$^) $(HOST_LIBRARY) -o $@

$(foreach name,$(Z80_PROGRAMS) $(PET_PROGRAMS),$(eval \
$(OUT)/$(call output_of,$(name)): $(OUT)/host/$(name); $$< >$$@))
