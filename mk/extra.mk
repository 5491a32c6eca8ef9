# The link tests and the benchmark of sds_extra.h. docs/extra.md has the benchmark's method.

.PHONY: bench-extra

test-extra: lib ## sds_extra.h beside a program's own functions of the same names
	@sh c-tests/scripts/extra.sh

build/test/bench-extra: benches/extra.c $(HEADERS) build/libsds.so
	$(call link_test,$(SHARED) $$(pkg-config --cflags --libs glib-2.0))

bench-extra: build/test/bench-extra ## Time sds_extra.h against the C library and GLib
	@$< '$(ONLY)'
