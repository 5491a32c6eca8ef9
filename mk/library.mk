# Building the libraries. Each kind of object file has its own rules and names in mk/format.

## MALLOC=libc|jemalloc   the program's malloc, or a private jemalloc; remembered until it is given again
MALLOC := $(or $(file <$(WORK)malloc),libc)
## SYMBOL_PREFIX=my_      build and install libmy_sds, with my_ before every symbol
SYMBOL_PREFIX :=

ifneq ($(filter-out jemalloc libc,$(MALLOC))$(words $(MALLOC)),1)
$(error MALLOC must be jemalloc or libc)
endif

NAME := $(SYMBOL_PREFIX)sds
MAJOR := $(firstword $(subst ., ,$(VERSION)))
ARCHIVE := $(BUILD)/lib$(NAME).a
HEADERS := include/sds.h include/robj.h include/sds_extra.h include/robj_extra.h include/sds_ffi.h include/sds_checks.h
BUILT_HEADERS := $(if $(SYMBOL_PREFIX),$(HEADERS:include/%=$(WORK)include/$(NAME)/%),$(HEADERS))

RUST_SOURCES := $(OBJ)/dependencies versions.txt mk/library.mk mk/format/$(FORMAT).mk \
    $(OBJ)/shim.o $(OBJ)/shim-server.o $(wildcard swap/versions.rs) $(shell find src -name '*.rs')

# $(call names,FAMILIES): those families' names in exports.txt.
names = $(shell sed -n $(foreach family,$1,-e 's/^$(family) //p') exports.txt swap/exports.txt)
# What Redis keeps in util.c and object.c, and robj.h declares.
UTIL_FAMILIES := integer float object double glob
# The names that have stubs: those of sds.c, which stand or fall together, and the others.
OTHER_PLAIN_NAMES := $(call names,accessor setup policy field later $(UTIL_FAMILIES))
PLAIN_NAMES := $(call names,string) $(OTHER_PLAIN_NAMES)
STUBLESS_NAMES := $(call names,internal extra extra-robj extra-ffi)
SYMBOLS := $(addprefix sdsrs_,$(PLAIN_NAMES) $(STUBLESS_NAMES))
# A prefixed library needs no stubs, because no other has its names.
RENAMES := $(foreach name,$(PLAIN_NAMES),sdsrs_$(name)=$(SYMBOL_PREFIX)$(name)) \
    $(foreach name,$(STUBLESS_NAMES),sdsrs_$(name)=$(SYMBOL_PREFIX)sdsrs_$(name))
PREFIXED_SYMBOLS := $(addprefix $(SYMBOL_PREFIX),$(PLAIN_NAMES) $(STUBLESS_NAMES:%=sdsrs_%))

# A format sets those that it has: the shared library's name for the linker, for the loader and when
# installed, the files that stand behind the first, what the archive needs beside it,
# what drops the parts of it that a program does not call, and what finds the shared library.
$(foreach name,LINK_NAME SONAME REAL_NAME STUB_ARCHIVE FFI_LIBRARY SYSTEM_LIBS GC_SECTIONS RUN_PATH UNDERSCORE EXE,$(eval $(name) :=))
include mk/format/$(FORMAT).mk
SHARED_LIBRARY := $(LINK_NAME:%=$(BUILD)/%)

.PHONY: lib describe headers

lib: $(SHARED_LIBRARY) $(FFI_LIBRARY:%=$(BUILD)/%) $(ARCHIVE) $(BUILT_HEADERS) $(OBJ)/pointer-size ## Build only libsds.so and libsds.a

# For `make clean`, which may not be told of a prefix, and must leave alone a library that is not ours.
LIBRARY_FILES := $(sort $(LINK_NAME) $(SONAME) $(STUB_ARCHIVE) $(FFI_LIBRARY) $(notdir $(ARCHIVE)))
$(LIBRARY_FILES:%=$(BUILD)/%): | $(OBJ)/$(NAME).made
$(OBJ)/$(NAME).made: $(WORK)target
	@mkdir -p $(@D)
	@echo $(LIBRARY_FILES) >> $@

$(OBJ)/pointer-size: $(TOOLCHAIN)
	@echo __SIZEOF_POINTER__ | $(CC) $(CFLAGS) -w -E -P -x c - | tail -n 1 > $@

# For CMakeLists.txt and meson.build.
describe: $(BUILT_HEADERS)
	@$(strip $(check_toolchain))printf '%s\n' archive=$(notdir $(ARCHIVE)) link_name=$(LINK_NAME) soname=$(SONAME) \
	    stubs=$(STUB_ARCHIVE) "headers=$$(cd $(<D) && pwd)" 'libraries=$(strip $(SYSTEM_LIBS) $(GC_SECTIONS))'

# Make compiles the shim itself, so that cargo needs nothing of the target's but Rust's `core`.
compile_c = $(CC) $(CF_PROTECTION) $(LIBRARY_CFLAGS) -O2 -w -std=c11 -fno-lto -ffunction-sections $(if $(SONAME),-fPIC) -c
$(OBJ)/shim.o $(OBJ)/shim-server.o: src/c_api/shim.c src/platform/long_double.c src/platform/standalone/symbols.c $(TOOLCHAIN)
	@mkdir -p $(@D)
	@$(compile_c) $(if $(findstring server,$(@F)),-DSDS_IN_SERVER) $< -o $@

link_shared = $(CC) $(LIBRARY_CFLAGS) $(LIBRARY_LDFLAGS)

ifneq ($(MALLOC),$(file <$(WORK)malloc))
$(WORK)malloc: FORCE
endif
$(WORK)malloc:
	@mkdir -p $(@D)
	@echo $(MALLOC) > $@

# C sees the usual names, which macros turn into the prefixed ones. An FFI has no macros.
$(WORK)include/$(NAME)/sds.h: RENAMED = $(call names,string setup later) sdsrs_catvfmt
$(WORK)include/$(NAME)/robj.h: RENAMED = $(call names,policy field $(UTIL_FAMILIES))
$(WORK)include/$(NAME)/sds_extra.h: RENAMED = $(addprefix sdsrs_,$(call names,extra))
$(WORK)include/$(NAME)/robj_extra.h: RENAMED = $(addprefix sdsrs_,$(call names,extra-robj))
$(WORK)include/$(NAME)/%.h: include/%.h exports.txt
	@mkdir -p $(@D)
	@awk '{ print } /^#define SDS_RS_.*_H$$/ { print "#undef SDS_PLAIN_NAMES\n#define SDS_PLAIN_NAMES$(foreach \
	    name,$(RENAMED),\n#define $(name) $(SYMBOL_PREFIX)$(name))" }' $< > $@
$(WORK)include/$(NAME)/sds_ffi.h: include/sds_ffi.h exports.txt
	@mkdir -p $(@D)
	@sed $(foreach rename,$(RENAMES),-e 's/\([ *]\)$(subst =,\([^A-Za-z0-9_]\)/\1,$(rename))\2/') $< > $@

headers: ## Write the headers and the stubs again from the Rust source
	@$(call host_cargo,run,$(CARGO_DIR)/tests) --quiet --package sds-generator
