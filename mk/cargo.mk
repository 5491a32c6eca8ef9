# How cargo is run. A user's wrapper, flags and optimisation level hold. The target, the directories
# and what the libraries rely on in the profile are given each time, so a user's have no effect.

CARGO_DIR := $(if $(filter build,$(BUILD)),target,$(WORK)cargo)
RUST_TARGET := $(or $(TARGET),$(RUST_HOST))

# rustc takes a linker's name and no arguments, and CC may have some.
LINKER := $(OBJ)/cc
$(LINKER): $(TOOLCHAIN)
	@printf '%s\n' '#!/bin/sh' $(call quote,exec $(CC) "$$@") > $@
	@chmod +x $@

ifneq ($(TARGET),)
CROSS_ENV := CC=$(call quote,$(CC)) AR=$(call quote,$(AR)) HOST_CC=cc HOST_AR=ar
# The cc crate puts its own name for the target after CC's, and older compilers do not know it.
CROSS_ENV += $(patsubst %,TARGET_CFLAGS=%,$(filter --target=%,$(CC)))
endif
# For this CPU, cc does: Rust's musl targets bring their own C library.
ifneq ($(FOREIGN),)
cargo_setting := CARGO_TARGET_$(shell echo $(TARGET) | tr a-z- A-Z_)
CROSS_ENV += $(cargo_setting)_LINKER=$(call quote,$(abspath $(LINKER))) $(if $(RUN),$(cargo_setting)_RUNNER=$(call quote,$(RUN)))
endif

# $(call cargo,COMMAND,DIRECTORY,TARGET,ENVIRONMENT)
cargo = $(strip $(check_toolchain))$(WITHOUT_MAKE) $4 RUSTC=$(call quote,$(RUSTC)) CARGO_BUILD_BUILD_DIR=$2 \
    sh mk/prefix-maps.sh $(LIBRARY_CFLAGS) -- $(CARGO) $1 --locked --target-dir $2 --target $3
# $(call target_cargo,COMMAND,DIRECTORY) builds for the target, and host_cargo for this machine.
target_cargo = $(call cargo,$1,$2,$(RUST_TARGET),$(CROSS_ENV) $(RUST_ENV))
host_cargo = $(call cargo,$1,$2,$(RUST_HOST),$(if $(TARGET),-u CC -u AR))

# The build of build/obj/jemalloc.o leaves this for the Rust tests, which would otherwise build
# their own. They have a directory to themselves so as not to undo the work of a plain `cargo test`.
JEMALLOC := $(OBJ)/libjemalloc_pic.a
cargo_test = JEMALLOC_OVERRIDE=$(call quote,$(abspath $(JEMALLOC))) $(call target_cargo,test,$(CARGO_DIR)/tests)

# Choosing among five headers is quicker with compares than with an indirect jump. Before Rust 1.93
# only LLVM has a flag for that.
NO_JUMP_TABLES = $(if $(shell $(WITHOUT_MAKE) $(RUSTC) -C help | grep -e ' jump-tables='),jump-tables=no,llvm-args=-min-jump-table-entries=1000)
# Names in place spare the archive a relocation for each, and compress well.
FULL_DEBUG_INFO := full $(if $(filter elf,$(FORMAT)),-C llvm-args=-dwarf-inlined-strings=Enable)
# Partial RELRO only makes rustc emit direct calls; the final link still decides the protection.
RUSTC_FLAGS = --cfg sds_staticlib -C $(NO_JUMP_TABLES) $(if $(filter elf,$(FORMAT)),-C relro-level=partial) \
    $(if $(LINE_TABLES),-C debuginfo=$(if $(filter SDS_SERVER_PROFILE=%,$(RUST_ENV)),line-tables-only,$(FULL_DEBUG_INFO)))
STATICLIB := --release --package sds-rs --lib --crate-type staticlib --no-default-features \
    $(addprefix --config profile.release.,lto=true codegen-units=1 'panic="abort"')

# Cargo locks a directory while it builds there. So each object has its own, which starts as a copy
# of one with the dependencies. With --print, cargo builds those and rustc does nothing.
SEED_DIR := $(CARGO_DIR)/objects/dependencies
OBJECT_DIR = $(CARGO_DIR)/objects/$(basename $(@F))
CARGO_OUT = $(OBJECT_DIR)/$(RUST_TARGET)/release
$(OBJ)/dependencies: Cargo.toml Cargo.lock build.rs mk/cargo.mk $(TOOLCHAIN)
	@$(call target_cargo,rustc,$(SEED_DIR)) --quiet $(STATICLIB) -- --print=sysroot > /dev/null
	@touch $@

# $(call compile,FEATURES): makes $(CARGO_OUT)/libsds.a. More flags for rustc may follow it.
compile = @echo '  CARGO $@'; \
    if [ -d $(SEED_DIR) ] && [ ! -d $(OBJECT_DIR) ]; then \
        rm -rf $(OBJECT_DIR).new && cp -Rp $(SEED_DIR) $(OBJECT_DIR).new && mv $(OBJECT_DIR).new $(OBJECT_DIR); fi; \
    $(if $(findstring jemalloc,$1), \
        sh mk/jemalloc.sh $(JEMALLOC) $(call target_cargo,rustc,$(OBJECT_DIR)) -vv --message-format json-render-diagnostics, \
        $(call target_cargo,rustc,$(OBJECT_DIR)) --quiet) \
    $(STATICLIB) $(1:%=--features %) -- $(strip $(RUSTC_FLAGS))
