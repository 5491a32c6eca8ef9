# `make help` lists the targets and variables.

ifneq ($(filter 3.% 4.0 4.1,$(MAKE_VERSION)),)
$(error This needs GNU make 4.2 or later, which may be called gmake. The Rust crate needs no make: try `cargo build`)
endif

VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)

## BUILD=directory        build the libraries, without the swap, in there alone
BUILD := build
# Make cannot have a space in a file's name, but the way there from here may have none.
ifneq ($(words $(BUILD)),1)
override BUILD := $(shell realpath -m --relative-to=. '$(BUILD)')
$(if $(filter 1,$(words $(BUILD))),,$(error The path from $(CURDIR) to the build directory must have no space))
endif

.DELETE_ON_ERROR:
.SUFFIXES:
# Every variant is built in cargo's one target directory, and cargo uses all cores by itself.
.NOTPARALLEL:

.PHONY: all demo clean help FORCE

all: lib ## Build the libraries, and the swap for every server version

include mk/toolchain.mk mk/library.mk

HAS_SWAP := $(and $(filter build,$(BUILD)),$(filter linux-%,$(SYSTEM)),$(filter-out i686 arm s390x,$(CPU)))
ifneq ($(HAS_SWAP),)
include mk/swap.mk
all: swap
else
.PHONY: swap swap-tool test-swap
swap swap-tool test-swap:
	$(error The swap is only for 64-bit little-endian Linux, and is built only with BUILD=build)
test-hosts: swap
export SDS_TEST_NO_SWAP = 1
endif

include $(addprefix mk/,install.mk test.mk hosts.mk bench.mk extra.mk)

demo: $(BUILD)/demo$(EXE) ## Build and run the C example
	$(RUN) $<

$(BUILD)/demo$(EXE): examples/demo.c $(ARCHIVE) $(HEADERS)
	$(CC) -std=c99 $(WARNINGS) $(CFLAGS) -Iinclude $< $(ARCHIVE) $(SYSTEM_LIBS) -o $@

clean: ## Remove all that was built
	rm -rf $(if $(filter build,$(BUILD)),build target,$(addprefix $(BUILD)/,obj cargo test include lib*sds* demo$(EXE) target flags malloc))

help: ## List the targets and variables
	@awk -F ':.*## ' '/^[a-z-]+:.*## / { printf "  %-16s%s\n", $$1, $$2 }' $(MAKEFILE_LIST)
	@echo
	@sed -n 's/^## /  /p' $(MAKEFILE_LIST)
