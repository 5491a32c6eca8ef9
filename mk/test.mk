# The tests. `make test` needs only Rust, a C compiler and make; a test that needs more says that
# it was skipped, unless REQUIRE_ALL is set.

TEST_CC = $(CC) -std=gnu11 $(WARNINGS) $(CFLAGS) -Iinclude
# Under names of their own, because cargo would build jemalloc again if CC came and went.
export SDS_TEST_CC = $(CC)
export SDS_TEST_CXX = $(CXX)
export SDS_TEST_MAKE = $(MAKE)
export SDS_TEST_PROFILES = $(PROFILES)
SUITES := rust c huge hosts oracle memory sanitizers debugger cost linking extra modules other-sds bindings heap abi swap install joining building dist

.PHONY: test prefixed crates test-port test-crate check-crate $(SUITES:%=test-%) abi-baseline

## EXCEPT='huge dist'     the parts that test leaves out
EXCEPT :=
test: $(addprefix test-,$(filter-out $(EXCEPT),$(SUITES))) ## Run every test; each test- target is one part
	@echo 'All tests passed.$(if $(EXCEPT), These were left out: $(EXCEPT).)'

# The suites run side by side. Each prints when it ends, and what several use is built before them.
ifneq ($(filter test,$(MAKECMDGOALS)),)
MAKEFLAGS += --output-sync=target
endif
test-linking test-extra test-other-sds test-sanitizers test-install: prefixed
test-heap test-modules: crates
crates:
	@$(WITHOUT_MAKE) $(CARGO) fetch --quiet --locked --target $(RUST_HOST)
prefixed: lib
	@$(MAKE) --silent --no-print-directory lib SYMBOL_PREFIX=my_

test-rust: $(if $(filter jemalloc,$(MALLOC)),build/obj/jemalloc.o) ## The kernels, the models, the Rust API, the headers' drift and ctest2
	@$(cargo_test) --no-fail-fast --workspace --features std,sds-abi/ctest,$(filter jemalloc,$(MALLOC))

# For .ci/platforms, which may have no `std` for the target.
test-crate: $(LINKER)
	@$(cargo_test) --quiet --package sds-rs --features std $(CRATE_TESTS)
check-crate: $(TOOLCHAIN)
	@$(call target_cargo,rustc,$(CARGO_DIR)/check) --quiet --package sds-rs --lib --features c-abi \
	    --config profile.dev.opt-level=0 --config profile.dev.debug=0 -- -D warnings

HARNESS := c-tests/harness.c c-tests/harness.h $(wildcard c-tests/system/*.h) $(HEADERS)
API_TESTS := $(wildcard c-tests/api/*.c) c-tests/stream.h $(HARNESS)
SHARED.elf := -L$(BUILD) -lsds -Wl,-rpath,'$$ORIGIN/..'
SHARED.macho := -L$(BUILD) -lsds -Wl,-rpath,@loader_path/..
SHARED := $(SHARED.$(FORMAT))
TEST_LIBS.pe := -static -pthread
TEST_LIBS.wasm := -Wl,-z,stack-size=1048576,--stack-first
TEST_LIBS := $(SYSTEM_LIBS) $(or $(TEST_LIBS.$(FORMAT)),-pthread) -lm

# $(call link_test,FLAGS)
define link_test
	@mkdir -p $(@D)
	@echo "  CC $@"
	@$(TEST_CC) $(filter %.c %.o %.a,$^) $1 $(TEST_LIBS) -o $@
endef

# Compiled once, for the programs that differ only in the library. Valgrind reads only DWARF 4 of Clang's.
API_OBJECTS := $(patsubst c-tests/%.c,$(WORK)test/objects/%.o,$(filter %.c,$(API_TESTS)))
$(API_OBJECTS): $(WORK)test/objects/%.o: c-tests/%.c $(filter %.h,$(API_TESTS)) $(TOOLCHAIN)
	@mkdir -p $(@D)
	@$(TEST_CC) $(if $(filter elf,$(FORMAT)),-gdwarf-4) $(filter -pthread,$(TEST_LIBS)) -c $< -o $@

$(WORK)test/shared$(EXE): $(API_TESTS) $(SHARED_LIBRARY)
	$(call link_test,$(SHARED) -fPIC)
	@$(if $(EXE),cp $(BUILD)/$(SONAME) $(@D))
$(WORK)test/plain: $(API_TESTS) $(SHARED_LIBRARY)
	$(call link_test,$(SHARED) -DSDS_PLAIN_NAMES)
$(WORK)test/static$(EXE): $(API_OBJECTS) $(ARCHIVE)
	$(call link_test)
$(WORK)test/libc: $(API_OBJECTS) $(OBJ)/libc.o $(STUBS)
	$(call link_test)
$(WORK)test/portable: $(API_OBJECTS) $(OBJ)/portable.o $(STUBS)
	@$(NM) $(OBJ)/portable.o | grep -q sds_shim_word || { echo '$@ would run the x86-64 code'; false; }
	$(call link_test)
$(WORK)test/sanitized: $(API_TESTS) $(OBJ)/instrumented.o $(STUBS)
	@$(NM) $(OBJ)/instrumented.o | grep -q __asan_report_load || { echo '$@ would not watch the Rust'; false; }
	$(call link_test,-O1 -fsanitize=address -fsanitize=undefined -fno-sanitize-recover=all)
$(WORK)test/msan: private override CC := clang
$(WORK)test/msan: $(API_TESTS) $(OBJ)/libc.o $(STUBS)
	$(call link_test,-O1 -gdwarf-4 -fsanitize=memory)
$(WORK)test/huge$(EXE): c-tests/huge.c $(HARNESS) $(ARCHIVE)
	$(call link_test)
$(WORK)test/cost: c-tests/cost.c $(HEADERS) $(OBJ)/libc.o $(STUBS)
	$(call link_test,-gdwarf-4)

VARIANTS := static $(if $(SONAME),shared) $(if $(filter jemalloc,$(MALLOC)),libc) \
    $(if $(filter elf,$(FORMAT)),plain $(if $(filter x86_64 aarch64,$(CPU)),portable))
test-c: $(VARIANTS:%=$(WORK)test/%$(EXE)) ## Every export from C: shared, static and portable
	@for test in $^; do $(RUN) $$test || exit; done

test-huge: $(WORK)test/huge$(EXE) ## Strings of 2 GiB and 4 GiB
	@$(RUN) $<

test-memory: build/test/libc ## The C tests under valgrind, the sanitizers and a CPU without AVX2
	@sh c-tests/scripts/memory.sh
test-sanitizers: lib ## That a program's sanitizer reports its bad calls
	@sh c-tests/scripts/sanitizers.sh
test-debugger: lib ## What gdb shows of strings and objects
	@sh c-tests/scripts/debugger.sh
test-cost: build/test/cost ## That the worst inputs cost linear time and memory
	@sh c-tests/scripts/cost.sh
test-linking: lib build/test/shared build/test/plain ## The exports, the headers, and living with other libraries
	@sh c-tests/scripts/linking.sh
test-modules: lib ## That no other module's calls come to us, nor ours go to it
	@sh c-tests/scripts/modules.sh
test-other-sds: lib ## Living beside hiredis, and other copies of sds
	@sh c-tests/scripts/other_sds.sh
test-bindings: lib ## Binding generators on sds_ffi.h, and the string commands against a server
	@ZIG='$(ZIG)' sh c-tests/scripts/bindings.sh
test-heap: lib ## The built-in heap in a real process: fork, checkers, loaders and its settings
	@sh c-tests/scripts/heap.sh
test-abi: lib ## The names, prototypes, constants and layouts, against the baseline
	@sh c-tests/scripts/abi.sh
test-install: all ## Installing, and the examples and the manual against that copy
	@sh c-tests/scripts/install.sh
test-joining: ## Other projects that take this one by CMake and by Meson
	@sh c-tests/scripts/joining.sh
test-building: lib ## Building under users' and packagers' settings, and with cargo alone
	@sh c-tests/scripts/building.sh
test-dist: ## The source archive with no network, and the binary one with no Rust
	@ZIG='$(ZIG)' sh c-tests/scripts/dist.sh
test-port: lib ## For any TARGET: the exports, a prefix, and programs on an installed copy
	@BUILD='$(BUILD)' FORMAT=$(FORMAT) SYSTEM=$(SYSTEM) CFLAGS=$(call quote,$(CFLAGS)) sh c-tests/scripts/port.sh

abi-baseline: lib ## Add what is new in the ABI to its baseline
	@sh c-tests/scripts/abi.sh extend
