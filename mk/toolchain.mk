# The tools that build for the target, and how cargo is run.

## TARGET=triple          a Rust target to cross-compile for; remembered until it is given again
TARGET := $(file <build/target)

HOST_ARCH := $(shell uname -m)
ARCH := $(if $(TARGET),$(firstword $(subst -, ,$(TARGET))),$(HOST_ARCH))
FOREIGN := $(filter-out $(HOST_ARCH),$(ARCH))
# As in aarch64-linux-gnu-gcc.
GNU_TARGET := $(subst -unknown-,-,$(TARGET))

installed = $(shell command -v $1 2> /dev/null)

# The names that cross compilers usually have. Where there is none, the target may be this machine.
ifneq ($(and $(TARGET),$(filter default,$(origin CC))),)
usual_compilers := $(GNU_TARGET)-gcc $(if $(FOREIGN),,$(if $(filter %-musl,$(TARGET)),musl-gcc) cc)
CC := $(firstword $(foreach cc,$(usual_compilers),$(if $(call installed,$(cc)),$(cc))) $(usual_compilers))
endif

# $(call binutil,VARIABLE,PROGRAM): unless it is given, the one that the compiler itself would run.
binutil = $(if $(filter default undefined,$(origin $1)),$(eval $1 := \
    $(or $(if $(FOREIGN),$(shell $(CC) -print-prog-name=$2 2> /dev/null)),$2)))
$(call binutil,AR,ar)
$(call binutil,LD,ld)
$(call binutil,NM,nm)
$(call binutil,OBJCOPY,objcopy)

CARGO ?= cargo
RUSTC ?= rustc
CFLAGS ?= -O2 -g
WARNINGS := -Wall -Wextra -Werror

## RUN=command            what runs the target's programs; qemu, for another CPU
RUN := $(if $(FOREIGN),qemu-$(ARCH) -L /usr/$(GNU_TARGET))
export SDS_TEST_RUN = $(RUN)

# Those of these macros that the compiler defines. Its own name for its target can mislead:
# musl-gcc gives that of the gcc that it wraps.
CC_MACROS := $(filter __linux__ __LP64__ __GLIBC__ __x86_64__ __aarch64__, \
    $(shell $(CC) -E -dM -include limits.h -x c /dev/null 2> /dev/null))
C_LIBRARY := $(if $(filter __GLIBC__,$(CC_MACROS)),gnu,musl)

# Cargo would find each of these too, but only after it had built jemalloc.
define check_toolchain
$(if $(filter-out %-linux-gnu %-linux-musl,$(TARGET)),$(error The libraries build only for linux-gnu \
    and linux-musl targets. For the Rust crate, use cargo build --target $(TARGET)))
$(if $(CC_MACROS),,$(error Cannot compile C with $(CC). Install it, or set CC))
$(if $(filter-out $(CC_MACROS),__linux__ __LP64__),$(error $(CC) does not build for 64-bit Linux, \
    which the libraries need. Set TARGET and CC for aarch64 or x86-64 Linux))
$(if $(filter-out $(CC_MACROS),$(filter __x86_64__ __aarch64__,__$(ARCH)__)),$(error $(CC) does not \
    build for $(ARCH). To cross-compile, give both TARGET and its CC))
$(if $(filter-out %-linux-$(C_LIBRARY),$(TARGET)),$(error $(CC) builds for linux-$(C_LIBRARY). \
    Set CC to a compiler for $(TARGET)))
$(if $(call installed,$(firstword $(CARGO))),,$(error Cannot find $(CARGO). Install Rust 1.95 or later))
$(if $(lacks_rust_target),$(error Rust has no library for $(TARGET). Run: rustup target add $(TARGET)))
endef
lacks_rust_target = $(and $(TARGET),$(if $(RUSTC_BOOTSTRAP)$(findstring -Z,$(CARGO)),,stable), \
    $(shell test -d "$$($(RUSTC) $(RUSTFLAGS) --print target-libdir --target $(TARGET))" || echo yes))

# All that is compiled depends on this.
TOOLCHAIN := mk/toolchain.mk build/target
CARGO_OUT := target/$(TARGET:=/)release

ifneq ($(TARGET),$(file <build/target))
build/target: FORCE
endif
build/target:
	@$(strip $(check_toolchain))mkdir -p $(@D)
	@echo $(TARGET) > $@

# Make hands its command line down in MAKEFLAGS, where a PREFIX or DESTDIR would reach jemalloc's make.
CARGO_ENV := env -u MAKEFLAGS
ifneq ($(TARGET),)
CROSS_ENV := CC='$(CC)' AR='$(AR)' HOST_CC=cc HOST_AR=ar
endif
# For this CPU, cc does: Rust's musl targets bring their own C library.
ifneq ($(FOREIGN),)
cargo_setting := CARGO_TARGET_$(shell echo $(TARGET) | tr a-z- A-Z_)
CROSS_ENV += $(cargo_setting)_LINKER='$(firstword $(CC))' $(if $(RUN),$(cargo_setting)_RUNNER='$(RUN)')
endif

# $(call target_cargo,COMMAND) builds for the target, and $(call host_cargo,COMMAND) for this machine.
target_cargo = $(strip $(check_toolchain) $(CARGO_ENV) $(CROSS_ENV) $(CARGO) $1 --locked $(TARGET:%=--target %))
host_cargo = $(CARGO_ENV) $(if $(TARGET),-u CC -u AR )$(CARGO) $1 --locked

# The build of build/obj/jemalloc.o leaves this for the Rust tests, which would otherwise build
# their own. They have a directory to themselves so as not to undo the work of a plain `cargo test`.
JEMALLOC := build/obj/libjemalloc_pic.a
cargo_test = JEMALLOC_OVERRIDE='$(abspath $(JEMALLOC))' $(call target_cargo,test) --target-dir target/tests

# $(call compile,FEATURES): makes $(CARGO_OUT)/libsds.a.
# Partial RELRO only makes rustc emit direct calls; the final link still decides the protection.
# Choosing among five headers is quicker with compares than with an indirect jump.
compile = @echo '  CARGO $@'; \
    $(if $(findstring jemalloc,$1), \
        sh mk/jemalloc.sh $(JEMALLOC) $(call target_cargo,rustc) -vv --message-format json-render-diagnostics, \
        $(call target_cargo,rustc) --quiet) \
    --release --lib --target-dir target --crate-type staticlib --no-default-features --features $1 \
    -- --cfg sds_staticlib -C relro-level=partial -C jump-tables=no
