# Building the swap in build/swap: sds-swap, a sealed object for each row of versions.txt, and the
# files that the tool keeps beside it.

TOOL := build/swap/sds-swap
# The one to install, which differs when cross-compiling.
TARGET_TOOL := $(if $(TARGET),build/obj/sds-swap,$(TOOL))
TOOL_SOURCES := swap/versions.rs include/sds.h $(wildcard swap/tool/Cargo.*) \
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

# This sets ROWS, and each row's words. Goals that need no row do not wait for the tool.
ROWLESS_GOALS := lib demo describe headers test-c test-crate test-port test-joining uninstall dist dist-binary clean help $(if $(SYMBOL_PREFIX),install)
ifneq ($(filter-out $(ROWLESS_GOALS),$(or $(MAKECMDGOALS),all)),)
include build/rows.mk
endif
# Not through $(TOOL), which `make clean all` would then take for built.
build/rows.mk: versions.txt $(TOOL_SOURCES)
	@echo '  CARGO $@'
	@mkdir -p $(@D)
	@$(call host_cargo,run) --release $(TOOL_FLAGS) rows $< > $@
row_words = $(words.$1)

HOSTED_NAMES = $(call names,string $(UTIL_FAMILIES) later keyed)

$(ROWS:%=build/swap/%.o): export SDS_SERVER_PROFILE = $*
$(ROWS:%=build/swap/%.o): build/swap/%.o: $(RUST_SOURCES) exports.txt swap/exports.txt
	$(call seal,,$(HOSTED_NAMES) $(call names,shortcut))

# All that sds-swap reads, apart from what is compiled for a row.
SWAP_TEXTS := $(addprefix build/,$(filter-out swap/exports.txt,$(wildcard swap/*.c swap/*.txt swap/sds.*))) \
    build/swap/versions.txt build/swap/library.txt
SWAP_FILES := $(SWAP_TEXTS) $(ROWS:%=build/swap/%.o) $(ROWS:%=build/swap/beside-%.so) build/swap/diff.so

.PHONY: test-compare swap swap-tool fingerprints

swap: swap-tool $(SWAP_FILES) ## Build only the swap, with the command build/swap/sds-swap
swap-tool: $(TOOL) $(SWAP_TEXTS)

build/swap/library.txt: Cargo.toml exports.txt swap/exports.txt mk/swap.mk
	@mkdir -p $(@D)
	@printf 'version %s\noffers %s\n' $(VERSION) '$(HOSTED_NAMES)' > $@
build/swap/versions.txt: versions.txt
	@install -D -m 644 $< $@
build/swap/%: swap/%
	@install -D -m 644 $< $@
$(filter %.so,$(SWAP_FILES)): build/swap/%: build/test/%
	@install -D -m 644 $< $@

fingerprints: swap-tool ## Accept the code of TREE=path as behaving like ROW=name
	$(TOOL) record '$(ROW)' '$(TREE)' swap/fingerprints.txt

test-compare: lib swap-tool ## sds-swap compare, on copies of sds of our own
	@sh c-tests/scripts/compare.sh

test-swap: swap test-compare ## sds-swap, and its builds of small trees of our own
	@$(call host_cargo,test) $(TOOL_FLAGS)
	@sh c-tests/scripts/swap.sh
	@sh c-tests/scripts/fingerprints.sh
	@sh c-tests/scripts/compiler.sh
	@sh c-tests/scripts/short_cuts.sh
