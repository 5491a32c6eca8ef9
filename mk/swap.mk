# Building the swap in build/swap: sds-swap, and beside it the tool's data directory. That has, for
# each server profile, an object to link and a shared object to verify with.

SWAP := $(WORK)swap
TOOL := $(SWAP)/sds-swap
# The one to install, which differs when cross-compiling.
TARGET_TOOL := $(if $(TARGET),$(OBJ)/sds-swap,$(TOOL))
TOOL_SOURCES := swap/versions.rs include/sds.h exports.txt $(wildcard swap/tool/Cargo.*) \
    $(shell find swap/tool/src -type f)
TOOL_FLAGS := --quiet --release --manifest-path swap/tool/Cargo.toml

$(TOOL): $(TOOL_SOURCES) | $(WORK)target
	@echo '  CARGO $@'
	@$(call host_cargo,build,$(CARGO_DIR)/tool) $(TOOL_FLAGS)
	@install -D $(CARGO_DIR)/tool/$(RUST_HOST)/release/sds-swap $@

# With glibc, CC decides which release of it the program needs.
$(OBJ)/sds-swap: $(TOOL_SOURCES) $(LINKER)
	@echo '  CARGO $@'
	@$(call target_cargo,rustc,$(CARGO_DIR)/target-tool) $(TOOL_FLAGS) --bin sds-swap \
	    $(if $(filter gnu,$(C_LIBRARY)),-- -C linker=$(call quote,$(abspath $(LINKER))))
	@install -D $(CARGO_DIR)/target-tool/$(TARGET)/release/sds-swap $@

ALL_PROFILES := $(shell awk '/^[a-z]/ { print $$1 }' versions.txt)
## PROFILES=redis-7.2     the server profiles of versions.txt to build and install; all by default
PROFILES := $(if $(filter build,$(BUILD)),$(ALL_PROFILES))
ifneq ($(filter-out $(ALL_PROFILES),$(PROFILES)),)
$(error There is no server profile $(filter-out $(ALL_PROFILES),$(PROFILES)). There are $(ALL_PROFILES))
endif
PROFILE_OBJECTS := $(ALL_PROFILES:%=$(SWAP)/%.o)

SERVER_NAMES = $(call names,string $(UTIL_FAMILIES) later server keyed)

# Line tables are five sixths of an object, so these have them only if the user's own CFLAGS ask.
ifeq ($(origin CFLAGS),file)
$(PROFILE_OBJECTS): private LINE_TABLES :=
endif
$(PROFILE_OBJECTS): private RUST_ENV = SDS_SERVER_PROFILE=$*
$(PROFILE_OBJECTS): $(SWAP)/%.o: $(RUST_SOURCES) exports.txt swap/exports.txt mk/swap.mk
	$(call link_object,,$(SERVER_NAMES) $(call names,fastpath) catvfmt)
	@rm -rf $(OBJECT_DIR)

# All that sds-swap reads, apart from what is compiled for a profile.
SWAP_TEXTS := $(addprefix $(WORK),$(filter-out swap/exports.txt,$(wildcard swap/*.c swap/*.txt swap/sds.*))) \
    $(SWAP)/versions.txt $(SWAP)/library.txt
SWAP_FILES := $(SWAP_TEXTS) $(PROFILES:%=$(SWAP)/%.o) $(PROFILES:%=$(SWAP)/%.so) $(SWAP)/diff.so

.PHONY: swap swap-tool

swap: swap-tool $(SWAP_FILES) ## Build only the swap, with the command build/swap/sds-swap
	$(if $(PROFILES),,$(error Name the server profiles to build, in PROFILES))
swap-tool: $(TOOL) $(SWAP_TEXTS)

$(SWAP)/library.txt: Cargo.toml exports.txt swap/exports.txt mk/swap.mk
	@mkdir -p $(@D)
	@printf 'version %s\noffers %s\n' $(VERSION) '$(SERVER_NAMES)' > $@
$(SWAP)/versions.txt: versions.txt
	@install -D -m 644 $< $@
$(SWAP)/%: swap/%
	@install -D -m 644 $< $@
# Only the tests' own copies need debug information.
$(PROFILE_OBJECTS:.o=.so): $(SWAP)/%.so: $(WORK)test/beside-%.so
	@$(OBJCOPY) --strip-unneeded $< $@
$(SWAP)/diff.so: $(WORK)test/diff.so
	@mkdir -p $(@D)
	@$(OBJCOPY) --strip-unneeded $< $@

## CHECK=word             run only the checks whose names contain it, in test-swap and the scripts
test-swap: lib swap-tool $(addprefix $(SWAP)/,redis-7.2.o redis-7.2.so valkey-9.1.o diff.so) ## sds-swap, on small trees and programs of our own
	@$(call host_cargo,test,$(CARGO_DIR)/tool) $(TOOL_FLAGS) -- '$(CHECK)'
