# The archive for those who want to use the 8-bit libraries without compiling them.
VERSION := $(shell sed -n 's/^.define VTGX_VERSION "\(.*\)"/\1/p' include/vintgfx/types.h)
ARCHIVE := vintgfx-vintage-$(VERSION)
STAGE := $(OUT)/host/$(ARCHIVE)

ARCHIVED := $(TOOLCHAIN) $(Z80)/crt0.rel $(OUT)/vintgfx-run $(VIEWER) $(OUT)/play.com \
            $(OUT)/play.prg $(SELFTESTS)
ARCHIVED_EXAMPLES := example.h cube.c demo.c gsx_chart.c rings.c sketch.c snake.c surface.c

.PHONY: archive
all: archive
archive: $(ARCHIVED) gsx resident
	rm -rf $(STAGE) && mkdir -p $(STAGE)/examples
	cd $(OUT) && tar -cf - $(ARCHIVED:$(OUT)/%=%) *.prl resident | tar -xf - -C $(abspath $(STAGE))
	cp $(ARCHIVED_EXAMPLES:%=examples/%) $(STAGE)/examples
	cp -R docs LICENSE $(STAGE)
	echo 'Begin with docs/vintage.md.' >$(STAGE)/README
	tar -czf $(OUT)/$(ARCHIVE).tar.gz -C $(dir $(STAGE)) $(ARCHIVE)
