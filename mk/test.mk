# The tests. `make test` needs only Rust, a C compiler and make; a test that needs more says that
# it was skipped, unless REQUIRE_ALL is set.

TEST_CC = $(CC) -std=gnu11 $(WARNINGS) $(CFLAGS) -Iinclude
# Under names of their own, because cargo would build jemalloc again if CC came and went.
export SDS_TEST_CC = $(CC)
export SDS_TEST_CXX = $(CXX)
export SDS_TEST_MAKE = $(MAKE)
SUITES := rust c huge hosts oracle memory cost linking extra neighbours heap abi swap install

.PHONY: test $(SUITES:%=test-%) abi-baseline

test: $(SUITES:%=test-%) ## Run every test; each test- target is one part
	@echo 'All tests passed.'

test-rust: $(if $(filter jemalloc,$(MALLOC)),build/obj/jemalloc.o) ## The kernels, the models, the Rust API, the headers' drift and ctest2
	@$(cargo_test) --workspace --features std,sds-abi/ctest,$(filter jemalloc,$(MALLOC))

HARNESS := c-tests/harness.c c-tests/harness.h $(HEADERS)
API_TESTS := $(wildcard c-tests/api/*.c) c-tests/stream.h $(HARNESS)
SHARED := -Lbuild -lsds -Wl,-rpath,'$$ORIGIN/..'

# $(call link_test,FLAGS)
define link_test
	@mkdir -p $(@D)
	@echo "  CC $@"
	@$(TEST_CC) $(filter %.c %.o %.a,$^) $1 -pthread -ldl -lm -o $@
endef

build/test/shared: $(API_TESTS) build/libsds.so
	$(call link_test,$(SHARED) -fPIC)
build/test/plain: $(API_TESTS) build/libsds.so
	$(call link_test,$(SHARED) -DSDS_PLAIN_NAMES)
build/test/static: $(API_TESTS) build/libsds.a
	$(call link_test)
build/test/libc: $(API_TESTS) build/obj/libc.o
	$(call link_test,-gdwarf-4)
build/test/portable: $(API_TESTS) build/obj/portable.o
	@$(NM) build/obj/portable.o | grep -q sds_shim_word || { echo '$@ would run the x86-64 code'; false; }
	$(call link_test)
build/test/sanitized: $(API_TESTS) build/obj/libc.o
	$(call link_test,-fsanitize=address -fsanitize=undefined -fno-sanitize-recover=all)
build/test/huge: c-tests/huge.c $(HARNESS) build/libsds.a
	$(call link_test)
build/test/cost: c-tests/cost.c $(HEADERS) build/obj/libc.o
	$(call link_test,-gdwarf-4)

test-c: $(addprefix build/test/,shared plain static libc portable) ## Every export from C: shared, static and portable
	@for test in $^; do $(RUN) $$test || exit; done

test-huge: build/test/huge ## Strings of 2 GiB and 4 GiB
	@$(RUN) $<

test-memory: build/test/libc ## The C tests under valgrind, the sanitizers and a CPU without AVX2
	@sh c-tests/scripts/memory.sh
test-cost: build/test/cost ## That the worst inputs cost linear time and memory
	@sh c-tests/scripts/cost.sh
test-linking: lib build/test/shared build/test/plain ## The exports, the headers, and living with other libraries
	@sh c-tests/scripts/linking.sh
test-neighbours: lib ## Living beside hiredis, and other copies of sds
	@sh c-tests/scripts/neighbours.sh
test-heap: lib ## The built-in heap in a real process: fork, checkers, loaders and its settings
	@sh c-tests/scripts/heap.sh
test-abi: lib ## The names, prototypes, constants and layouts, against the baseline
	@sh c-tests/scripts/abi.sh
test-install: all ## Installing, and the examples and the manual against that copy
	@sh c-tests/scripts/install.sh

abi-baseline: lib ## Add what is new in the ABI to its baseline
	@sh c-tests/scripts/abi.sh extend
