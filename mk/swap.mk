# Building the swap in build/swap: sds-swap, and beside it the tool's data directory. That has, for
# each server profile, an object to link and a shared object to verify with.

TOOL := build/swap/sds-swap
# The one to install, which differs when cross-compiling.
TARGET_TOOL := $(if $(TARGET),build/obj/sds-swap,$(TOOL))
TOOL_SOURCES := swap/versions.rs include/sds.h exports.txt $(wildcard swap/tool/Cargo.*) \
    $(shell find swap/tool/src -type f)
TOOL_FLAGS := --quiet --manifest-path swap/tool/Cargo.toml --target-dir target/tool

$(TOOL): $(TOOL_SOURCES)
	@echo '  CARGO $@'
	@$(call host_cargo,build) --release $(TOOL_FLAGS)
	@install -D target/tool/release/sds-swap $@

build/obj/sds-swap: $(TOOL_SOURCES) $(TOOLCHAIN)
	@echo '  CARGO $@'
	@$(call target_cargo,build) --release $(TOOL_FLAGS)
	@install -D target/tool/$(TARGET)/release/sds-swap $@

## PROFILES='redis-7.2'   the server profiles of versions.txt to build and install; all by default
PROFILES := $(shell awk '/^[a-z]/ { print $$1 }' versions.txt)

SERVER_NAMES = $(call names,string $(UTIL_FAMILIES) later server keyed)
# The library never unwinds, switches stacks or touches a return address, so a server may keep its
# mark for shadow stacks. It has no landing pads, so it claims no IBT.
SHADOW_STACK := $(if $(filter x86_64,$(CPU)),-z shstk)

$(PROFILES:%=build/swap/%.o): export SDS_SERVER_PROFILE = $*
$(PROFILES:%=build/swap/%.o): build/swap/%.o: $(RUST_SOURCES) exports.txt swap/exports.txt mk/swap.mk
	$(call seal,,$(SERVER_NAMES) $(call names,fastpath),$(SHADOW_STACK))

# All that sds-swap reads, apart from what is compiled for a profile.
SWAP_TEXTS := $(addprefix build/,$(filter-out swap/exports.txt,$(wildcard swap/*.c swap/*.txt swap/sds.*))) \
    build/swap/versions.txt build/swap/library.txt
SWAP_FILES := $(SWAP_TEXTS) $(PROFILES:%=build/swap/%.o) $(PROFILES:%=build/swap/%.so) build/swap/diff.so

.PHONY: swap swap-tool

swap: swap-tool $(SWAP_FILES) ## Build only the swap, with the command build/swap/sds-swap
swap-tool: $(TOOL) $(SWAP_TEXTS)

build/swap/library.txt: Cargo.toml exports.txt swap/exports.txt mk/swap.mk
	@mkdir -p $(@D)
	@printf 'version %s\noffers %s\n' $(VERSION) '$(SERVER_NAMES)' > $@
build/swap/versions.txt: versions.txt
	@install -D -m 644 $< $@
build/swap/%: swap/%
	@install -D -m 644 $< $@
# Only the tests' own copies need debug information.
$(PROFILES:%=build/swap/%.so): build/swap/%.so: build/test/beside-%.so
	@$(OBJCOPY) --strip-debug $< $@
build/swap/diff.so: build/test/diff.so
	@mkdir -p $(@D)
	@$(OBJCOPY) --strip-debug $< $@

## CHECK=word             run only the checks whose names contain it, in test-swap and the scripts
test-swap: lib swap-tool $(addprefix build/swap/,redis-7.2.o redis-7.2.so valkey-9.1.o diff.so) ## sds-swap, on small trees and programs of our own
	@$(call host_cargo,test) --release $(TOOL_FLAGS) -- '$(CHECK)'
