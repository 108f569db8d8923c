# Drawing on one bare board: what the rules of the GSX drivers and of the resident package share.
BARE_BOARDS := crt3 vis3 grip4
BARE_SOURCES := $(addprefix bindings/bare/,line.c fill.c text.c cross.c)
LINK_IMAGE := tools/vintage/link_image.py

# For the assembly: each board's usual first port, its status port, and what "ready" reads as.
bare_facts.crt3 := BASE=0x30 STATUS=0 READY_MASK=0x04 READY=0x04
bare_facts.vis3 := BASE=0xA0 STATUS=1 READY_MASK=0x02 READY=0x00
bare_facts.grip4 := BASE=0xC0 STATUS=0 READY_MASK=0x40 READY=0x40

bare_hot = $(BARE_SOURCES) bindings/bare/$1.c
bare_by_hand = bindings/bare/ports.s bindings/bare/measure.s $(wildcard bindings/bare/$1_*.s)
bare_assembly = $(call work_files,$1,asm,$2)

# usage: $(call bare_compile,FOLDER,SOURCES,BOARD,LEVEL)    Rules for each source's assembly.
bare_compile = $(foreach source,$2,$(eval \
$(call bare_assembly,$1,$(source)): $(source) $(HEADERS) $(wildcard bindings/*/cpm/*.h); \
mkdir -p $$(@D) && $$(SDCC) -I$$(RESIDENT_WORK) -DBARE_BOARD='"bare/$3.h"' -DBARE_LEVEL=$4 -DVTGI_ASCII_ONLY -S $$< -o $$@))

# usage: $(call bare_assemble,FOLDER,DEFINITIONS,ASSEMBLY_TO_LEAVE_ALONE)
# Turns the prerequisites into FOLDER/head.rel and the archive FOLDER/parts.lib.
define bare_assemble
	rm -rf $1 && mkdir -p $1
	$(COMPACTOR) z80 $1 $(filter %.asm,$^) --keep $3
	for source in $(filter %.s,$^); do \
	    { printf '%s\n' FOR_SPEED=0 $2; cat $$source; } >$1/$${source##*/}; done
	for module in $1/*.s; do sdasz80 -g -Ilib -o $$module || exit; done
	sdar -rc $1/parts.lib $$(ls $1/*.rel | grep -v /head.rel)
endef
