# The 6502 library, and programs for the CBM 8032.
PET := $(OUT)/6502
PET_WORK := $(PET)/work
PET_SOURCES := $(call portable_for,6502) lib/cbm/memory_link.c
PET_ASSEMBLY := $(call work_files,$(PET_WORK),s,$(PET_SOURCES))
PET_SMALL := $(call work_files,$(PET_WORK)/for_size,s,$(PET_SOURCES))
PET_BY_HAND := $(call twins,6502) $(wildcard lib/cbm/*.s)

# For what the compactor gets: with these options more of the code repeats.
CC65_COLD := $(subst -Or,-O,$(CC65)) -DVTGI_LOCALS_ON_STACK \
    $(foreach step,StackOps Add2 Add3 Add5 Sub2 Cmp5 Cmp9 Store4 Store5 Push2,--disable-opt Opt$(step))

$(foreach source,$(PET_SOURCES),$(eval \
$(call work_files,$(PET_WORK),s,$(source)): $(source); \
$$(list_headers) && $$($(if $(filter $(source),$(HOT)),CC65,CC65_COLD)) $$< -o $$@))

# cc65 is quick, so the small library has everything compiled again.
$(foreach source,$(PET_SOURCES),$(eval \
$(call work_files,$(PET_WORK)/for_size,s,$(source)): $(source); \
$$(list_headers) && $$(CC65_COLD) -DVTGI_FOR_SIZE=1 $$< -o $$@))

$(PET_WORK)/programs/%.s: $$(call source_of,$$*) $(HEADERS)
	mkdir -p $(@D)
	$(CC65) $(call macros_of,$*) $< -o $@

# A CBM seldom drives any board but its own.
rare_6502 = $(foreach file,$1,$(if $(filter lib_% backends_ef9365_%,$(notdir $(file))),,$(file)))

# usage: $(call archive_6502,FOLDER,MODULES,THOSE_TO_LEAVE_ALONE)    Makes the library $@.
define archive_6502
	rm -rf $@ $1 && mkdir $1
	$(compact) 6502 $1 $2 --keep $3 --rare $(call rare_6502,$2)
	cp $(PET_BY_HAND) $1
	for module in $1/*.s; do ca65 -I lib -I backends "$$module" || exit; done
	mkdir $1/first $1/last && mv $1/statics_start.o $1/first && mv $1/statics.o $1/last
	ar65 a $@ $1/first/*.o $1/*.o $1/last/*.o
endef

$(PET)/vintgfx.lib: $(PET_ASSEMBLY) $(PET_BY_HAND) $(LIBRARY_TOOLS)
	$(call archive_6502,$(PET_WORK)/fast,$(PET_ASSEMBLY),$(call work_files,$(PET_WORK),s,$(HOT)))

$(PET)/vintgfx-small.lib: $(PET_SMALL) $(PET_BY_HAND) $(LIBRARY_TOOLS)
	$(call archive_6502,$(PET_WORK)/small,$(PET_SMALL),)

$(PET_WORK)/%.o: $(PET_WORK)/%.s
	ca65 $<

$(PET_WORK)/player/%.s: tools/player/%.c $(HEADERS)
	mkdir -p $(@D)
	cc65 -t pet -Or $(INCLUDES) $< -o $@

# The library needs less than half of the 2 KB that cc65 sets aside for its stack.
define link_prg
	mkdir -p $(@D)
	cl65 -t pet -Wl -D,__STACKSIZE__=1024 -m $(PET_WORK)/$(linked_name).map $^ -o $@
endef

$(OUT)/fast/%.prg: $(PET_WORK)/programs/%.o $(PET)/vintgfx.lib
	$(link_prg)

$(OUT)/small/%.prg: $(PET_WORK)/programs/%.o $(PET)/vintgfx-small.lib
	$(link_prg)

$(OUT)/play.prg: $(PET_WORK)/player/pet.o $(PET_WORK)/player/trace.o $(PET)/vintgfx.lib
	$(link_prg)
