# `make help` lists the targets and variables.

ifneq ($(filter 3.% 4.0 4.1,$(MAKE_VERSION)),)
$(error This needs GNU make 4.2 or later, which may be called gmake. The Rust crate needs no make: try `cargo build`)
endif

VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)

# $(call quote,TEXT): as one word of the shell's.
quote = '$(subst ','\'',$1)'

## BUILD=directory        write only in there, and build no swap unless PROFILES asks for one
BUILD := build
# Make cannot have these characters in a file's name, but the way there from here may have none.
is_awkward = $(shell case $(call quote,$1) in ('' | -* | *[][:space:]\'\"\`\$$\\\&\;\|\<\>\(\)*?%:=,[]*) echo yes; esac)
ifneq ($(call is_awkward,$(BUILD)),)
override BUILD := $(shell realpath -m --relative-to=. -- $(call quote,$(BUILD)))
$(if $(call is_awkward,$(BUILD)),$(error The path from $(CURDIR) to the build directory must have no space, \
    and no character that is special to make or the shell))
endif
# What comes before the name of all that is not a library. Another directory may hold a user's files.
WORK := $(BUILD)/$(if $(filter build,$(BUILD)),,sds-rs-)

.DELETE_ON_ERROR:
.SUFFIXES:

# Every core, unless -j or a parent make says otherwise. Some goals are for before or after the others.
ifeq ($(MAKELEVEL)$(filter -j% --jobs%,$(MAKEFLAGS) $(shell printenv MAKEFLAGS)),0)
MAKEFLAGS += -j$(shell nproc 2> /dev/null || getconf _NPROCESSORS_ONLN || echo 1)
endif
ifneq ($(and $(word 2,$(MAKECMDGOALS)),$(filter clean uninstall headers bench%,$(MAKECMDGOALS))),)
.NOTPARALLEL:
endif

.PHONY: all demo clean help FORCE

all: lib ## Build the libraries, and the swap for every server version

include mk/toolchain.mk mk/cargo.mk mk/library.mk

CAN_SWAP := $(and $(filter linux-%,$(SYSTEM)),$(filter-out i686 arm s390x,$(CPU)))
ifneq ($(CAN_SWAP),)
include mk/swap.mk
all: $(if $(PROFILES),swap)
else
override PROFILES :=
.PHONY: swap swap-tool test-swap
swap swap-tool test-swap:
	$(error The swap is only for 64-bit little-endian Linux)
test-hosts install-swap: swap
export SDS_TEST_NO_SWAP = 1
endif

include $(addprefix mk/,install.mk dist.mk test.mk hosts.mk bench.mk extra.mk)

demo: $(WORK)demo$(EXE) ## Build and run the C example
	$(RUN) $<

$(WORK)demo$(EXE): examples/demo.c $(ARCHIVE) $(HEADERS)
	$(CC) -std=c99 $(WARNINGS) $(CFLAGS) -Iinclude $< $(ARCHIVE) $(SYSTEM_LIBS) -o $@

clean: ## Remove all that was built
ifeq ($(BUILD),build)
	rm -rf build target
else
	rm -f $(addprefix $(BUILD)/,$(foreach list,$(wildcard $(OBJ)/*.made),$(file <$(list))))
	rm -rf $(addprefix $(WORK),obj cargo swap test include dist demo$(EXE) target malloc)
endif

help: ## List the targets and variables
	@awk -F ':.*## ' '/^[a-z-]+:.*## / { printf "  %-16s%s\n", $$1, $$2 }' $(MAKEFILE_LIST)
	@echo
	@sed -n 's/^## /  /p' $(MAKEFILE_LIST)
