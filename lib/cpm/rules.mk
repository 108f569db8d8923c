# The Z80 library, and CP/M programs.
Z80 := $(OUT)/z80
Z80_WORK := $(Z80)/work
Z80_SOURCES := $(call portable_for,z80) $(wildcard lib/cpm/*_link.c) lib/cpm/keyboard.c
Z80_ASSEMBLY := $(call work_files,$(Z80_WORK),asm,$(Z80_SOURCES))
Z80_SMALL := $(call small_files,$(Z80_WORK),asm,$(Z80_SOURCES))
Z80_HOT := $(call work_files,$(Z80_WORK),asm,$(HOT))
Z80_BY_HAND := $(call twins,z80) $(filter-out %/crt0.s,$(wildcard lib/cpm/*.s))

# statics.s needs the portable sources' variables side by side.
area_of = $(if $(filter $1,$(PORTABLE)),--dataseg VTGI)

$(foreach source,$(Z80_SOURCES),$(eval \
$(call work_files,$(Z80_WORK),asm,$(source)): $(source); \
$$(list_headers) && $$(SDCC) $(call area_of,$(source)) -S $$< -o $$@))

$(foreach source,$(FOR_SIZE),$(eval \
$(call work_files,$(Z80_WORK)/for_size,asm,$(source)): $(source); \
$$(list_headers) && $$(SDCC) $(call area_of,$(source)) -DVTGI_FOR_SIZE=1 -S $$< -o $$@))

$(Z80_WORK)/programs/%.asm: $$(call source_of,$$*) $(HEADERS)
	mkdir -p $(@D)
	$(SDCC) $(call macros_of,$*) -S $< -o $@

# usage: $(call archive_z80,FOLDER,MODULES,THOSE_TO_LEAVE_ALONE,FOR_SPEED)
# Makes the library $@. The twins keep their short cuts under `.if FOR_SPEED`.
define archive_z80
	rm -rf $@ $1 && mkdir $1
	$(compact) z80 $1 $2 --keep $3 --rare $(foreach file,$2,$(if $(findstring /bindings_,$(file)),$(file)))
	for source in $(Z80_BY_HAND); do \
	    echo FOR_SPEED = $4 | cat - $$source >$1/$$(echo $$source | tr / _) || exit; done
	for module in $1/*.s; do sdasz80 -g -Ilib -Ibackends -o "$$module" || exit; done
	sdar -rc $@ $1/*.rel
endef

$(Z80)/vintgfx.lib: $(Z80_ASSEMBLY) $(Z80_BY_HAND) $(LIBRARY_TOOLS)
	$(call archive_z80,$(Z80_WORK)/fast,$(Z80_ASSEMBLY),$(Z80_HOT),1)

$(Z80)/vintgfx-small.lib: $(Z80_SMALL) $(Z80_BY_HAND) $(LIBRARY_TOOLS)
	$(call archive_z80,$(Z80_WORK)/small,$(Z80_SMALL),,0)

$(Z80)/crt0.rel: lib/cpm/crt0.s lib/cpm/variables.inc
	mkdir -p $(@D)
	sdasz80 -g -o $@ $<

$(Z80_WORK)/%.rel: $(Z80_WORK)/%.asm
	sdasz80 -g -o $@ $<

$(Z80_WORK)/player/%.rel: tools/player/%.c $(HEADERS)
	mkdir -p $(@D)
	$(SDCC) -c $< -o $@

define link_com
	mkdir -p $(@D)
	sdcc -mz80 --no-std-crt0 --code-loc 0x100 --data-loc 0 $(filter %crt0.rel,$^) \
	    $(filter-out %crt0.rel,$^) -o $(Z80_WORK)/$(linked_name).ihx
	objcopy -I ihex -O binary $(Z80_WORK)/$(linked_name).ihx $@
endef

$(OUT)/fast/%.com: $(Z80_WORK)/programs/%.rel $(Z80)/crt0.rel $(Z80)/vintgfx.lib
	$(link_com)

$(OUT)/small/%.com: $(Z80_WORK)/programs/%.rel $(Z80)/crt0.rel $(Z80)/vintgfx-small.lib
	$(link_com)

$(OUT)/play.com: $(Z80_WORK)/player/cpm.rel $(Z80_WORK)/player/trace.rel \
                 $(Z80_WORK)/player/stream.rel $(Z80)/crt0.rel $(Z80)/vintgfx.lib
	$(link_com)
