# `make help` lists the targets and variables.

ifneq ($(shell uname -s),Linux)
$(error The C libraries and the swap build only on Linux, so use a container or a virtual machine. \
    The Rust crate needs no make: try `cargo run --example binary`)
endif
ifneq ($(filter 3.% 4.0 4.1,$(MAKE_VERSION)),)
$(error This needs GNU make 4.2 or later. The Rust crate needs no make: try `cargo build`)
endif

VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)

.DELETE_ON_ERROR:
.SUFFIXES:
# Every variant is built in cargo's one target directory, and cargo uses all cores by itself.
.NOTPARALLEL:

.PHONY: all demo clean help FORCE

all: lib swap ## Build the libraries, and the swap for every server version

include $(addprefix mk/,toolchain.mk library.mk swap.mk install.mk test.mk hosts.mk bench.mk extra.mk)

demo: build/demo ## Build and run the C example
	$(RUN) build/demo

build/demo: examples/demo.c build/libsds.a $(HEADERS)
	$(CC) -std=c99 $(WARNINGS) $(CFLAGS) -Iinclude $< build/libsds.a $(SYSTEM_LIBS) -o $@

clean: ## Remove all that was built
	rm -rf build target

help: ## List the targets and variables
	@awk -F ':.*## ' '/^[a-z-]+:.*## / { printf "  %-16s%s\n", $$1, $$2 }' $(MAKEFILE_LIST)
	@echo
	@sed -n 's/^## /  /p' $(MAKEFILE_LIST)
