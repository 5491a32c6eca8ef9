# The link tests and the benchmark of sds_extra.h. docs/performance.md has the benchmark's method.

.PHONY: bench-extra

test-extra: lib ## sds_extra.h beside a program's own functions of the same names, and its example
	@sh c-tests/scripts/extra.sh
	@sh c-tests/scripts/access_log.sh

# Two copies of one loop differed by 8% with where they fell.
build/test/bench-extra: $(wildcard benches/extra/*) c-tests/random.h $(HEADERS) build/libsds.so
	$(call link_test,$(SHARED) $$(pkg-config --cflags --libs glib-2.0) -ldl -falign-functions=64 -falign-loops=64)

## PEERS=directory        bench-extra loads simdutf, yyjson and StringZilla from there
# With RTM, glibc's AVX2 code leaves each call by a slower way, and without the last word it takes SSE2.
GLIBC_ON_AVX2 := GLIBC_TUNABLES=glibc.cpu.hwcaps=-AVX512F,-AVX512VL,-AVX512BW,-RTM,-Prefer_No_VZEROUPPER
# On Zen 3, `rep movsb` doubles the time of getline at some alignments of its buffer.
GLIBC_ON_AVX2 := $(GLIBC_ON_AVX2):glibc.cpu.x86_rep_movsb_threshold=0x10000000
cpu_has = $(shell grep -qsw $1 /proc/cpuinfo && echo yes)
bench-extra: build/test/bench-extra ## Time sds_extra.h against the fastest library for each job
	$(if $(PEERS),,$(error Set PEERS to the directory of libsimdutf.so, libyyjson.so and libstringzilla_shared.so))
	@$(if $(call cpu_has,avx2),$(GLIBC_ON_AVX2) $< avx2 '$(PEERS)' '$(ONLY)')
	@$(if $(call cpu_has,avx512f)$(if $(call cpu_has,avx2),,yes),$< best '$(PEERS)' '$(ONLY)')
