# The boards' self-tests. Their names fit CP/M, and vintgfx-cc builds them as a user would.
SELFTEST := $(OUT)/selftest

# usage: $(call selftest,FILE,DEVICE,SOURCES,FLAGS)
define selftest
SELFTESTS += $(SELFTEST)/$1
$(SELFTEST)/$1: $(3:%=tools/selftest/%.c) $(wildcard tools/selftest/*.h) $(TOOLCHAIN)
	mkdir -p $$(@D)
	$(OUT)/vintgfx-cc -d $2 $4 $$(filter %.c,$$^) -o $$@ >/dev/null
endef

$(eval $(call selftest,tstcrt3.com,crt3,crt3 ef9365 card))
$(eval $(call selftest,tstgdp64.com,gdp64,gdp64 ef9365 card))
$(eval $(call selftest,tstcbm-a.prg,cbm-a,cbm ef9365 card,--small --stack 512 -DVERSION_A))
$(eval $(call selftest,tstcbm-b.prg,cbm-b,cbm ef9365 card,--small --stack 512))
$(eval $(call selftest,tstvis3.com,vis3,vis3 card))
$(eval $(call selftest,tstgrip4.com,grip4,grip card))
$(eval $(call selftest,tstgrip5.com,grip5,grip card,-DFIRMWARE_5))
$(eval $(call selftest,tsttek.com,tek4014,tek card))
$(eval $(call selftest,tstmfa.com,mfa,mfa))

.PHONY: selftests
all selftests: $(SELFTESTS)
