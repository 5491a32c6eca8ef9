# The tools that build for the target, and their flags.

## TARGET=triple          a Rust target to cross-compile for; remembered until it is given again
TARGET := $(file <$(WORK)target)

CARGO ?= cargo
RUSTC ?= rustc
# Rust's tools warn of a jobserver that they cannot reach. And make hands its command line down in
# MAKEFLAGS, where a PREFIX or DESTDIR would reach jemalloc's make.
WITHOUT_MAKE := env -u MAKEFLAGS -u MFLAGS
## CFLAGS=flags           for all C, with CPPFLAGS and LDFLAGS; with -g the Rust has debug information too
CFLAGS ?= -O2 -g
WARNINGS := -Wall -Wextra -Werror

installed = $(shell command -v $1 2> /dev/null)
first_installed = $(firstword $(foreach tool,$1,$(if $(call installed,$(tool)),$(tool))) $1)

# What a triple's CPU and system are called here, whoever spelled it.
cpu_of = $(patsubst i%86,i686,$(patsubst armv%,arm,$(patsubst riscv64%,riscv64,$(firstword $(subst -, ,$1)))))
system_of = $(strip $(foreach system,linux-gnu linux-musl windows-gnu darwin freebsd wasi,$(findstring $(system),$1)))
platform_of = $(call cpu_of,$1)-$(call system_of,$1)

RUST_HOST := $(shell $(RUSTC) -vV 2> /dev/null | sed -n 's/^host: //p')
HOST_CPU := $(call cpu_of,$(RUST_HOST))
# As in aarch64-linux-gnu-gcc.
GNU_TARGET = $(call cpu_of,$(TARGET))-$(if $(findstring windows,$(TARGET)),w64-mingw32,linux-$(lastword $(subst -, ,$(TARGET))))
FOREIGN = $(and $(TARGET),$(RUST_HOST),$(filter-out $(subst musl,gnu,$(call platform_of,$(RUST_HOST))), \
    $(subst musl,gnu,$(call platform_of,$(TARGET)))))

## ZIG=command            links for macOS, FreeBSD and an old glibc; zig, or else PyPI's ziglang
ZIG ?= $(if $(call installed,zig),zig,python3 -m ziglang)

# The cross compilers that are usual. Where there is none, the target may be this machine.
cc.linux-gnu = $(call first_installed,$(GNU_TARGET)-gcc $(if $(FOREIGN),,cc))
cc.linux-musl = $(call first_installed,$(GNU_TARGET)-gcc $(if $(FOREIGN),,musl-gcc cc))
cc.windows-gnu = $(cc.linux-gnu)
cc.darwin = $(if $(FOREIGN),$(ZIG) cc -target $(call cpu_of,$(TARGET))-macos,cc)
cc.freebsd = $(if $(FOREIGN),$(ZIG) cc -target $(call cpu_of,$(TARGET))-freebsd,cc)
cc.wasi = clang --target=wasm32-wasi
ifeq ($(origin CC),default)
CC := $(or $(cc.$(call system_of,$(TARGET))),cc)
endif

CC_TARGET := $(shell $(CC) $(CFLAGS) -w -E -P -x c mk/target.h 2> /dev/null | \
    sed -n 's/^ *[a-z]* "\(.*\)"$$/\1/p' | tr -d '\n')
# A CPU that is not in mk/target.h is taken to be the right one.
CC_PLATFORM := $(patsubst other-%,$(call cpu_of,$(or $(TARGET),$(RUST_HOST)))-%,$(call platform_of,$(CC_TARGET)))
ifneq ($(and $(if $(TARGET),,$(RUST_HOST)),$(call system_of,$(CC_TARGET)),$(filter-out $(CC_PLATFORM),$(call platform_of,$(RUST_HOST)))),)
override TARGET := $(CC_TARGET)
endif

CPU := $(call cpu_of,$(CC_PLATFORM))
SYSTEM := $(call system_of,$(or $(TARGET),$(CC_TARGET)))
C_LIBRARY := $(patsubst linux-%,%,$(SYSTEM))
# The kind of object file, which has its rules in mk/format.
format.windows-gnu := pe
format.darwin := macho
format.wasi := wasm
FORMAT := $(or $(format.$(SYSTEM)),elf)

# $(call binutil,VARIABLE,PROGRAM): unless it is given, the one that the compiler itself would run.
binutil = $(if $(filter default undefined,$(origin $1)),$(eval $1 := \
    $(or $(if $(FOREIGN),$(call foreign_$(if $(filter macho wasm,$(FORMAT)),llvm,gnu),$2)),$2)))
foreign_gnu = $(shell $(CC) -print-prog-name=$1 2> /dev/null)
foreign_llvm = llvm-$1
$(call binutil,AR,ar)
$(call binutil,LD,ld)
$(call binutil,NM,nm)
$(call binutil,OBJCOPY,objcopy)

## RUN=command            what runs the target's programs: qemu, wine or node
sysroot = /usr/$(GNU_TARGET)
run.linux-gnu = $(if $(filter x86_64-i686,$(HOST_CPU)-$(CPU)),$(run.i686),$(run.linux-musl))
run.linux-musl = qemu-$(subst i686,i386,$(subst powerpc,ppc,$(CPU))) -L $(sysroot)
run.i686 = $(if $(wildcard $(sysroot)/lib/ld-linux.so.2),$(sysroot)/lib/ld-linux.so.2 --library-path $(sysroot)/lib)
run.windows-gnu = wine
# Node.js 20 aborts in a long WASI program once V8 has optimised its calls.
run.wasi = node --no-warnings --no-turbo-fast-api-calls c-tests/system/wasi.mjs
RUN := $(if $(FOREIGN),$(run.$(SYSTEM)))
export SDS_TEST_RUN = $(RUN)

RUST_VERSION := $(shell sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)
rust_is_old = $(shell $(WITHOUT_MAKE) $(RUSTC) --version | \
    awk '{ split($$2, has, "."); split("$(RUST_VERSION)", needs, "."); if (has[2] + 0 < needs[2] + 0) print $$2 }')
lacks_rust_target = $(and $(TARGET),$(if $(RUSTC_BOOTSTRAP)$(findstring -Z,$(CARGO)),,stable), \
    $(shell test -d "$$($(WITHOUT_MAKE) $(RUSTC) $(RUSTFLAGS) --print target-libdir --target $(TARGET))" || echo yes))

# Cargo would find most of these too, but later, and without saying what to do.
define check_toolchain
$(if $(and $(call installed,$(firstword $(CARGO))),$(RUST_HOST)),,$(error Cannot run $(CARGO) and $(RUSTC). \
    Install rustup, from your system's packages or https://rustup.rs, and run: rustup default stable))
$(if $(rust_is_old),$(error This needs Rust $(RUST_VERSION), and $(RUSTC) is $(rust_is_old). Run: rustup update stable))
$(if $(if $(TARGET),$(SYSTEM),any),,$(error The libraries do not build for $(TARGET); docs/platforms.md \
    has the list. For the Rust crate, use cargo build --target $(TARGET)))
$(if $(CC_TARGET),,$(error Cannot compile C with $(CC) $(CFLAGS). Install it, or set CC))
$(if $(SYSTEM),,$(error $(CC) builds for a system that is not among those of docs/platforms.md))
$(if $(filter-out $(CC_PLATFORM),$(call platform_of,$(or $(TARGET),$(RUST_HOST)))),$(error $(CC) builds for \
    $(CC_TARGET), and TARGET is $(TARGET). Set CC to match, or give TARGET= to follow the compiler))
$(if $(lacks_rust_target),$(error Rust has no library for $(TARGET). Run: rustup target add $(TARGET)))
$(if $(filter jemalloc,$(MALLOC)),$(if $(filter linux-%,$(SYSTEM)),,$(error MALLOC=jemalloc is only for Linux)))
endef

OBJ := $(WORK)obj
# All that is compiled depends on this.
TOOLCHAIN := mk/toolchain.mk $(WORK)target $(OBJ)/CFLAGS $(OBJ)/CPPFLAGS

ifneq ($(TARGET),$(file <$(WORK)target))
$(WORK)target: FORCE
endif
$(WORK)target:
	@$(strip $(check_toolchain))mkdir -p $(@D)
	@echo $(TARGET) > $@

# Other flags start a new build. Giving none does not, so that `make install` need not repeat them.
with_cc = $(strip $(CC) $($1))
differ = $(subst x$1,,x$2)$(subst x$2,,x$1)
has_changed = $(and $(filter-out file undefined,$(origin $1)),$(call differ,$(with_cc),$(file <$(OBJ)/$1)))
$(foreach flags,CFLAGS CPPFLAGS LDFLAGS,$(if $(call has_changed,$(flags)),$(OBJ)/$(flags))): FORCE
$(OBJ)/CFLAGS $(OBJ)/CPPFLAGS $(OBJ)/LDFLAGS: $(WORK)target
	@mkdir -p $(@D)
	@printf '%s\n' $(call quote,$(call with_cc,$(@F))) > $@

# A release's archive, which has `vendor`, builds to the same bytes wherever it is unpacked.
PREFIX_MAP := $(if $(wildcard vendor),$(call quote,-ffile-prefix-map=$(CURDIR)=sds-rs-$(VERSION)) \
    -ffile-prefix-map="$$PWD"=sds-rs-$(VERSION))

# What is meant for a program: a library cannot be linked so, or would set the FPU's mode when loaded.
FOR_PROGRAMS := -static --static -static-pie -Wl,-static -pie -Wl,-pie -no-pie -fpie -fPIE -fno-pie -fno-PIE \
    -fno-pic -fno-PIC -Ofast -ffast-math -funsafe-math-optimizations -ffinite-math-only
LIBRARY_CFLAGS = $(PREFIX_MAP) $(filter-out $(FOR_PROGRAMS),$(CPPFLAGS) $(CFLAGS))
LIBRARY_LDFLAGS = $(filter-out $(FOR_PROGRAMS),$(LDFLAGS))

# $(call if_accepted,FLAG)
if_accepted = $(shell $(CC) $1 -w -E -x c /dev/null > /dev/null 2>&1 && echo $1)

# Whether the last of the -g flags asks for any debugging information.
LINE_TABLES := $(filter-out -g0,$(lastword $(filter -g -g0 -g1 -g2 -g3 -ggdb% -gdwarf% -gline-tables-only,$(CFLAGS))))
